package org.condense.charts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.condense.charts.internal.Page;
import org.condense.charts.internal.Plot;
import org.knowm.xchart.XYSeries;
import org.w3c.dom.NodeList;

/** Ways to look into a chart. */
final class Pictures {
    private Pictures() { }

    static Plot plot(Chart chart) {
        return chart.page().plots().get(0);
    }

    static XYSeries series(Chart chart, String name) {
        return Objects.requireNonNull(plot(chart).getSeries(name), name);
    }

    /** The area that a series fills, in the units of the axes. */
    static Path2D shape(Chart chart, String name) {
        XYSeries outline = series(chart, name);
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (int k = 0; k < outline.getXData().length; k++) {
            if (k == 0 || Double.isNaN(outline.getYData()[k - 1])) {
                shape.moveTo(outline.getXData()[k], outline.getYData()[k]);
            } else if (!Double.isNaN(outline.getYData()[k])) {
                shape.lineTo(outline.getXData()[k], outline.getYData()[k]);
            }
        }
        return shape;
    }

    /** The text of the SVG, read as XML. */
    static List<String> texts(Chart chart) {
        try {
            NodeList nodes = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(new ByteArrayInputStream(chart.toSvg().getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName("text");
            return IntStream.range(0, nodes.getLength()).mapToObj(k -> nodes.item(k).getTextContent()).toList();
        } catch (Exception e) {
            throw new AssertionError("the SVG is not well-formed", e);
        }
    }

    /** Asserts that no text leaves the page or covers other text. */
    static void assertLegible(Chart chart) {
        Page page = chart.page();
        List<Rectangle2D> boxes = page.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics())
            .taken();
        Rectangle2D sheet = new Rectangle2D.Double(0, 0, page.size().width(), page.size().height());
        assertTrue(boxes.size() >= 6, chart.title());
        for (int i = 0; i < boxes.size(); i++) {
            assertTrue(sheet.contains(boxes.get(i)), chart.title() + ": text is clipped at " + boxes.get(i));
            for (int j = 0; j < i; j++) {
                assertFalse(boxes.get(i).intersects(boxes.get(j)), chart.title() + ": overlap at " + boxes.get(i));
            }
        }
    }
}
