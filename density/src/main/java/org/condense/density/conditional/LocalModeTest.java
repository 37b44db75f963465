package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.internal.Silverman;

/** Silverman's test on the values of y, weighted by their nearness to one x. */
record LocalModeTest(ModeHypothesis hypothesis, Interval interval, double criticalBandwidth, double pValue,
        List<Note> notes) implements ModeTest {
    /** Rows below this share of the largest kernel weight are left out. */
    private static final double NEGLIGIBLE = 1e-4;
    private static final int LEAST_VALUES = 5;
    private static final double MOST_OBSERVATIONS = 3e6;

    static ModeTest run(ConditionalFit fit, double[] a, double[] x, ModeHypothesis hypothesis) {
        List<Note> notes = new ArrayList<>(fit.given(x).notes());
        Rows near = Vicinity.of(fit.rows(), x, a, fit.kernel());
        double[] kernel = kernelWeights(near, x, a, fit.kernel());
        int[] kept = IntStream.range(0, kernel.length).filter(i -> kernel[i] > NEGLIGIBLE).toArray();
        if (Arrays.stream(kept).mapToDouble(i -> near.response().values()[i]).distinct().limit(LEAST_VALUES).count()
                < LEAST_VALUES) {
            throw new UnusableDataException("the mode test needs " + LEAST_VALUES + " distinct values of "
                + near.response().name() + " near " + fit.place(x) + ", but has fewer; test where there are more");
        }
        ModeTest test = new Silverman(observations(near.pick(kept), Ordering.pick(kernel, kept), notes),
            fit.execution()).plain(hypothesis);
        notes.addAll(test.notes());
        return new LocalModeTest(hypothesis, test.interval(), test.criticalBandwidth(), test.pValue(),
            List.copyOf(notes));
    }

    @Override
    public OptionalDouble calibratedPValue() {
        return OptionalDouble.empty();
    }

    /** The weights as shares of the largest, or all 0. Logarithms keep a Gaussian from underflowing. */
    private static double[] kernelWeights(Rows rows, double[] x, double[] a, Kernel kernel) {
        double[] logs = new double[rows.size()];
        for (int k = 0; k < x.length; k++) {
            double[] values = rows.predictorColumns().get(k).values();
            for (int i = 0; i < logs.length; i++) {
                double u = (values[i] - x[k]) / a[k];
                logs[i] += kernel == Kernel.GAUSSIAN ? -0.5 * u * u : Math.log(kernel.density(u));
            }
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        return Arrays.stream(logs).map(log -> Double.isFinite(largest) ? Math.exp(log - largest) : 0).toArray();
    }

    /** A value for each observation, since each is redrawn by itself: a row with a count stands for so many. */
    private static Column observations(Rows rows, double[] kernel, List<Note> notes) {
        Weights weights = rows.rowWeights();
        double share = Math.min(1, MOST_OBSERVATIONS / weights.total());
        if (weights.given() && weights.counts() && share < 1) {
            notes.add(new Note(Note.Code.APPROXIMATE, "The mode test treats the counts as about three million "
                + "observations, which makes it slower to reject."));
        }
        int[] copies = new int[rows.size()];
        Arrays.setAll(copies, i -> weights.counts() ? (int) Math.ceil(share * weights.at(i)) : 1);
        int[] source = IntStream.range(0, copies.length).flatMap(i -> IntStream.range(0, copies[i]).map(k -> i))
            .toArray();
        double[] each = Arrays.stream(source).mapToDouble(i -> kernel[i] * weights.at(i) / copies[i]).toArray();
        return Column.of(rows.response().name(), Ordering.pick(rows.response().values(), source),
            Weights.of(each, WeightKind.SAMPLING).normalised());
    }
}
