package org.condense.cli.report;

import com.google.gson.Gson;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Interval;
import org.condense.charts.internal.AxisScale;
import org.condense.charts.internal.DensityCurve;
import org.condense.charts.internal.FitAlongX;
import org.condense.charts.internal.Notation;
import org.condense.charts.internal.Polyline;
import org.condense.charts.internal.Ticks;
import org.condense.density.conditional.ConditionalDistribution;

/** The distributions at the stops of the slider, and what the page's script needs to draw them. */
final class Explorer {
    private static final int MOST_STOPS = 100;
    private static final double[] LEVELS = DensityCurve.regionLevels(new double[0]);
    /** How many times lower than the usual peak a slice may be before it gets a scale of its own. */
    private static final double UNEVEN = 3;
    private static final double HEADROOM = 1.12;

    private final FitAlongX alongX;
    private final BigDecimal first;
    private final BigDecimal step;
    private final double[] stops;
    private final List<ConditionalDistribution> slices;

    /** Places along an axis run from 0 to 1. */
    private record Mark(double place, String label) { }

    private record Summit(double place, double height, String label) { }

    /** A region is a list of intervals, each as the place and height of its low end and then of its high end. */
    private record Slice(String x, String reading, List<Double> y, List<Double> density,
        List<List<List<Double>>> regions, List<Summit> modes, List<Mark> ticks) { }

    private record Drawing(List<Mark> ticks, List<Slice> slices) { }

    Explorer(FitAlongX alongX) {
        this.alongX = alongX;
        AxisScale along = alongX.xAxis();
        boolean whole = Arrays.stream(alongX.x().values()).allMatch(x -> x == Math.rint(x));
        step = Ticks.roundStep(Math.max(whole ? 1 : 0, (along.high() - along.low()) / MOST_STOPS));
        first = BigDecimal.valueOf(along.low()).divide(step, 0, RoundingMode.CEILING).multiply(step);
        int count = BigDecimal.valueOf(along.high()).subtract(first).divide(step, 0, RoundingMode.FLOOR).intValue() + 1;
        stops = IntStream.range(0, Math.max(1, count)).mapToDouble(k -> exactly(k).doubleValue()).toArray();
        slices = alongX.execution().map(stops.length, k -> alongX.fit().given(stops[k]));
    }

    int size() {
        return stops.length;
    }

    double stop(int k) {
        return stops[k];
    }

    /** The k-th stop as a person reads it. */
    String label(int k) {
        return alongX.notation().value(stops[k], alongX.xAxis());
    }

    ConditionalDistribution slice(int k) {
        return slices.get(k);
    }

    /** The stop nearest to a value of x. */
    int nearest(double x) {
        return (int) Math.max(0, Math.min(stops.length - 1, Math.rint((x - stops[0]) / step.doubleValue())));
    }

    /** The stop at which the page opens. */
    int start() {
        return nearest(alongX.x().quantile(0.5));
    }

    /** The attributes of the slider. */
    Map<String, Html> slider() {
        return Map.of("min", number(first), "max", number(exactly(size() - 1)), "step", number(step),
            "start", number(exactly(start())));
    }

    /** What the distribution at a stop is like, in words. */
    String reading(int k) {
        ConditionalDistribution slice = slices.get(k);
        List<Interval> region = slice.highestDensityRegion(0.9);
        String stretches = region.size() > 3
            ? "in " + region.size() + " pieces between " + Words.y(region.get(0).low(), slice) + " and "
                + Words.y(region.get(region.size() - 1).high(), slice)
            : Words.list(region.stream().map(part -> Words.y(part.low(), slice) + " to " + Words.y(part.high(), slice))
                .toList());
        long rows = Math.max(1, Math.round(slice.localSampleSize()));
        return "At " + alongX.xLabel(stops[k]) + ", " + alongX.y().name() + " has " + Words.modesOf(slice)
            + ". Its 90% region is " + stretches + ". This rests on " + (slice.notes().isEmpty() ? "" : "only ")
            + "about " + Notation.count(rows) + (rows == 1 ? " row." : " rows.");
    }

    /** The data of the script, as JSON in which no character can end a script element. */
    Html json() {
        AxisScale axis = alongX.yAxis(List.copyOf(slices), 0.005).padded(0.02);
        List<DensityCurve> shapes = alongX.execution().map(size(), k -> new DensityCurve(slices.get(k), axis));
        double[] peaks = shapes.stream().mapToDouble(DensityCurve::peak).sorted().toArray();
        // Most slices share one scale, so that heights can be compared as the slider moves.
        double usual = peaks[peaks.length * 4 / 5];
        List<Slice> drawn = alongX.execution().map(size(), k -> draw(k, shapes.get(k), axis,
            AxisScale.linear("", 0, HEADROOM * height(shapes.get(k).peak(), usual))));
        return new Html(new Gson().toJson(new Drawing(marks(axis, 8), drawn)));
    }

    private static double height(double peak, double usual) {
        return peak == 0 || (peak <= usual && UNEVEN * peak >= usual) ? usual : peak;
    }

    private Slice draw(int k, DensityCurve shape, AxisScale axis, AxisScale up) {
        ConditionalDistribution slice = slices.get(k);
        Polyline curve = shape.curve(0, 1);
        List<List<List<Double>>> regions = Arrays.stream(LEVELS).mapToObj(level -> slice.highestDensityRegion(level)
            .stream().filter(part -> part.high() > axis.low() && part.low() < axis.high())
            .map(part -> DoubleStream.of(Math.max(part.low(), axis.low()), Math.min(part.high(), axis.high()))
                .boxed().flatMap(y -> Stream.of(place(axis, y), place(up, slice.density(y)))).toList())
            .toList()).toList();
        List<Summit> modes = slice.modes().stream().filter(mode -> axis.contains(mode.location()))
            .sorted(Comparator.comparingDouble(mode -> -mode.density())).map(mode -> new Summit(
                place(axis, mode.location()), place(up, mode.density()), Words.y(mode.location(), slice))).toList();
        return new Slice(label(k), reading(k), places(axis, curve.x()), places(up, curve.y()), regions, modes,
            marks(up, 5));
    }

    private static List<Mark> marks(AxisScale axis, int most) {
        return Ticks.of(axis, most).stream().map(tick -> new Mark(place(axis, tick.value()), tick.label())).toList();
    }

    private static List<Double> places(AxisScale axis, double[] values) {
        return Arrays.stream(values).mapToObj(value -> place(axis, value)).toList();
    }

    private static double place(AxisScale axis, double value) {
        return Math.rint(1e4 * axis.position(value)) / 1e4;
    }

    private BigDecimal exactly(int k) {
        return first.add(step.multiply(BigDecimal.valueOf(k)));
    }

    private static Html number(BigDecimal value) {
        return Html.text(value.toPlainString());
    }
}
