package org.condense.charts.internal;

import java.awt.Color;
import java.util.List;
import java.util.Objects;
import org.condense.bandwidth.internal.Arguments;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The XChart chart of a panel: the series, titles and styler that users may change before it is painted. */
public final class Plot extends XYChart {
    private final Panel panel;

    Plot(Panel panel) {
        super(672, 432);
        this.panel = panel;
        XYStyler look = getStyler();
        Theme.apply(look);
        setXAxisTitle(panel.across().title());
        setYAxisTitle(panel.up().title());
        look.setXAxisMin(panel.across().low()).setXAxisMax(panel.across().high())
            .setYAxisMin(panel.up().low()).setYAxisMax(panel.up().high())
            .setXAxisLogarithmic(panel.across().spacing() == Scale.Spacing.LOG)
            .setYAxisLogarithmic(panel.up().spacing() == Scale.Spacing.LOG);
    }

    public Panel panel() {
        return panel;
    }

    /** The horizontal axis, as it stands after restyling. */
    Scale across() {
        XYStyler look = getStyler();
        return restyled(panel.across(), getXAxisTitle(), look.getXAxisMin(), look.getXAxisMax(),
            look.isXAxisLogarithmic());
    }

    /** The vertical axis, as it stands after restyling. */
    Scale up() {
        XYStyler look = getStyler();
        return restyled(panel.up(), getYAxisTitle(), look.getYAxisMin(), look.getYAxisMax(),
            look.isYAxisLogarithmic());
    }

    List<Annotation> addedAnnotations() {
        return annotations.stream().map(Annotation.class::cast).toList();
    }

    /** Gives the series that users added what XChart would give them by default. */
    void completeStyles() {
        Color[] colours = getStyler().getSeriesColors();
        int next = 1;
        for (XYSeries series : getSeriesCollection()) {
            boolean bare = series.getLineColor() == null && series.getFillColor() == null
                && series.getMarkerColor() == null;
            Color colour = colours[(bare ? next++ : 0) % colours.length];
            series.setMarker(Objects.requireNonNullElse(series.getMarker(), SeriesMarkers.CIRCLE))
                .setMarkerColor(Objects.requireNonNullElse(series.getMarkerColor(), colour))
                .setLineColor(Objects.requireNonNullElse(series.getLineColor(), colour))
                .setLineStyle(Objects.requireNonNullElse(series.getLineStyle(), SeriesLines.SOLID))
                .setFillColor(Objects.requireNonNullElse(series.getFillColor(), colour));
        }
    }

    private static Scale restyled(Scale scale, String title, Double min, Double max, boolean log) {
        double low = Objects.requireNonNullElse(min, scale.low());
        double high = Objects.requireNonNullElse(max, scale.high());
        Arguments.require(high > low && Double.isFinite(high - low), "the maximum of an axis", "above its minimum",
            high);
        Arguments.require(!log || low > 0, "the minimum of a logarithmic axis", "positive", low);
        Scale.Spacing unlogged = scale.spacing() == Scale.Spacing.LOG ? Scale.Spacing.LINEAR : scale.spacing();
        return new Scale(Objects.requireNonNullElse(title, ""), low, high, log ? Scale.Spacing.LOG : unlogged);
    }
}
