package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;

/**
 * The range of a column without its far outliers. Starting from the central 80%, values are added outwards until a gap
 * is wider than the range so far; the values beyond it are outliers, so a long tail without gaps has none. If there are
 * any, the search is repeated with half that gap. If they exceed 10% of the rows, or both 1% and ten rows, they are a
 * second cluster and not outliers. These thresholds were chosen by judgement, to flag only gross errors.
 *
 * @param outliers the number of observations outside [low, high]
 */
public record Bulk(Column column, double low, double high, long outliers) {
    private static final double TAIL_FRACTION = 0.1;
    private static final int MIN_OBSERVATIONS = 20;
    private static final int SUBSAMPLE = 1000;

    public static Bulk of(Column column) {
        Bulk whole = new Bulk(column, column.min(), column.max(), 0);
        Weights weights = column.weights();
        if (!weights.given() && column.size() > 20 * SUBSAMPLE && hasNoWideGap(column)) {
            return whole;
        }
        double size = weights.observations();
        double low = column.quantile(TAIL_FRACTION);
        double high = column.quantile(1 - TAIL_FRACTION);
        double width = high - low;
        if (size < MIN_OBSERVATIONS || width == 0 || (column.min() >= low - width && column.max() <= high + width)) {
            return whole;
        }
        // Values within one central width of the centre are never outliers, so only the rest need sorting.
        double lowFence = low - width;
        double highFence = high + width;
        double[] tails = new double[16];
        int count = 0;
        for (double value : column.values()) {
            if (value < lowFence || value > highFence) {
                tails = count < tails.length ? tails : Arrays.copyOf(tails, 2 * count);
                tails[count++] = value;
            } else if (value < low) {
                low = value;
            } else if (value > high) {
                high = value;
            }
        }
        tails = Ordering.sorted(Arrays.copyOf(tails, count));
        Bulk middle = new Bulk(column, low, high, 0);
        Bulk wide = middle.extended( tails, 1);
        double maxOutliers = Math.min(TAIL_FRACTION * size, Math.max(10, 0.01 * size));
        if (wide.outliers == 0 || wide.outliers > maxOutliers) {
            return whole;
        }
        Bulk narrow = middle.extended( tails, 0.5);
        return narrow.outliers <= maxOutliers ? narrow : wide;
    }

    /** Adds the sorted tail values, outwards, until a gap exceeds this multiple of the range so far. */
    private Bulk extended( double[] tails, double maxGap) {
        double from = low;
        double to = high;
        int above = Ordering.countBelow(tails, to);
        int below = above - 1;
        while (true) {
            if (above < tails.length && tails[above] - to <= maxGap * (to - from)) {
                to = tails[above++];
            } else if (below >= 0 && from - tails[below] <= maxGap * (to - from)) {
                from = tails[below--];
            } else {
                break;
            }
        }
        return new Bulk(column, from, to, below < 0 && above == tails.length ? 0 : countOutside(column, from, to));
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** A note on the outliers, if there are any, which ends by saying how they were treated. */
    public Optional<Note> note(String treatment) {
        return outliers == 0 ? Optional.empty() : Optional.of(new Note(Note.Code.OUTLIERS, column.name() + " has "
            + outliers + (outliers == 1 ? " value" : " values") + " far from the rest, which lie between "
            + column.describe(low) + " and " + column.describe(high) + "; " + treatment + "."));
    }

    /** Whether a random subsample already shows no wide gap up to either extreme. That saves three passes. */
    private static boolean hasNoWideGap(Column column) {
        double[] subsample = Ordering.sorted(
            Ordering.pick(column.values(), new SplittableRandom(0).ints(SUBSAMPLE, 0, column.size()).toArray()));
        double width = subsample[SUBSAMPLE - SUBSAMPLE / 20] - subsample[SUBSAMPLE / 20];
        for (int k = 0; k <= SUBSAMPLE; k++) {
            double next = k == SUBSAMPLE ? column.max() : subsample[k];
            if (next - (k == 0 ? column.min() : subsample[k - 1]) > width) {
                return false;
            }
        }
        return true;
    }

    private static long countOutside(Column column, double low, double high) {
        return Math.round(IntStream.range(0, column.size())
            .filter(i -> column.values()[i] < low || column.values()[i] > high)
            .mapToDouble(column.weights()::observations).sum());
    }
}
