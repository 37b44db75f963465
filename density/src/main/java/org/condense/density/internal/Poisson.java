package org.condense.density.internal;

import java.util.SplittableRandom;

/** Poisson counts, for resampling. */
public final class Poisson {
    private Poisson() { }

    /** By inversion; a large count is normal, which a sum over many neighbouring counts cannot tell apart. */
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
