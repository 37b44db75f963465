package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.BitSet;
import org.condense.bandwidth.internal.Normal;
import org.condense.regression.internal.LocalWeights;

/** A function of y being summed on a grid: a workspace for one thread. Work is done only where it is not 0. */
final class GridAccumulator {
    /** Columns are marked as used in blocks of 2³, which fill one cache line. */
    private static final int SHIFT = 3;
    private static final double SIXTH = 1.0 / 6;

    final YGrid yGrid;
    final double[] values;
    /** The blocks of columns that may be other than 0. */
    private final BitSet used = new BitSet();

    GridAccumulator(YGrid yGrid) {
        this.yGrid = yGrid;
        this.values = new double[((yGrid.size() >> SHIFT) + 1) << SHIFT];
    }

    /** The cubic B-spline's weight for the k-th of the four columns around a point t past the second. */
    static double spline(int k, double t) {
        double near = k < 2 ? t : 1 - t;
        return k == 0 || k == 3 ? (1 - near) * (1 - near) * (1 - near) * SIXTH
            : 4 * SIXTH + near * near * (0.5 * near - 1);
    }

    void clear() {
        forEachRange((from, to) -> Arrays.fill(values, from, to, 0));
        used.clear();
    }

    /**
     * Bins a weight at y with the cubic B-spline. Unlike linear binning, that adds the same variance, a third of the
     * step squared, wherever y falls, so a narrower Gaussian undoes it and the yGrid can be coarse.
     */
    void bin(double y, double weight) {
        bin(y, weight, null, 0);
    }

    /** The same, and with another weight on a second accumulator, if there is one. */
    void bin(double y, double weight, GridAccumulator second, double secondWeight) {
        double coordinate = yGrid.coordinate(y);
        int column = (int) coordinate;
        double t = coordinate - column;
        double w0 = spline(0, t);
        double w1 = spline(1, t);
        double w3 = spline(3, t);
        double w2 = 1 - w0 - w1 - w3;
        put(column, weight * w0, weight * w1, weight * w2, weight * w3);
        if (second != null) {
            second.put(column, secondWeight * w0, secondWeight * w1, secondWeight * w2, secondWeight * w3);
        }
    }

    private void put(int column, double w0, double w1, double w2, double w3) {
        // A column that holds something has been marked already.
        if (values[column - 1] == 0 || values[column + 2] == 0) {
            mark(column - 1, column + 3);
        }
        values[column - 1] += w0;
        values[column] += w1;
        values[column + 1] += w2;
        values[column + 2] += w3;
    }

    /** The columns around a coordinate, weighted by the same spline. */
    double read(int column, double w0, double w1, double w2, double w3) {
        return w0 * values[column - 1] + w1 * values[column] + w2 * values[column + 1] + w3 * values[column + 2];
    }

    /** The same at y, or 0 outside the yGrid. */
    double read(double y) {
        double coordinate = yGrid.coordinate(y);
        int column = (int) coordinate;
        double t = coordinate - column;
        return coordinate < 0 ? 0 : read(column, spline(0, t), spline(1, t), spline(2, t), spline(3, t));
    }

    /** Adds a normal density, out to the given number of standard deviations. */
    void addNormal(double mean, double sd, double weight, double reach) {
        double centre = yGrid.coordinate(mean);
        double width = sd / yGrid.step();
        int from = Math.max(0, (int) Math.ceil(centre - reach * width));
        int to = Math.min(yGrid.size(), (int) (centre + reach * width) + 1);
        // Neighbouring values of a Gaussian differ by a ratio that itself changes by a constant ratio.
        double value = weight * Normal.density((from - centre) / width) / sd;
        double ratio = Math.exp((centre - from - 0.5) / (width * width));
        double change = Math.exp(-1 / (width * width));
        for (int column = from; column < to; column++) {
            values[column] += value;
            value *= ratio;
            ratio *= change;
        }
        mark(from, to);
    }

    void add(GridFunction function, double weight) {
        double[] source = function.values;
        for (int s = 0, at = function.start(); s < function.ranges.length; s += 2) {
            int from = function.ranges[s];
            int length = function.ranges[s + 1] - from;
            for (int k = 0; k < length; k++) {
                values[from + k] += weight * source[at + k];
            }
            at += length;
            mark(from, from + length);
        }
    }

    /** Adds the fit that the smoother's current weights, times a factor, make of the nodes' functions. */
    void addFit(LocalWeights smoother, GridFunction[] functions, double factor) {
        int j = smoother.from();
        int first = values.length;
        int last = 0;
        for (; j + 3 < smoother.to() && functions[j].aligned; j += 4) {
            int from = values.length;
            int to = 0;
            for (int k = j; k < j + 4; k++) {
                from = Math.min(from, functions[k].ranges[0]);
                to = Math.max(to, functions[k].ranges[1]);
            }
            addFour(values, from, to, functions[j].values, factor * smoother.weight(j), functions[j + 1].values,
                factor * smoother.weight(j + 1), functions[j + 2].values, factor * smoother.weight(j + 2),
                functions[j + 3].values, factor * smoother.weight(j + 3));
            first = Math.min(first, from);
            last = Math.max(last, to);
        }
        if (first < last) {
            mark(first, last);
        }
        for (; j < smoother.to(); j++) {
            if (smoother.weight(j) != 0) {
                add(functions[j], factor * smoother.weight(j));
            }
        }
    }

