package org.condense.regression.internal;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Ordering;

/** The least bandwidth at which a local polynomial exists: degree + 2 distinct x need non-negligible weight. */
public final class Widening {
    private Widening() { }

    /**
     * The least bandwidth over the distance to the farthest value that a fit needs. By judgement, that value may lie 5
     * standard deviations out in a Gaussian kernel, or just inside the support of another.
     */
    public static double factor(Kernel kernel) {
        return kernel == Kernel.GAUSSIAN ? 0.2 : 1.05;
    }

    public static double least(double[] positions, Kernel kernel, int degree, double x) {
        return factor(kernel) * distance(positions, x, degree + 2);
    }

    /** The distance from x to the nearest distinct value of the given rank, among sorted positions. */
    public static double distance(double[] positions, double x, int rank) {
        int above = Ordering.countBelow(positions, x);
        int below = above - 1;
        double distance = 0;
        for (int found = 0; found < rank; found++) {
            if (below < 0 && above == positions.length) {
                throw new UnusableDataException("a local polynomial of degree " + (rank - 2) + " needs at least " + rank
                    + " distinct values of x, but got " + found + "; lower the degree or give more data");
            }
            if (below < 0 || (above < positions.length && positions[above] - x <= x - positions[below])) {
                double value = positions[above++];
                distance = value - x;
                if (above < positions.length && positions[above] == value) {
                    above = Ordering.countUpTo(positions, value);
                }
            } else {
                double value = positions[below--];
                distance = x - value;
                if (below >= 0 && positions[below] == value) {
                    below = Ordering.countBelow(positions, value) - 1;
                }
            }
        }
        return distance;
    }
}
