package org.condense.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** What one pair of axes shows, from the back to the front. It is built once, and from then on only read. */
public final class Panel {
    private final Scale across;
    private final Scale up;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private String heading = "";
    private ColourBar colourBar;
    private boolean transposed;
    private double highestTick = Double.POSITIVE_INFINITY;
    private double[] bases = new double[0];

    /** Text beside a point. It is left out where it would cover a line or other text. */
    record Label(String text, double x, double y, Color colour) { }

    /** The key to filled contours: colour k lies between the k-th and the next of the even steps of the scale. */
    public record ColourBar(Scale scale, List<Color> colours) { }

    private record Layer(String name, Trace trace, Consumer<XYSeries> style) { }

    public Panel(Scale across, Scale up) {
        this.across = across;
        this.up = up;
    }

    /** Adds a line. The legend lists each name once, and no name that is empty. */
    public Panel line(String name, Trace trace, Color colour, BasicStroke stroke) {
        return add(name, trace, series -> series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Line)
            .setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(stroke));
    }

    /** Fills what the pieces of the outline enclose; a piece within a piece is a hole. */
    public Panel area(String name, Trace outline, Color colour) {
        return add(name, outline, series -> series.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea)
            .setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setFillColor(colour));
    }

    public Panel dots(String name, Trace points, Color colour, Dot dot) {
        return add(name, points, series -> series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
            .setMarker(dot).setMarkerColor(colour).setLineStyle(SeriesLines.NONE));
    }

    /** Adds a thin horizontal line to compare with. */
    public Panel level(double y) {
        return line("", Trace.segment(across.low(), y, across.high(), y), Theme.MUTED, Theme.solid(0.8));
    }

    public Panel label(String text, double x, double y, Color colour) {
        labels.add(new Label(text, x, y, colour));
        return this;
    }

    public Panel headed(String text) {
        heading = text;
        return this;
    }

    public Panel keyed(ColourBar bar) {
        colourBar = bar;
        return this;
    }

    /** Says that x runs upward and y across, so that labels given for them follow. */
    public Panel transposed() {
        transposed = true;
        return this;
    }

    /** Leaves the vertical axis without ticks above a value, and asks for ticks on some of these bases. */
    Panel ticked(double highest, double[] on) {
        highestTick = highest;
        bases = on;
        return this;
    }

    boolean hasBases() {
        return bases.length > 0;
    }

    /** Whether the ticks among the bases all stand on one, or each base has a tick. */
    boolean onBases(List<Ticks.Tick> ticks) {
        Scale span = Scale.around("", bases);
        double tiny = 1e-6 * (span.high() - span.low());
        double[] among = ticks.stream().mapToDouble(Ticks.Tick::value).filter(span.padded(1e-6)::contains).toArray();
        long met = Arrays.stream(among)
            .filter(tick -> Arrays.stream(bases).anyMatch(base -> Math.abs(base - tick) < tiny)).count();
        return met > 1 && (met == among.length || met == bases.length);
    }

    double highestTick() {
        return highestTick;
    }

    public Scale across() {
        return across;
    }

    public Scale up() {
        return up;
    }

    public boolean isTransposed() {
        return transposed;
    }

    String heading() {
        return heading;
    }

    List<Label> labels() {
        return labels;
    }

    Optional<ColourBar> colourBar() {
        return Optional.ofNullable(colourBar);
    }

    /** A new XChart chart of this panel, in the theme. */
    public Plot plot() {
        Plot plot = new Plot(this);
        for (Layer layer : layers) {
            boolean listed = !layer.name().isEmpty() && plot.getSeries(layer.name()) == null;
            String key = listed ? layer.name() : (layer.name() + " #" + plot.getSeriesCollection().size()).strip();
            XYSeries series = plot.addSeries(key, layer.trace().x(), layer.trace().y());
            series.setShowInLegend(listed);
            layer.style().accept(series);
        }
        return plot;
    }

    private Panel add(String name, Trace trace, Consumer<XYSeries> style) {
        if (!trace.isEmpty()) {
            layers.add(new Layer(name, trace, style));
        }
        return this;
    }
}
