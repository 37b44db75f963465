package org.condense.density.conditional.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Weights;

/**
 * Rows with a yes or a no, gathered into bins along x. The bins are narrow both in x and in rank, so they resolve a
 * crowded stretch and a long tail alike. Weights are scaled so that they count effective observations.
 *
 * @param positions the mean x of each bin, in increasing order
 * @param totals the weight of each bin
 * @param yes the weight of its rows with a yes
 * @param units the weight of one observation in it
 */
@SuppressWarnings("ArrayRecordComponent")
record BinnedOutcomes(double[] positions, double[] totals, double[] yes, double[] units) {
    /** A bin holds at most this fraction of the rows, ties aside, and of the range. By judgement. */
    private static final double FINEST = 1 / 150.0;

    /** The outcomes are 0 or 1. Only the given fraction of the observations counts as independent. */
    static BinnedOutcomes of(Column x, double[] outcomes, double independent) {
        int[] order = Ordering.isSorted(x.values()) ? null : Ordering.of(x.values());
        Weights weights = x.weights();
        double scale = independent * weights.effectiveSize() / weights.total();
        List<double[]> bins = new ArrayList<>();
        double[] bin = null;
        double start = 0;
        double previous = 0;
        for (int k = 0; k < outcomes.length; k++) {
            int i = order == null ? k : order[k];
            double value = x.values()[i];
            if (bin == null || (value > previous && (value - start > FINEST * x.range()
                    || bin[1] >= FINEST * weights.total()))) {
                bin = new double[4];
                bins.add(bin);
                start = value;
            }
            double weight = weights.at(i);
            bin[1] += weight;
            bin[0] += (value - bin[0]) * (weight / bin[1]);
            bin[2] += weight * outcomes[i];
            bin[3] += weight * weights.observationWeight(i);
            previous = value;
        }
        return new BinnedOutcomes(bins.stream().mapToDouble(each -> each[0]).toArray(),
            bins.stream().mapToDouble(each -> scale * each[1]).toArray(),
            bins.stream().mapToDouble(each -> scale * each[2]).toArray(),
            bins.stream().mapToDouble(each -> Math.min(scale * each[1], scale * each[3] / each[1] / independent))
                .toArray());
    }

    int size() {
        return positions.length;
    }

    double total() {
        return Arrays.stream(totals).sum();
    }

    /** The same bins at their mid-ranks. */
    BinnedOutcomes ranked() {
        double[] ranks = new double[size()];
        double below = 0;
        for (int g = 0; g < ranks.length; g++) {
            ranks[g] = below + totals[g] / 2;
            below += totals[g];
        }
        return new BinnedOutcomes(ranks, totals, yes, units);
    }
}