    private static void addFour(double[] sum, int from, int to, double[] p, double wp, double[] q, double wq,
            double[] r, double wr, double[] s, double ws) {
        for (int c = from; c < to; c++) {
            sum[c] += (wp * p[c] + wq * q[c]) + (wr * r[c] + ws * s[c]);
        }
    }

    /** Sets this to the source convolved with an even filter, whose coefficients are given from the middle out. */
    void convolve(GridAccumulator source, double[] filter) {
        clear();
        int radius = filter.length - 1;
        double[] in = source.values;
        source.forEachRange((from, to) -> mark(Math.max(0, from - radius), Math.min(values.length, to + radius)));
        // The grid is padded, so only negligible values lie within the radius of its ends.
        int margin = (radius + 3) & -4;
        forEachRange((from, to) -> applyFilter(in, filter, values, Math.max(from, margin),
            Math.min(to, values.length - margin)));
    }

    /** Takes four columns at a time, so that the additions can overlap. */
    private static void applyFilter(double[] in, double[] filter, double[] out, int from, int to) {
        for (int c = from; c < to; c += 4) {
            double s0 = filter[0] * in[c];
            double s1 = filter[0] * in[c + 1];
            double s2 = filter[0] * in[c + 2];
            double s3 = filter[0] * in[c + 3];
            for (int k = 1; k < filter.length; k++) {
                s0 += filter[k] * (in[c - k] + in[c + k]);
                s1 += filter[k] * (in[c + 1 - k] + in[c + 1 + k]);
                s2 += filter[k] * (in[c + 2 - k] + in[c + 2 + k]);
                s3 += filter[k] * (in[c + 3 - k] + in[c + 3 + k]);
            }
            out[c] = s0;
            out[c + 1] = s1;
            out[c + 2] = s2;
            out[c + 3] = s3;
        }
    }

    /** Reflects what lies outside the grid's bounds back inside. */
    void reflect() {
        if (yGrid.bounds().any()) {
            forEachRange((from, to) -> {
                for (int column = from; column < Math.min(to, yGrid.size()); column++) {
                    double y = yGrid.position(column);
                    int image = yGrid.bounds().contains(y) || values[column] == 0 ? -1
                        : (int) Math.round(yGrid.coordinate(yGrid.bounds().reflect(y)));
                    if (image >= 0) {
                        values[image] += values[column];
                        values[column] = 0;
                        mark(image, image + 1);
                    }
                }
            });
        }
    }

    /** The integral of the product with a function. */
    double inner(GridFunction function) {
        double sum = 0;
        for (int s = 0, at = function.start(); s < function.ranges.length; s += 2) {
            for (int column = function.ranges[s]; column < function.ranges[s + 1]; column++) {
                sum += values[column] * function.values[at++];
            }
        }
        return sum * yGrid.step();
    }

    /** The integral of the product with another accumulator, or with itself. */
    double inner(GridAccumulator other) {
        double sum = 0;
        for (int block = used.nextSetBit(0); block >= 0; block = used.nextSetBit(block + 1)) {
            for (int column = block << SHIFT; column < (block + 1) << SHIFT; column++) {
                sum += values[column] * other.values[column];
            }
        }
        return sum * yGrid.step();
    }

    /** Returns the contents, {@link GridFunction#aligned aligned} or packed, and clears the accumulator. */
    GridFunction take(boolean aligned) {
        if (aligned) {
            GridFunction function = new GridFunction(new int[] {Math.max(0, used.nextSetBit(0)) << SHIFT,
                used.length() << SHIFT},
                values.clone(), true);
            clear();
            return function;
        }
        int[] ranges = new int[2];
        double[] kept = new double[used.cardinality() << SHIFT];
        int count = 0;
        int length = 0;
        for (int block = used.nextSetBit(0), end; block >= 0; block = used.nextSetBit(end)) {
            end = used.nextClearBit(block);
            ranges = count < ranges.length ? ranges : Arrays.copyOf(ranges, 2 * count);
            ranges[count++] = block << SHIFT;
            ranges[count++] = end << SHIFT;
            System.arraycopy(values, block << SHIFT, kept, length, (end - block) << SHIFT);
            length += (end - block) << SHIFT;
        }
        clear();
        return new GridFunction(count == ranges.length ? ranges : Arrays.copyOf(ranges, count), kept, false);
    }

    private void mark(int from, int to) {
        used.set(from >> SHIFT, ((to - 1) >> SHIFT) + 1);
    }

    private void forEachRange(RangeAction action) {
        for (int block = used.nextSetBit(0), end; block >= 0; block = used.nextSetBit(end)) {
            end = used.nextClearBit(block);
            action.apply(block << SHIFT, end << SHIFT);
        }
    }

    private interface RangeAction {
        void apply(int from, int to);
    }
}
