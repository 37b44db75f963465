package org.condense.density.conditional.internal.means;

import java.util.Arrays;
import org.condense.bandwidth.internal.Ordering;

/**
 * Picks features for a learner that cannot take them all. Their relevance comes from every fold, so the choice flatters
 * the learner's held-out error, and only as many are picked as so many rows can bear.
 */
@SuppressWarnings("ArrayRecordComponent")
record FeatureRanking(double[] relevance, int rows) {
    /** The picks cost at most about one setting for so many rows. */
    private static final double ROWS_PER_SETTING = 12;
    private static final int LEAST_PICKED = 3;

    /** All features if there are at most so many, or else the first few; the most relevant first. */
    int[] top(int most) {
        int width = relevance.length;
        double count = width <= most ? width
            : Math.min(most, Math.max(LEAST_PICKED, rows / (ROWS_PER_SETTING * Math.log(width))));
        return Arrays.copyOf(Ordering.of(Arrays.stream(relevance).map(value -> -value).toArray()), (int) count);
    }

    /** The number of freely chosen settings that picking so many is worth (Foster and George 1994). */
    double cost(int picked) {
        return picked * Math.log((double) relevance.length / picked);
    }
}
