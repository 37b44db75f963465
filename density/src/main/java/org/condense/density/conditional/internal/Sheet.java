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
        double coordinate = lattice.coordinate(y);
        int column = (int) coordinate;
        double t = coordinate - column;
        values[column - 1] += weight * spline(0, t);
        values[column] += weight * spline(1, t);
        values[column + 1] += weight * spline(2, t);
        values[column + 2] += weight * spline(3, t);
        if (!used.get((column - 1) >> SHIFT) || !used.get((column + 2) >> SHIFT)) {
            mark(column - 1, column + 3);
        }
    }

    /** The columns around a coordinate, weighted by the same spline. */
    double read(int column, double w0, double w1, double w2, double w3) {
        return w0 * values[column - 1] + w1 * values[column] + w2 * values[column + 1] + w3 * values[column + 2];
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
        for (int s = 0, at = 0; s < profile.stretches.length; s += 2) {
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
        for (int j = smoother.from(); j < smoother.to(); j++) {
            if (smoother.weight(j) != 0) {
                add(profiles[j], factor * smoother.weight(j));
            }
        }
    }

    /** Becomes the other sheet convolved with the even filter whose taps from the middle out are given. */
    void convolve(Sheet source, double[] taps) {
        clear();
        int radius = taps.length - 1;
        double[] in = source.values;
        source.forEachStretch((from, to) -> {
            for (int column = from; column < to; column++) {
                double weight = in[column];
                if (weight != 0) {
                    int reach = Math.min(radius, Math.min(column, values.length - 1 - column));
                    values[column] += weight * taps[0];
                    for (int k = 1; k <= reach; k++) {
                        double part = weight * taps[k];
                        values[column - k] += part;
                        values[column + k] += part;
                    }
                }
            }
            mark(Math.max(0, from - radius), Math.min(values.length, to + radius));
        });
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
        for (int s = 0, at = 0; s < profile.stretches.length; s += 2) {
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

    /** Returns the contents, and clears the sheet. */
    Profile take() {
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
        return new Profile(count == stretches.length ? stretches : Arrays.copyOf(stretches, count), kept);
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
