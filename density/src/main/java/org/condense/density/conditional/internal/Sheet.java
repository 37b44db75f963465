package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.condense.bandwidth.internal.Normal;
import org.condense.regression.internal.LocalWeights;

/** A function of y being built on a lattice: a workspace for one thread. Work is done only where it is not 0. */
final class Sheet {
    private static final int SHIFT = 3;
    private static final double SIXTH = 1.0 / 6;

    final Lattice lattice;
    final double[] values;
    /** The blocks of columns that may be other than 0. */
    private final BitSet used = new BitSet();

    Sheet(Lattice lattice) {
        this.lattice = lattice;
        this.values = new double[((lattice.size() >> SHIFT) + 1) << SHIFT];
    }

    /** The cubic B-spline's weight for the k-th of the four columns around a point t past the second. */
    static double spline(int k, double t) {
        double near = k < 2 ? t : 1 - t;
        return k == 0 || k == 3 ? (1 - near) * (1 - near) * (1 - near) * SIXTH
            : 4 * SIXTH + near * near * (0.5 * near - 1);
    }

    void clear() {
        forEachStretch((from, to) -> Arrays.fill(values, from, to, 0));
        used.clear();
    }

    /**
     * Bins a weight at y with the cubic B-spline. Unlike linear binning, that adds the same variance, a third of the
     * step squared, wherever y falls, so a narrower Gaussian undoes it and the lattice can be coarse.
     */
    void deposit(double y, double weight) {
        deposit(y, weight, null, 0);
    }

