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

/** The layers drawn on one pair of axes, from back to front. It is not changed after it has been built. */
public final class Panel {
    private final AxisScale xAxis;
    private final AxisScale yAxis;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private String heading = "";
    private ColourBar colourBar;
    private boolean transposed;
    private double highestTick = Double.POSITIVE_INFINITY;
    private double[] baselines = new double[0];

    /** Text near a point. It is left out where it would cover other text. */
    record Label(String text, double x, double y, Color colour, Placing placing) { }

    /**
     * Where a label goes: wherever it covers no line, or else nowhere; to one side, if need be over lines; or on it.
     */
    enum Placing { CLEAR, BESIDE, CENTRED }

    /** The key to filled contours: the scale is cut into equal steps, with one colour for each. */
    public record ColourBar(AxisScale scale, List<Color> colours) { }

    private record Layer(String name, Polyline trace, Consumer<XYSeries> style) { }

    public Panel(AxisScale xAxis, AxisScale yAxis) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    /** Adds a line. The legend lists each name once, and omits empty names. */
    public Panel line(String name, Polyline trace, Color colour, BasicStroke stroke) {
        return add(name, trace, series -> series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Line)
            .setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(stroke));
    }

    /** Adds a filled area. A piece of the outline that lies inside another is a hole. */
    public Panel area(String name, Polyline outline, Color colour) {
        return add(name, outline, series -> series.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea)
            .setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setFillColor(colour));
    }

    public Panel dots(String name, Polyline points, Color colour, PointMarker dot) {
        return add(name, points, series -> series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
            .setMarker(dot).setMarkerColor(colour).setLineStyle(SeriesLines.NONE));
    }

    /** Marks the local minima, or the roots, of a criterion. */
    Panel minima(String name, Polyline points) {
        return dots(name, points, Theme.INK, new PointMarker(PointMarker.Symbol.HOLLOW, 7));
    }

    /** Marks the chosen bandwidth. */
    Panel chosen(double x, double y) {
        return dots("chosen", new Polyline().add(x, y), Theme.ORANGE, new PointMarker(PointMarker.Symbol.DIAMOND, 10));
    }

    /** Adds a thin horizontal reference line. */
    public Panel level(double y) {
        return line("", Polyline.segment(xAxis.low(), y, xAxis.high(), y), Theme.MUTED, Theme.solid(0.8));
    }

    public Panel label(String text, double x, double y, Color colour) {
        labels.add(new Label(text, x, y, colour, Placing.CLEAR));
        return this;
    }

    void labelBeside(String text, double x, double y, Color colour) {
        labels.add(new Label(text, x, y, colour, Placing.BESIDE));
    }

    void labelAt(String text, double x, double y, Color colour) {
        labels.add(new Label(text, x, y, colour, Placing.CENTRED));
    }

    /** A {@linkplain #transposed transposed} copy, with the two axes exchanged. */
    Panel flipped() {
        Panel copy = new Panel(yAxis, xAxis).withColourBar(colourBar).transposed();
        layers.forEach(layer -> copy.add(layer.name(), Polyline.of(layer.trace().y(), layer.trace().x()),
            layer.style()));
        labels.forEach(at -> copy.labels.add(new Label(at.text(), at.y(), at.x(), at.colour(), at.placing())));
        return copy;
    }

    /** A copy on other axes. */
    Panel on(AxisScale x, AxisScale y, double highest) {
        Panel copy = new Panel(x, y).withColourBar(colourBar).withBaselines(highest, baselines);
        copy.transposed = transposed;
        copy.layers.addAll(layers);
        copy.labels.addAll(labels);
        return copy;
    }

    public Panel withHeading(String text) {
        heading = text;
        return this;
    }

    public Panel withColourBar(ColourBar bar) {
        colourBar = bar;
        return this;
    }

    /** Records that the predictor is on the vertical axis, so that the user's axis labels are swapped too. */
    public Panel transposed() {
        transposed = true;
        return this;
    }

    /** For stacked densities: omits y ticks above a value, and prefers ticks that fall on these baselines. */
    Panel withBaselines(double highest, double[] on) {
        highestTick = highest;
        baselines = on;
        return this;
    }

    boolean hasBaselines() {
        return baselines.length > 0;
    }

    /** Whether every tick in the range of the baselines falls on one, or every baseline has a tick. */
    boolean onBaselines(List<Ticks.Tick> ticks) {
        AxisScale span = AxisScale.around("", baselines);
        double tiny = 1e-6 * (span.high() - span.low());
        double[] among = ticks.stream().mapToDouble(Ticks.Tick::value).filter(span.padded(1e-6)::contains).toArray();
        long met = Arrays.stream(among)
            .filter(tick -> Arrays.stream(baselines).anyMatch(base -> Math.abs(base - tick) < tiny)).count();
        return met > 1 && (met == among.length || met == baselines.length);
    }

    double highestTick() {
        return highestTick;
    }

    public AxisScale xAxis() {
        return xAxis;
    }

    public AxisScale yAxis() {
        return yAxis;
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

    /** Builds a new XChart chart of this panel, styled by the theme. */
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

    private Panel add(String name, Polyline trace, Consumer<XYSeries> style) {
        if (!trace.isEmpty()) {
            layers.add(new Layer(name, trace, style));
        }
        return this;
    }
}
