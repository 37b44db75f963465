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

/** A conditional fit along its first predictor, with any others held at their medians. */
public final class Sweep {
    private final ConditionalFit fit;
    private final Notation notation;
    private final Execution execution;
    private final Rows rows;
    private final Scale along;
    private final Gaps gaps;
    private final double[] centre;

    private Sweep(ConditionalFit fit, Notation notation, Execution execution) {
        this.fit = fit;
        this.notation = notation;
        this.execution = execution;
        rows = Rows.of(fit.sample()).active();
        along = notation.applied(Scatter.extent(x()));
        gaps = Gaps.of(x(), along);
        centre = rows.predictorColumns().stream().mapToDouble(column -> column.quantile(0.5)).toArray();
    }

    public static Sweep of(ConditionalFit fit, Notation notation, Execution execution) {
        return new Sweep(fit, notation, execution);
    }

    public ConditionalFit fit() {
        return fit;
    }

    public Notation notation() {
        return notation;
    }

    public Execution execution() {
        return execution;
    }

    public Column x() {
        return rows.predictorColumns().get(0);
    }

    public Column y() {
        return rows.response();
    }

    /** The stretch of x over which the fit is drawn. */
    public Scale along() {
        return along;
    }

    public Gaps gaps() {
        return gaps;
    }

    /** The value of every predictor where the first has this one. */
    public double[] point(double x) {
        double[] point = centre.clone();
        point[0] = x;
        return point;
    }

    public List<Distribution> slices(double[] at) {
        return execution.map(at.length, k -> fit.given(point(at[k])));
    }

    /** An axis for y that holds the data and most slices but for this probability in either tail. */
    public Scale yAxis(List<Distribution> slices, double tail) {
        Scale data = Scatter.extent(y());
        int stride = 1 + slices.size() / 25;
        List<Scale> wide = IntStream.iterate(0, k -> k < slices.size(), k -> k + stride)
            .mapToObj(k -> Silhouette.widened(data, slices.get(k), data, tail)).toList();
        double[] lows = wide.stream().mapToDouble(Scale::low).sorted().toArray();
        double[] highs = wide.stream().mapToDouble(Scale::high).sorted().toArray();
        // One stray slice may run off the frame, unless a little more room holds it.
        int spared = wide.size() >= 20 ? 1 : 0;
        Scale most = data.including(lows[spared], highs[highs.length - 1 - spared]);
        return most.including(DoubleStream.of(lows[0], highs[highs.length - 1]).filter(most.padded(0.15)::contains)
            .toArray());
    }

    /** A figure whose title ends in "y given x". */
    public Figure figure(String subject, List<Panel> panels, String... captions) {
        String held = IntStream.range(1, centre.length).mapToObj(k -> named(centre, k))
            .collect(Collectors.joining(", "));
        return Figure.of(subject + " " + y().name() + " given " + x().name(), method(), panels,
            Stream.concat(Stream.of(held.isEmpty() ? "" : "The fit is drawn at " + held + ".", gaps.caption()),
                Stream.of(captions)).toArray(String[]::new));
    }

    /** "x = value, value". */
    public String naming(double... at) {
        return x().name() + " = " + Arrays.stream(at).sorted().distinct().mapToObj(x -> notation.value(x, along))
            .collect(Collectors.joining(", "));
    }

    /** "x = value" for every predictor. */
    public String namingPoint(double[] point) {
        return IntStream.range(0, point.length).mapToObj(k -> named(point, k)).collect(Collectors.joining(", "));
    }

    /** The names of all predictors. */
    public String predictors() {
        return String.join(", ", rows.names().subList(0, centre.length));
    }

    /** No-break spaces keep a date on one line. */
    private String named(double[] point, int k) {
        Scale axis = k == 0 ? along : Scatter.extent(rows.predictorColumns().get(k));
        return rows.names().get(k) + " = " + notation.of(k).value(point[k], axis).replace(' ', '\u00a0');
    }

    public String method() {
        if (fit.estimator() != ConditionalEstimator.BLEND) {
            return Method.of(Text.name(fit.estimator()) + " estimator", fit.kernel(),
                Method.of(fit.selection(), notation), fit.sample());
        }
        String parts = fit.components().stream().filter(part -> part.share() >= 0.005)
            .sorted(Comparator.comparingDouble(part -> -part.share()))
            .map(part -> Math.round(100 * part.share()) + "%\u00a0" + Text.name(part.estimator()) + "\u00a0("
                + Method.values(part.selection(), notation) + ")").collect(Collectors.joining(", "));
        return Method.of("blend by " + fit.selection().selector(), fit.kernel(),
            "(" + String.join(", ", fit.selection().bandwidths().keySet()) + "): " + parts, fit.sample());
    }
}
