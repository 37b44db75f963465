package org.condense.bandwidth.internal;

import java.util.Arrays;

/**
 * Many bins of equal width over a column. The knots are the least and the greatest value in each bin, so a row lies
 * between the two knots of its own bin and is binned without a search.
 */
final class EqualBins {
    /** The largest prime below 2¹⁴: with a prime count, evenly spaced data seldom fall on the edge of a bin. */
    static final int COUNT = 16_381;
    private static final int FIELDS = 5;

    private final double[] values;
    private final double min;
    private final double scale;
    private final double[] extremes = new double[2 * COUNT];

    EqualBins(Column column) {
        values = column.values();
        min = column.min();
        scale = COUNT / column.range();
        for (int k = 0; k < COUNT; k++) {
            extremes[2 * k] = Double.POSITIVE_INFINITY;
            extremes[2 * k + 1] = Double.NEGATIVE_INFINITY;
        }
        for (double value : values) {
            int at = 2 * binOf(value);
            extremes[at] = Math.min(extremes[at], value);
            extremes[at + 1] = Math.max(extremes[at + 1], value);
        }
    }

    Knots knots() {
        double[] positions = new double[extremes.length];
        int count = 0;
        for (double value : extremes) {
            if (Double.isFinite(value) && (count == 0 || value > positions[count - 1])) {
                positions[count++] = value;
            }
        }
        // If the search index uses the same bins, the search takes the same branches for nearly every row.
        return new Knots(Arrays.copyOf(positions, count), COUNT);
    }

    /** Gives the result of {@link Knots#bin} for all rows, faster. The second argument is the number of knots. */
    Bins bin(Knots.Amount amount, int knots) {
        // For cache locality, a bin's fields are adjacent: its start, its width, the two totals and the cross term.
        double[] sums = new double[FIELDS * COUNT];
        for (int k = 0; k < COUNT; k++) {
            double width = extremes[2 * k + 1] - extremes[2 * k];
            sums[FIELDS * k] = extremes[2 * k];
            sums[FIELDS * k + 1] = width > 0 ? width : 1;
        }
        for (int i = 0; i < values.length; i++) {
            int at = FIELDS * binOf(values[i]);
            double t = (values[i] - sums[at]) / sums[at + 1];
            double whole = amount.of(i);
            double upper = whole * t;
            sums[at + 2] += whole - upper;
            sums[at + 3] += upper;
            sums[at + 4] += upper * (1 - t);
        }
        double[] totals = new double[knots];
        double[] cross = new double[knots];
        for (int k = 0, knot = 0; k < COUNT; k++) {
            if (extremes[2 * k] <= extremes[2 * k + 1]) {
                cross[knot] = sums[FIELDS * k + 4];
                totals[knot++] = sums[FIELDS * k + 2];
            }
            if (extremes[2 * k] < extremes[2 * k + 1]) {
                totals[knot++] = sums[FIELDS * k + 3];
            }
        }
        return new Bins(totals, cross);
    }

    private int binOf(double value) {
        return Math.min(COUNT - 1, (int) ((value - min) * scale));
    }
}
