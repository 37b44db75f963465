package org.condense.charts.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/** The legend of some plots, in rows that stand above them, where it can cover no data. */
final class Legend {
    private static final double SPACE = 14;
    private static final double GAP = 5;

    private final XYStyler look;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(XYSeries series, String text, double x, int row) { }

    Legend(List<Plot> plots, double width) {
        look = plots.get(0).getStyler();
        Map<String, XYSeries> listed = new LinkedHashMap<>();
        plots.stream().flatMap(Legend::listed).forEach(series -> listed.putIfAbsent(series.getLabel(), series));
        double x = 0;
        int row = 0;
        for (XYSeries series : listed.values()) {
            double key = keyWidth(series) + GAP;
            String text = String.join("", Fonts.wrap(look.getLegendFont(), series.getLabel(), width - key, 1));
            double length = key + Fonts.width(look.getLegendFont(), text);
            if (x > 0 && x + length > width) {
                x = 0;
                row++;
            }
            entries.add(new Entry(series, text, x, row));
            x += length + SPACE;
        }
    }

    /** Whether each of several plots has entries and shares none, so that each is best given its own legend. */
    static boolean separate(List<Plot> plots) {
        List<String> labels = plots.stream().flatMap(Legend::listed).map(XYSeries::getLabel).toList();
        return plots.size() > 1 && plots.stream().allMatch(plot -> listed(plot).count() > 1)
            && new HashSet<>(labels).size() == labels.size();
    }

    double height() {
        return entries.isEmpty() ? 0 : (entries.get(entries.size() - 1).row() + 1) * line();
    }

    void paint(Pen pen, double left, double top) {
        for (Entry entry : entries) {
            double y = top + (entry.row() + 0.5) * line();
            double key = keyWidth(entry.series());
            paintKey(pen.graphics(), entry.series(), left + entry.x(), y, key, look.getMarkerSize());
            pen.write(entry.text(), look.getLegendFont(), look.getChartFontColor(), left + entry.x() + key + GAP, y,
                Pen.LEFT);
        }
    }

    private double line() {
        return Fonts.lineHeight(look.getLegendFont()) + 2;
    }

    private static Stream<XYSeries> listed(Plot plot) {
        return plot.getSeriesCollection().stream()
            .filter(series -> plot.getStyler().isLegendVisible() && series.isShowInLegend() && series.isEnabled());
    }

    private static double keyWidth(XYSeries series) {
        return isFilled(series) ? 14 : SeriesPainter.hasLine(series) ? 24 : 8;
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
