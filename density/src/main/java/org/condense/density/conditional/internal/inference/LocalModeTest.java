package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Turn;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.conditional.internal.sums.ProductKernel;
import org.condense.density.internal.modes.MultiscaleTest;
import org.condense.density.internal.modes.Silverman;
import org.condense.density.internal.response.PeriodicResponse;

/** Tests the number of modes at one x. */
public final class LocalModeTest {
    /** Rows below this fraction of the largest kernel weight are left out, since each costs as much as any other. */
    private static final double NEGLIGIBLE = 1e-4;
    /** Counts are thinned to this total, which bounds the memory. */
    private static final double MOST_OBSERVATIONS = 3e6;

    private LocalModeTest() { }

    /** Tests at x. The bandwidths a weight the rows for Silverman's test. */
    public static ModeTest run(ConditionalEstimate fit, Supplier<double[]> a, double[] x, ModeHypothesis hypothesis) {
        ConditionalEstimate.AtPoint slice = fit.given(x);
        List<Note> notes = new ArrayList<>(slice.notes());
        if (!MultiscaleTest.answers(hypothesis, fit.modeRule().onlySupported(), fit.response().plain(), fit.rows())) {
            notes.addAll(Silverman.caveats(fit.response().plain(), fit.modeRule().dependent().dependence()));
            return silverman(fit, a.get(), x, Silverman.LEAST_DISTINCT, notes).orElseThrow(() ->
                new UnusableDataException("the mode test needs " + Silverman.LEAST_DISTINCT + " distinct values of "
                    + fit.rows().response().name() + " near " + fit.describe(x)
                    + ", but has fewer; test where there are more"))
                .plain(hypothesis, notes);
        }
        Column y = fit.rows().response();
        fit.modeRule().rounding().get().note(y.name()).ifPresent(notes::add);
        return new MultiscaleTest(hypothesis, new Interval(y.min(), y.max()),
            slice.distribution().modePValue(hypothesis.modes()),
            new Lazy<>(() -> silverman(fit, a.get(), x, 2, new ArrayList<>())
            .map(test -> test.criticalBandwidth(hypothesis)).orElse(0.0)), List.copyOf(notes));
    }

    /** Silverman's test on the values of y weighted by their nearness to x, if enough distinct ones lie near. */
    private static Optional<Silverman> silverman(ConditionalEstimate fit, double[] a, double[] x, int leastDistinct,
            List<Note> notes) {
        Rows near = KernelSupport.of(around(fit, x), x,
            Arrays.stream(a).map(h -> h * Math.sqrt(fit.kernel().moment(2))).toArray());
        double[] kernel = ProductKernel.relativeWeights(near, x, a, fit.kernel());
        int[] kept = IntStream.range(0, kernel.length).filter(i -> kernel[i] > NEGLIGIBLE).toArray();
        return Arrays.stream(kept).mapToDouble(i -> near.response().values()[i]).distinct().limit(leastDistinct)
            .count() < leastDistinct
            ? Optional.empty() : Optional.of(new Silverman(observations(near.pick(kept), Ordering.pick(kernel, kept),
            notes), fit.execution()));
    }

    /** The rows with angles unwrapped: y as for the curve, and each x to within half a period of the point. */
    private static Rows around(ConditionalEstimate fit, double[] x) {
        Rows rows = fit.response() instanceof PeriodicResponse ? fit.curve().rows() : fit.rows();
        List<Column> columns = new ArrayList<>(rows.predictorColumns());
        for (int k = 0; k < x.length; k++) {
            if (fit.rows().predictorColumns().get(k).domain() instanceof Domain.Circle circle) {
                columns.set(k, new Turn(x[k] - circle.period() / 2, circle.period()).wrap(columns.get(k)));
            }
        }
        return rows.withPredictors(columns);
    }

    /** A value for each observation, since each is redrawn by itself: a row with a count stands for so many. */
    private static Column observations(Rows rows, double[] kernel, List<Note> notes) {
        Weights weights = rows.rowWeights();
        double fraction = Math.min(1, MOST_OBSERVATIONS / weights.total());
        if (weights.given() && weights.counts() && fraction < 1) {
            notes.add(new Note(Note.Code.APPROXIMATE, "The mode test treats the counts as about three million "
                + "observations, which makes it slower to reject."));
        }
        int[] source = weights.observationRows(fraction);
        double[] each = Arrays.stream(source)
            .mapToDouble(i -> kernel[i] * weights.at(i) / Math.ceil(fraction * weights.observations(i))).toArray();
        return Column.of(rows.response().name(), Ordering.pick(rows.response().values(), source),
            Weights.of(each, WeightKind.SAMPLING).normalised());
    }
}
