package org.condense.density.conditional.internal.sums;

import org.condense.bandwidth.internal.Domain;

/**
 * The categorical kernels of Li and Racine. A row at the level of the point has weight 1. Any other has λ, or, if the
 * levels are ordered, λ to the power of the steps between them. So λ near 0 keeps the levels apart, and 1 pools them.
 */
final class LevelKernel {
    private LevelKernel() { }

    /** Adds −log of each row's weight to its sum. At a level that the data lack, all rows weigh the same. */
    static void addExponents(double[] sums, double[] values, Domain.Levels levels, double level, double lambda) {
        double perStep = levels.has(level) ? Math.max(0, -Math.log(lambda)) : 0;
        double farthest = levels.ordered() ? levels.names().size() : 1;
        for (int j = 0; perStep > 0 && j < sums.length; j++) {
            double steps = Math.abs(values[j] - level);
            sums[j] += perStep * (steps < farthest ? steps : farthest);
        }
    }
}
