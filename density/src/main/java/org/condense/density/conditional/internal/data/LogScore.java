package org.condense.density.conditional.internal.data;

import org.condense.bandwidth.internal.Weights;

/** Adds up the leave-one-out log densities of y. For one thread. */
public final class LogScore {
    /** This fraction of one row's density is added to every density, so that no outlier can decide a bandwidth. */
    public static final double FLOOR = 0.001;

    private final ValidationPoints points;
    private final Weights weights;
    private final double floor;
    private double product = 1;
    private double sum;
    private int recorded = -1;

    public LogScore(ValidationPoints points) {
        this.points = points;
        weights = points.y().weights();
        floor = FLOOR / (weights.effectiveSize() * points.unit());
    }

    /** Counts a row, given the density of its standardised value. */
    public void add(int row, double standardDensity) {
        double density = points.unit() * (standardDensity * points.jacobian(row) + floor);
        recorded = points.record(row, density, recorded + 1);
        if (weights.given()) {
            sum += weights.at(row) * Math.log(density);
        } else {
            // Logarithms are slow, so densities are multiplied until the product nears overflow.
            product *= density;
            if (!(product > 1e-200 && product < 1e200)) {
                sum += Math.log(product);
                product = 1;
            }
        }
    }

    public double total() {
        return sum + Math.log(product);
    }
}
