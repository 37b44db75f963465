package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Ordering;

/** A density that is constant within half a unit of each of some consecutive whole numbers. */
public final class Histogram implements Density {
    private final double first;
    private final Bounds bounds;
    private final double[] heights;
    /** The probability before, and from, each cell. */
    private final double[] before;
    private final double[] after;

    /** The weights belong to first, first + 1, …, and are scaled to sum to 1. */
    public Histogram(double first, double[] weights) {
        this.first = first;
        int count = weights.length;
        bounds = new Bounds(first - 0.5, first + count - 0.5);
        double total = Arrays.stream(weights).sum();
        heights = Arrays.stream(weights).map(weight -> weight / total).toArray();
        before = new double[count + 1];
        after = new double[count + 1];
        for (int k = 0; k < count; k++) {
            before[k + 1] = before[k] + heights[k];
            after[count - 1 - k] = after[count - k] + heights[count - 1 - k];
        }
    }

    public double first() {
        return first;
    }

    /** The probability of each cell, in a shared array. */
    public double[] heights() {
        return heights;
    }

    /** The first whole number at whose upper edge the cdf reaches p. */
    public double cellOfQuantile(double p) {
        return first + Math.min(heights.length, Ordering.countBelow(before, p)) - 1;
    }

    @Override
    public double density(double y) {
        return bounds.contains(y) ? heights[cell(y)] : 0;
    }

    @Override
    public double cdf(double y) {
        int k = cell(y);
        return y >= bounds.upper() ? 1 : Math.min(1, before[k] + heights[k] * Math.max(0, y - first - k + 0.5));
    }

    @Override
    public double survival(double y) {
        int k = cell(y);
        return y <= bounds.lower() ? 1 : Math.min(1, after[k + 1] + heights[k] * Math.max(0, first + k + 0.5 - y));
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double[] mesh() {
        return IntStream.rangeClosed(-1, heights.length).mapToDouble(k -> bounds.clamp(first + k)).toArray();
    }

    private int cell(double y) {
        return (int) Math.max(0, Math.min(heights.length - 1, Math.floor(y - first + 0.5)));
    }
}