    /** The same, and with another weight on a second sheet, if there is one. */
    void deposit(double y, double weight, Sheet second, double secondWeight) {
        double coordinate = lattice.coordinate(y);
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

    /** The same at y, or 0 outside the lattice. */
    double read(double y) {
        double coordinate = lattice.coordinate(y);
        int column = (int) coordinate;
        double t = coordinate - column;
        return coordinate < 0 ? 0 : read(column, spline(0, t), spline(1, t), spline(2, t), spline(3, t));
    }

    /** Adds a normal density, out to the given number of standard deviations. */
    void addNormal(double mean, double sd, double weight, double reach) {
        double centre = lattice.coordinate(mean);
        double width = sd / lattice.step();
        int from = Math.max(0, (int) Math.ceil(centre - reach * width));
        int to = Math.min(lattice.size(), (int) (centre + reach * width) + 1);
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

    void add(Profile profile, double weight) {
        double[] source = profile.values;
        for (int s = 0, at = profile.start(); s < profile.stretches.length; s += 2) {
            int from = profile.stretches[s];
            int length = profile.stretches[s + 1] - from;
            for (int k = 0; k < length; k++) {
                values[from + k] += weight * source[at + k];
            }
            at += length;
            mark(from, from + length);
        }
    }

    /** Adds the fit that the smoother's current weights, times a factor, make of the nodes' profiles. */
    void addFit(LocalWeights smoother, Profile[] profiles, double factor) {
        int j = smoother.from();
        int first = values.length;
        int last = 0;
        for (; j + 3 < smoother.to() && profiles[j].aligned; j += 4) {
            int from = values.length;
            int to = 0;
            for (int k = j; k < j + 4; k++) {
                from = Math.min(from, profiles[k].stretches[0]);
                to = Math.max(to, profiles[k].stretches[1]);
            }
            addFour(values, from, to, profiles[j].values, factor * smoother.weight(j), profiles[j + 1].values,
                factor * smoother.weight(j + 1), profiles[j + 2].values, factor * smoother.weight(j + 2),
                profiles[j + 3].values, factor * smoother.weight(j + 3));
            first = Math.min(first, from);
            last = Math.max(last, to);
        }
        if (first < last) {
            mark(first, last);
        }
        for (; j < smoother.to(); j++) {
            if (smoother.weight(j) != 0) {
                add(profiles[j], factor * smoother.weight(j));
            }
        }
    }

    private static void addFour(double[] sum, int from, int to, double[] p, double wp, double[] q, double wq,
            double[] r, double wr, double[] s, double ws) {
        for (int c = from; c < to; c++) {
            sum[c] += (wp * p[c] + wq * q[c]) + (wr * r[c] + ws * s[c]);
        }
    }

    /** Becomes the other sheet convolved with the even filter whose taps from the middle out are given. */
    void convolve(Sheet source, double[] taps) {
        clear();
        int radius = taps.length - 1;
        double[] in = source.values;
        source.forEachStretch((from, to) -> mark(Math.max(0, from - radius), Math.min(values.length, to + radius)));
        // The lattice is padded, so nothing of note lies within the radius of its ends.
        int margin = (radius + 3) & -4;
        forEachStretch((from, to) -> filter(in, taps, values, Math.max(from, margin),
            Math.min(to, values.length - margin)));
    }

    /** Takes four columns at a time, so that no addition waits for the one before. */
    private static void filter(double[] in, double[] taps, double[] out, int from, int to) {
        for (int c = from; c < to; c += 4) {
            double s0 = taps[0] * in[c];
            double s1 = taps[0] * in[c + 1];
            double s2 = taps[0] * in[c + 2];
            double s3 = taps[0] * in[c + 3];
            for (int k = 1; k < taps.length; k++) {
                s0 += taps[k] * (in[c - k] + in[c + k]);
                s1 += taps[k] * (in[c + 1 - k] + in[c + 1 + k]);
                s2 += taps[k] * (in[c + 2 - k] + in[c + 2 + k]);
                s3 += taps[k] * (in[c + 3 - k] + in[c + 3 + k]);
            }
            out[c] = s0;
            out[c + 1] = s1;
            out[c + 2] = s2;
            out[c + 3] = s3;
        }
    }

    /** Folds what lies outside the lattice's bounds back in. */
    void fold() {
        if (lattice.bounds().any()) {
            forEachStretch((from, to) -> {
                for (int column = from; column < Math.min(to, lattice.size()); column++) {
                    double y = lattice.position(column);
                    int image = lattice.bounds().contains(y) || values[column] == 0 ? -1
                        : (int) Math.round(lattice.coordinate(lattice.bounds().fold(y)));
                    if (image >= 0) {
                        values[image] += values[column];
                        values[column] = 0;
                        mark(image, image + 1);
                    }
                }
            });
        }
    }

    /** The integral of the product with a profile. */
    double inner(Profile profile) {
        double sum = 0;
        for (int s = 0, at = profile.start(); s < profile.stretches.length; s += 2) {
            for (int column = profile.stretches[s]; column < profile.stretches[s + 1]; column++) {
                sum += values[column] * profile.values[at++];
            }
        }
        return sum * lattice.step();
    }

    /** The integral of the product with another sheet, or with itself. */
    double inner(Sheet other) {
        double sum = 0;
        for (int block = used.nextSetBit(0); block >= 0; block = used.nextSetBit(block + 1)) {
            for (int column = block << SHIFT; column < (block + 1) << SHIFT; column++) {
                sum += values[column] * other.values[column];
            }
        }
        return sum * lattice.step();
    }

    /** Returns the contents, {@link Profile#aligned aligned} or packed, and clears the sheet. */
    Profile take(boolean aligned) {
        if (aligned) {
            Profile profile = new Profile(new int[] {Math.max(0, used.nextSetBit(0)) << SHIFT, used.length() << SHIFT},
                values.clone(), true);
            clear();
            return profile;
        }
        int[] stretches = new int[2];
        double[] kept = new double[used.cardinality() << SHIFT];
        int count = 0;
        int length = 0;
        for (int block = used.nextSetBit(0), end; block >= 0; block = used.nextSetBit(end)) {
            end = used.nextClearBit(block);
            stretches = count < stretches.length ? stretches : Arrays.copyOf(stretches, 2 * count);
            stretches[count++] = block << SHIFT;
            stretches[count++] = end << SHIFT;
            System.arraycopy(values, block << SHIFT, kept, length, (end - block) << SHIFT);
            length += (end - block) << SHIFT;
        }
        clear();
        return new Profile(count == stretches.length ? stretches : Arrays.copyOf(stretches, count), kept, false);
    }

    private void mark(int from, int to) {
        used.set(from >> SHIFT, ((to - 1) >> SHIFT) + 1);
    }

    private void forEachStretch(Stretch action) {
        for (int block = used.nextSetBit(0), end; block >= 0; block = used.nextSetBit(end)) {
            end = used.nextClearBit(block);
            action.apply(block << SHIFT, end << SHIFT);
        }
    }

    private interface Stretch {
        void apply(int from, int to);
    }
}
