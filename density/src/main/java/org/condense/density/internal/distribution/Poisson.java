package org.condense.density.internal.distribution;

import java.util.SplittableRandom;

/** Poisson counts, for resampling. */
public final class Poisson {
    private Poisson() { }

    /** By inversion, or above a mean of 30 from the normal approximation, which need not give a whole number. */
    public static double draw(double mean, SplittableRandom random) {
        if (mean > 30) {
            return mean + Math.sqrt(mean) * random.nextGaussian();
        }
        int count = 0;
        double term = Math.exp(-mean);
        for (double rest = random.nextDouble() - term; rest > 0 && term > 0; rest -= term) {
            term *= mean / ++count;
        }
        return count;
    }
}
