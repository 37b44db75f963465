package org.condense.bandwidth.internal;

import java.util.Arrays;

/**
 * Many equal cells over a column, whose knots are the least and the greatest value in each. A row then lies between
 * the knots of its own cell, so it is binned without a search.
 */
final class EqualBins {
    /** A prime, so that evenly spaced data seldom fall on the border of a cell. */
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
            int at = 2 * cell(value);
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
        // With the same cells to guide it, the search for a knot takes the same branches for nearly every row.
        return new Knots(Arrays.copyOf(positions, count), COUNT);
    }

    /** What {@link Knots#bin} gives for all the rows on these knots, of which there are so many. */
    Bins bin(Knots.Amount amount, int knots) {
        // All that a row touches lies together: its cell's start and width, the two totals, and the cross term.
        double[] sums = new double[FIELDS * COUNT];
        for (int k = 0; k < COUNT; k++) {
            double width = extremes[2 * k + 1] - extremes[2 * k];
            sums[FIELDS * k] = extremes[2 * k];
            sums[FIELDS * k + 1] = width > 0 ? width : 1;
        }
        for (int i = 0; i < values.length; i++) {
            int at = FIELDS * cell(values[i]);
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

    private int cell(double value) {
        return Math.min(COUNT - 1, (int) ((value - min) * scale));
    }
}
