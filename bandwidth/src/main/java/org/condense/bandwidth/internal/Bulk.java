package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.condense.bandwidth.Note;

/**
 * The part of a column that is left without its far outliers. A value is far when a gap wider than all the values
 * nearer the middle cuts it off, so a long but unbroken tail holds none. Where that finds any, the column is known to
 * hold strays, and half such a gap is enough. More than a tenth of the rows, or in large samples more than a hundredth,
 * are a second cluster and not outliers.
 *
 * @param outliers the number of observations outside [low, high]
 */
public record Bulk(String name, double low, double high, long outliers) {
    private static final double MIDDLE = 0.1;
    private static final int LEAST_SIZE = 20;
    private static final int PROBES = 1000;

    public static Bulk of(Column column) {
        Bulk whole = new Bulk(column.name(), column.min(), column.max(), 0);
        Weights weights = column.weights();
        if (!weights.given() && column.size() > 20 * PROBES && unbroken(column)) {
            return whole;
        }
        double size = weights.observations();
        double low = column.quantile(MIDDLE);
        double high = column.quantile(1 - MIDDLE);
        double width = high - low;
        if (size < LEAST_SIZE || width == 0 || (column.min() >= low - width && column.max() <= high + width)) {
            return whole;
        }
        // Values within one width of the middle are never far, so only the rest need sorting.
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
        Bulk middle = new Bulk(column.name(), low, high, 0);
        Bulk wide = middle.grown(column, tails, 1);
        double few = Math.min(MIDDLE * size, Math.max(10, 0.01 * size));
        if (wide.outliers == 0 || wide.outliers > few) {
            return whole;
        }
        Bulk narrow = middle.grown(column, tails, 0.5);
        return narrow.outliers <= few ? narrow : wide;
    }

    /** Takes in the sorted tails, outwards, while no gap is wider than this share of what is already in. */
    private Bulk grown(Column column, double[] tails, double widestGap) {
        double from = low;
        double to = high;
        int above = Ordering.countBelow(tails, to);
        int below = above - 1;
        while (true) {
            if (above < tails.length && tails[above] - to <= widestGap * (to - from)) {
                to = tails[above++];
            } else if (below >= 0 && from - tails[below] <= widestGap * (to - from)) {
                from = tails[below--];
            } else {
                break;
            }
        }
        return new Bulk(name, from, to, below < 0 && above == tails.length ? 0 : countOutside(column, from, to));
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** A note on the outliers, if there are any, that ends by saying what became of them. */
    public Optional<Note> note(String treatment) {
        return outliers == 0 ? Optional.empty() : Optional.of(new Note(Note.Code.OUTLIERS, name + " has " + outliers
            + (outliers == 1 ? " value" : " values") + " far from the rest, which lie between " + Text.number(low)
            + " and " + Text.number(high) + "; " + treatment + "."));
    }

    /** Whether a few random values already bridge the way to both extremes, which spares three passes. */
    private static boolean unbroken(Column column) {
        double[] probes = Ordering.sorted(
            Ordering.pick(column.values(), new SplittableRandom(0).ints(PROBES, 0, column.size()).toArray()));
        double width = probes[PROBES - PROBES / 20] - probes[PROBES / 20];
        for (int k = 0; k <= PROBES; k++) {
            if ((k == PROBES ? column.max() : probes[k]) - (k == 0 ? column.min() : probes[k - 1]) > width) {
                return false;
            }
        }
        return true;
    }

    private static long countOutside(Column column, double low, double high) {
        double count = 0;
        for (int i = 0; i < column.size(); i++) {
            if (column.values()[i] < low || column.values()[i] > high) {
                count += column.weights().observations(i);
            }
        }
        return Math.round(count);
    }
}
