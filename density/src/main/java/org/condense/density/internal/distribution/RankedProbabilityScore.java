package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.internal.Ordering;

/** The CRPS of an observation y: the integral of (F(t) − 1{t ≥ y})² over t (Matheson and Winkler 1976). */
public final class RankedProbabilityScore implements DoubleUnaryOperator {
    private final DoubleUnaryOperator cdf;
    private final double[] knots;
    /** The score of an observation at each knot. */
    private final double[] scores;

    /** The knots enclose all the mass, and include every jump of the cdf. */
    public RankedProbabilityScore(DoubleUnaryOperator cdf, double[] knots) {
        this.cdf = cdf;
        this.knots = knots;
        double[] below = new double[knots.length];
        double[] above = new double[knots.length];
        for (int k = 1; k < knots.length; k++) {
            int step = k;
            Meshes.forEachGaussPoint(new double[] {knots[k - 1], knots[k]}, 1, (t, weight) -> {
                double p = cdf.applyAsDouble(t);
                below[step] += weight * p * p;
                above[step - 1] += weight * (1 - p) * (1 - p);
            });
        }
        for (int k = 1; k < knots.length; k++) {
            below[k] += below[k - 1];
            above[knots.length - 1 - k] += above[knots.length - k];
        }
        scores = new double[knots.length];
        Arrays.setAll(scores, k -> below[k] + above[k]);
    }

    @Override
    public double applyAsDouble(double y) {
        int k = Ordering.countUpTo(knots, y) - 1;
        if (k < 0 || k == knots.length - 1) {
            return scores[Math.max(0, k)] + Math.abs(y - knots[Math.max(0, k)]);
        }
        double[] score = {scores[k]};
        Meshes.forEachGaussPoint(new double[] {knots[k], y}, 1,
            (t, weight) -> score[0] += weight * (2 * cdf.applyAsDouble(t) - 1));
        return Math.max(0, score[0]);
    }
}
