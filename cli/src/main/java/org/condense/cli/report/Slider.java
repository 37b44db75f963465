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

/** The report's slider: the conditional distribution at each stop, and the data that the script draws. */
final class Slider {
    /** More stops move more smoothly, but each adds a curve to the page. */
    private static final int MAX_STOPS = 100;
    private static final double[] LEVELS = DensityCurve.regionLevels(new double[0]);
    /** A density whose peak is lower than the typical one by this ratio gets its own y axis, to stay visible. */
    private static final double MAX_PEAK_RATIO = 3;
    private static final double HEADROOM = 1.12;

    private final FitAlongX alongX;
    private final BigDecimal first;
    private final BigDecimal step;
    private final double[] stops;
    private final List<ConditionalDistribution> slices;

    /** Every {@code place} and {@code height} is a position on its axis, from 0 to 1. */
    private record TickMark(double place, String label) { }

    private record ModeMark(double place, double height, String label) { }

    /** A region is a list of intervals, each as the place and height of its low end and then of its high end. */
    private record SliceData(String x, String reading, List<Double> y, List<Double> density,
        List<List<List<Double>>> regions, List<ModeMark> modes, List<TickMark> ticks) { }

    private record SliderData(List<TickMark> ticks, List<SliceData> slices) { }

    Slider(FitAlongX alongX) {
        this.alongX = alongX;
        AxisScale along = alongX.xAxis();
        boolean whole = Arrays.stream(alongX.x().values()).allMatch(x -> x == Math.rint(x));
        step = Ticks.roundStep(Math.max(whole ? 1 : 0, (along.high() - along.low()) / MAX_STOPS));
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

    /** The k-th stop, formatted as a number or a date. */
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
    Map<String, Html> attributes() {
        return Map.of("min", number(first), "max", number(exactly(size() - 1)), "step", number(step),
            "start", number(exactly(start())));
    }

    /** Describes the distribution at a stop in words. */
    String reading(int k) {
        ConditionalDistribution slice = slices.get(k);
        List<Interval> region = slice.highestDensityRegion(0.9);
        String stretches = region.size() > 3
            ? "in " + region.size() + " pieces between " + ReportText.y(region.get(0).low(), slice) + " and "
                + ReportText.y(region.get(region.size() - 1).high(), slice)
            : ReportText.list(region.stream()
                .map(part -> ReportText.y(part.low(), slice) + " to " + ReportText.y(part.high(), slice)).toList());
        long rows = Math.max(1, Math.round(slice.localSampleSize()));
        return "At " + alongX.xLabel(stops[k]) + ", " + alongX.y().name() + " has " + ReportText.modesOf(slice)
            + ". Its 90% region is " + stretches + ". The effective sample size is "
            + (slice.notes().isEmpty() ? "" : "only ") + "about " + Notation.count(rows)
            + (rows == 1 ? " row." : " rows.");
    }

    /** The data for the script, as JSON. Gson escapes angle brackets, so no text can close the script element. */
    Html json() {
        AxisScale axis = alongX.yAxis(List.copyOf(slices), 0.005).padded(0.02);
        List<DensityCurve> shapes = alongX.execution().map(size(), k -> new DensityCurve(slices.get(k), axis));
        double[] peaks = shapes.stream().mapToDouble(DensityCurve::peak).sorted().toArray();
        // Most slices share one scale, so that heights can be compared as the slider moves.
        double typical = peaks[peaks.length * 4 / 5];
        List<SliceData> drawn = alongX.execution().map(size(), k -> draw(k, shapes.get(k), axis,
            AxisScale.linear("", 0, HEADROOM * height(shapes.get(k).peak(), typical))));
        return new Html(new Gson().toJson(new SliderData(marks(axis, 8), drawn)));
    }

    private static double height(double peak, double typical) {
        return peak == 0 || (peak <= typical && MAX_PEAK_RATIO * peak >= typical) ? typical : peak;
    }

    private SliceData draw(int k, DensityCurve shape, AxisScale axis, AxisScale yAxis) {
        ConditionalDistribution slice = slices.get(k);
        Polyline curve = shape.curve(0, 1);
        List<List<List<Double>>> regions = Arrays.stream(LEVELS).mapToObj(level -> slice.highestDensityRegion(level)
            .stream().filter(part -> part.high() > axis.low() && part.low() < axis.high())
            .map(part -> DoubleStream.of(Math.max(part.low(), axis.low()), Math.min(part.high(), axis.high()))
                .boxed().flatMap(y -> Stream.of(place(axis, y), place(yAxis, slice.density(y)))).toList())
            .toList()).toList();
        List<ModeMark> modes = slice.modes().stream().filter(mode -> axis.contains(mode.location()))
            .sorted(Comparator.comparingDouble(mode -> -mode.density())).map(mode -> new ModeMark(
                place(axis, mode.location()), place(yAxis, mode.density()), ReportText.y(mode.location(), slice)))
            .toList();
        return new SliceData(label(k), reading(k), places(axis, curve.x()), places(yAxis, curve.y()), regions, modes,
            marks(yAxis, 5));
    }

    private static List<TickMark> marks(AxisScale axis, int max) {
        return Ticks.of(axis, max).stream().map(tick -> new TickMark(place(axis, tick.value()), tick.label()))
            .toList();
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
