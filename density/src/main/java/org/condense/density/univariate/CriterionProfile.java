package org.condense.density.univariate;

import java.util.List;

/**
 * A criterion against the fitted degrees of freedom, which put different estimators on one axis. A flat curve, or
 * several minima of about one height, means that the data do not settle the bandwidth.
 *
 * @param estimator the kind of estimate
 * @param criterion the quantity
 * @param points the finite values of the scan, by increasing bandwidth
 * @param minima the local minima, refined, by increasing bandwidth
 */
public record CriterionProfile(DensityEstimator estimator, DensityCriterion criterion, List<Point> points,
        List<Point> minima) {
    /** Copies the lists. */
    public CriterionProfile {
        points = List.copyOf(points);
        minima = List.copyOf(minima);
    }

    /**
     * One evaluation.
     *
     * @param bandwidth where it was made
     * @param degreesOfFreedom those of the estimate there
     * @param value the criterion there
     */
    public record Point(double bandwidth, double degreesOfFreedom, double value) { }
}
