package org.condense.charts.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/** One legend for all panels, in rows above them, where it can cover no data. */
final class Legend {
    private static final double SPACE = 14;
    private static final double GAP = 5;

    private Legend() { }

    /** Paints the legend from the given corner, and returns the height it took. */
    static double paint(Pen pen, List<Plot> plots, double left, double top, double width) {
        Map<String, XYSeries> entries = new LinkedHashMap<>();
        plots.stream().filter(plot -> plot.getStyler().isLegendVisible())
            .flatMap(plot -> plot.getSeriesCollection().stream())
            .filter(series -> series.isShowInLegend() && series.isEnabled())
            .forEach(series -> entries.putIfAbsent(series.getLabel(), series));
        XYStyler look = plots.get(0).getStyler();
        Font font = look.getLegendFont();
        double line = Fonts.lineHeight(font) + 2;
        double x = 0;
        int row = 0;
        for (Map.Entry<String, XYSeries> entry : entries.entrySet()) {
            XYSeries series = entry.getValue();
            double key = isFilled(series) ? 14 : SeriesPainter.hasLine(series) ? 24 : 8;
            String text = String.join("", Fonts.wrap(font, entry.getKey(), width - key - GAP, 1));
            double length = key + GAP + Fonts.width(font, text);
            if (x > 0 && x + length > width) {
                x = 0;
                row++;
            }
            double y = top + (row + 0.5) * line;
            paintKey(pen.graphics(), series, left + x, y, key, look.getMarkerSize());
            pen.write(text, font, look.getChartFontColor(), left + x + key + GAP, y, Pen.LEFT);
            x += length + SPACE;
        }
        return entries.isEmpty() ? 0 : (row + 1) * line;
    }

    private static boolean isFilled(XYSeries series) {
        return switch (SeriesPainter.style(series)) {
            case Area, PolygonArea, StepArea -> true;
            default -> false;
        };
    }

    private static void paintKey(Graphics2D g, XYSeries series, double x, double y, double width, int markerSize) {
        if (isFilled(series)) {
            g.setColor(series.getFillColor());
            g.fill(new Rectangle2D.Double(x, y - 5, width, 10));
        } else if (SeriesPainter.hasLine(series)) {
            PanelPainter.stroke(g, new Line2D.Double(x, y, x + width, y), series.getLineColor(),
                series.getLineStyle());
        }
        Color colour = series.getMarkerColor();
        g.setColor(Theme.faded(colour, Math.max(0.7, colour.getAlpha() / 255.0)));
        series.getMarker().paint(g, x + width / 2, y, markerSize);
    }
}
