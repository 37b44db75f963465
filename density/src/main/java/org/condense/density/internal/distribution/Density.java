package org.condense.density.internal.distribution;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** A density with mass 1. Quantiles, modes and regions are derived from it in the same way for every estimator. */
public interface Density {
    double density(double y);

    default double logDensity(double y) {
        return Math.log(density(y));
    }

    double cdf(double y);

    double survival(double y);

    Bounds bounds();

    /**
     * Increasing points within the bounds that enclose all the mass that a double can tell, close enough together to
     * show every rise and fall of the density. A shared array.
     */
    double[] mesh();

    /** Whether the density has no kinks, so that any points as close as those of its mesh would serve as well. */
    default boolean smooth() {
        return false;
    }

    default double mean() {
        double origin = mesh()[0];
        return origin + expect(y -> y - origin);
    }

    default double variance() {
        double mean = mean();
        return expect(y -> (y - mean) * (y - mean));
    }

    default double draw(SplittableRandom random) {
        return quantile(random.nextDouble(Double.MIN_NORMAL, 1));
    }

    /** Upper quantiles come from the survival function, which keeps their precision. */
    default double quantile(double p) {
        DoubleUnaryOperator excess = p <= 0.5 ? y -> cdf(y) - p : y -> (1 - p) - survival(y);
        double[] mesh = mesh();
        int low = 0;
        int high = mesh.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (excess.applyAsDouble(mesh[middle]) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // The mesh ends where about 1e-17 of the mass is left; smaller tails lie within 200 steps beyond it.
        double beyond = low == 0 ? 200 * (mesh[high] - mesh[low]) : 0;
        return Roots.between(excess, bounds().clamp(mesh[low] - beyond), mesh[high]);
    }

    /** The integral of the squared density, by the two-point Gauss rule along the mesh. */
    default double roughness() {
        double[] sum = {0};
        Meshes.forEachGaussPoint(mesh(), smooth() ? 3 : 1, (y, weight) -> {
            double height = density(y);
            sum[0] += weight * height * height;
        });
        return sum[0];
    }

    /** The integral of the function times the density. */
    default double expect(DoubleUnaryOperator function) {
        double[] mesh = mesh();
        double sum = 0;
        for (int k = 1; k < mesh.length; k++) {
            sum += TabulatedDensity.integrate(y -> function.applyAsDouble(y) * density(y), mesh[k - 1], mesh[k]);
        }
        return sum;
    }
}
