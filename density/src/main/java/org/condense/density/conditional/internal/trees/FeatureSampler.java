package org.condense.density.conditional.internal.trees;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.condense.bandwidth.internal.Ordering;

/** Draws the features that a split may use, without replacement and in proportion to their weights. For one thread. */
final class FeatureSampler {
    private final double[] cumulative;
    private final boolean[] taken;
    private final SplittableRandom random;

    FeatureSampler(double[] weights, SplittableRandom random) {
        cumulative = weights.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        taken = new boolean[weights.length];
        this.random = random;
    }

    /** Makes every feature available again. */
    void reset() {
        Arrays.fill(taken, false);
    }

    /** Some feature must be left. If the one drawn was taken before, the next free one stands in for it. */
    int next() {
        int feature = Ordering.countBelow(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        while (taken[feature]) {
            feature = (feature + 1) % taken.length;
        }
        taken[feature] = true;
        return feature;
    }
}
