package org.condense.charts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;
import org.condense.density.conditional.ConditionalEstimator;
import org.condense.density.conditional.ConditionalFit;

/**
 * A conditional fit as a function of its first predictor, with any others held at their medians.
 *
 * @param xAxis the range of the first predictor over which the fit is drawn
 */
public record FitAlongX(ConditionalFit fit, Notation notation, Execution execution, Rows rows, AxisScale xAxis,
        DataGaps gaps, List<Double> medians) {
    public static FitAlongX of(ConditionalFit fit, Notation notation, Execution execution) {
        Rows rows = Rows.of(fit.sample()).active();
        Column x = rows.predictorColumns().get(0);
        AxisScale xAxis = notation.applied(Scatter.extent(x));
        return new FitAlongX(fit, notation, execution, rows, xAxis, DataGaps.of(x, xAxis),
            rows.predictorColumns().stream().map(column -> column.quantile(0.5)).toList());
    }

    public Column x() {
        return rows.predictorColumns().get(0);
    }

    public Column y() {
        return rows.response();
    }

    /** The point with this value of the first predictor and the medians of the others. */
    public double[] point(double x) {
        double[] point = medians.stream().mapToDouble(Double::doubleValue).toArray();
        point[0] = x;
        return point;
    }

    public List<Distribution> slices(double[] at) {
        return execution.map(at.length, k -> fit.given(point(at[k])));
    }

    /** A y axis that contains the data and, for most slices, all but this probability in each tail. */
    public AxisScale yAxis(List<Distribution> slices, double tail) {
        AxisScale data = Scatter.extent(y());
        int stride = 1 + slices.size() / 25;
        List<AxisScale> wide = IntStream.iterate(0, k -> k < slices.size(), k -> k + stride)
            .mapToObj(k -> DensityCurve.widened(data, slices.get(k), data, tail)).toList();
        double[] lows = wide.stream().mapToDouble(AxisScale::low).sorted().toArray();
        double[] highs = wide.stream().mapToDouble(AxisScale::high).sorted().toArray();
        // Among 20 or more slices, the most extreme at each end is included only if it extends the axis a little.
        int spared = wide.size() >= 20 ? 1 : 0;
        AxisScale core = data.including(lows[spared], highs[highs.length - 1 - spared]);
        return core.includingNear(0.15, DoubleStream.of(lows[0], highs[highs.length - 1]));
    }

    /** A figure whose title ends in "y given x". */
    public Figure figure(String subject, List<Panel> panels, String... captions) {
        String held = IntStream.range(1, medians.size()).mapToObj(k -> named(medians.get(k), k))
            .collect(Collectors.joining(", "));
        return Figure.of(subject + " " + y().name() + " given " + x().name(), method(), panels,
            Stream.concat(Stream.of(held.isEmpty() ? "" : "The fit is drawn at " + held + ".", gaps.caption()),
                Stream.of(captions)).toArray(String[]::new));
    }

    /** "x = value, value". */
    public String xLabel(double... at) {
        return x().name() + " = " + Arrays.stream(at).sorted().distinct().mapToObj(x -> notation.value(x, xAxis))
            .collect(Collectors.joining(", "));
    }

    /** "x = value" for every predictor. */
    public String pointLabel(double[] point) {
        return IntStream.range(0, point.length).mapToObj(k -> named(point[k], k)).collect(Collectors.joining(", "));
    }

    /** "y given x1, x2", with the names of the columns. */
    String yGivenPredictors() {
        return y().name() + " given " + String.join(", ", rows.names().subList(0, medians.size()));
    }

    /** No-break spaces keep a date on one line. */
    private String named(double value, int k) {
        AxisScale axis = k == 0 ? xAxis : Scatter.extent(rows.predictorColumns().get(k));
        return rows.names().get(k) + " = " + notation.of(k).value(value, axis).replace(' ', '\u00a0');
    }

    public String method() {
        if (fit.estimator() != ConditionalEstimator.BLEND) {
            return Subtitle.of(Text.name(fit.estimator()) + " estimator", fit.kernel(),
                Subtitle.of(fit.selection(), notation), fit.sample());
        }
        String parts = fit.components().stream().filter(part -> part.share() >= 0.005)
            .sorted(Comparator.comparingDouble(part -> -part.share()))
            .map(part -> Math.round(100 * part.share()) + "%\u00a0" + Text.name(part.estimator()) + "\u00a0("
                + Subtitle.values(part.selection(), notation) + ")").collect(Collectors.joining(", "));
        return Subtitle.of("blend by " + fit.selection().selector(), fit.kernel(),
            "(" + String.join(", ", fit.selection().bandwidths().keySet()) + "): " + parts, fit.sample());
    }
}
