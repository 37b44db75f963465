package org.condense.bandwidth.internal;

import java.util.Arrays;

/**
 * The increasing positions that rows are binned on. Knots are observed values, about a step apart where data are
 * dense. Both ends of every gap wider than the step are knots, so gaps cost nothing, and isolated or discrete values
 * are not moved at all.
 */
public final class Knots {
    /** A cluster narrower than the step keeps about this many knots, enough for a polynomial. Not a round number. */
    private static final double KNOTS_IN_CLUSTER = 2.5 * Math.PI;

    private final double[] positions;
    private final double scale;
    /** For each of many equal buckets, the last knot before it. */
    private final int[] guide;

    public Knots(double[] positions) {
        this(positions, Math.min(4 * positions.length, 1 << 18) - 1);
    }

    /** With the range cut into this many cells for the search. */
    Knots(double[] positions, int cells) {
        this.positions = positions;
        int buckets = cells + 1;
        double range = positions[positions.length - 1] - positions[0];
        scale = range > Double.MIN_NORMAL * buckets ? (buckets - 1) / range : 0;
        guide = new int[buckets + 1];
        for (int k = 0, bucket = 1; bucket <= buckets; bucket++) {
            while (k + 1 < positions.length && bucket(positions[k + 1]) < bucket) {
                k++;
            }
            guide[bucket] = k;
        }
    }

    /** Those of the increasing values that serve as knots at the given step. The choice is symmetric in direction. */
    public static double[] thin(double[] values, double step) {
        double[] kept = new double[64];
        int count = 0;
        for (int first = 0, last; first < values.length; first = last + 1) {
            last = first;
            while (last + 1 < values.length && values[last + 1] - values[last] <= step) {
                last++;
            }
            double length = values[last] - values[first];
            double perUnit = 1 / Math.min(step, length / KNOTS_IN_CLUSTER);
            double centre = values[first] + length / 2;
            // Shifted to stay positive, so that a cast rounds down.
            double shift = Math.ceil(length * perUnit) + 0.5;
            long before = 0;
            for (int i = first; i <= last; i++) {
                // A value is kept when it is the nearest to a point of the lattice.
                long after = i == last ? -1
                    : (long) (((values[i] - centre) + (values[i + 1] - centre)) * 0.5 * perUnit + shift);
                if (i == first || after != before) {
                    kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count);
                    kept[count++] = values[i];
                }
                before = after;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** The shared array. */
    public double[] positions() {
        return positions;
    }

    /** The last knot at or below a value within the range of the knots. */
    public int locate(double value) {
        int bucket = bucket(value);
        int low = guide[bucket];
        int high = guide[bucket + 1];
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (positions[middle] <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The share of a value, located at the given knot, that goes to the next knot. */
    public double fraction(int knot, double value) {
        double offset = value - positions[knot];
        return offset > 0 ? offset / (positions[knot + 1] - positions[knot]) : 0;
    }

    /** The line through the values at the knots, at a point within their range. */
    public double interpolate(double[] atKnots, double value) {
        int knot = locate(value);
        double t = fraction(knot, value);
        return t == 0 ? atKnots[knot] : atKnots[knot] + t * (atKnots[knot + 1] - atKnots[knot]);
    }

    /**
     * Linear binning: shares each amount between the two knots around its value. The results for parts of the rows
     * add up to the result for all.
     */
    public Bins bin(double[] values, Amount amount, int from, int to) {
        double[] totals = new double[positions.length];
        double[] cross = new double[positions.length];
        for (int i = from; i < to; i++) {
            int knot = locate(values[i]);
            double t = fraction(knot, values[i]);
            double whole = amount.of(i);
            double upper = whole * t;
            totals[knot] += whole - upper;
            if (t > 0) {
                totals[knot + 1] += upper;
                cross[knot] += upper * (1 - t);
            }
        }
        return new Bins(totals, cross);
    }

    /** Bins on these knots what was binned on finer ones that include them. Nothing is lost by the two stages. */
    Bins rebin(double[] finer, Bins bins) {
        Bins coarse = bin(finer, i -> bins.totals()[i], 0, finer.length);
        for (int i = 0; i + 1 < finer.length; i++) {
            int knot = locate(finer[i]);
            double part = (finer[i + 1] - finer[i]) / (positions[knot + 1] - positions[knot]);
            coarse.cross()[knot] += bins.cross()[i] * part * part;
        }
        return coarse;
    }

    private int bucket(double value) {
        return (int) ((value - positions[0]) * scale);
    }

    /** What a row contributes to a sum. */
    @FunctionalInterface
    public interface Amount {
        double of(int row);
    }
}
