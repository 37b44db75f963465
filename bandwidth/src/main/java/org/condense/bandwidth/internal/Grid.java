package org.condense.bandwidth.internal;

import java.util.Arrays;

/** Points at which to evaluate. */
public final class Grid {
    private Grid() { }

    /** At least two evenly spaced points. The last is exactly the upper end, whatever the rounding. */
    public static double[] even(double low, double high, int count) {
        double[] grid = new double[count];
        Arrays.setAll(grid, k -> k == count - 1 ? high : low + (high - low) * k / (count - 1));
        return grid;
    }
}
