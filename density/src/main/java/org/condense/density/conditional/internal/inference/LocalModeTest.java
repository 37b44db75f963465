package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.conditional.internal.sums.ProductKernel;
import org.condense.density.internal.modes.Silverman;

/** Silverman's test on the values of y, weighted by their nearness to one x. */
public final class LocalModeTest {
    /** Rows below this fraction of the largest kernel weight are left out, since each costs as much as any other. */
    private static final double NEGLIGIBLE = 1e-4;
    /** Counts are thinned to this total, which bounds the memory. */
    private static final double MOST_OBSERVATIONS = 3e6;

    private LocalModeTest() { }

    /** Tests at x, with the bandwidths a. */
    public static ModeTest run(ConditionalEstimate fit, double[] a, double[] x, ModeHypothesis hypothesis) {
        List<Note> notes = new ArrayList<>(fit.given(x).notes());
        Rows near = KernelSupport.of(fit.rows(), x,
            Arrays.stream(a).map(h -> h * Math.sqrt(fit.kernel().moment(2))).toArray());
        double[] kernel = ProductKernel.relativeWeights(near, x, a, fit.kernel());
        int[] kept = IntStream.range(0, kernel.length).filter(i -> kernel[i] > NEGLIGIBLE).toArray();
        if (Arrays.stream(kept).mapToDouble(i -> near.response().values()[i]).distinct().limit(Silverman.LEAST_DISTINCT)
                .count() < Silverman.LEAST_DISTINCT) {
            throw new UnusableDataException("the mode test needs " + Silverman.LEAST_DISTINCT + " distinct values of "
                + near.response().name() + " near " + fit.describe(x) + ", but has fewer; test where there are more");
        }
        return new Silverman(observations(near.pick(kept), Ordering.pick(kernel, kept), notes), fit.execution())
            .plain(hypothesis, notes);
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
