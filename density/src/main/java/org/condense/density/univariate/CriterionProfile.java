package org.condense.density.univariate;

import java.util.List;

/**
 * A criterion against the fitted degrees of freedom, which put different estimators on one axis. A flat curve, or
 * several minima of about one height, means that the data do not settle the bandwidth. Immutable.
 */
public final class CriterionProfile {
    private final DensityEstimator estimator;
    private final DensityCriterion criterion;
    private final List<Point> points;
    private final List<Point> minima;

    CriterionProfile(DensityEstimator estimator, DensityCriterion criterion, List<Point> points, List<Point> minima) {
        this.estimator = estimator;
        this.criterion = criterion;
        this.points = List.copyOf(points);
        this.minima = List.copyOf(minima);
    }

    /** Returns the kind of estimate. */
    public DensityEstimator estimator() {
        return estimator;
    }

    /** Returns the quantity. */
    public DensityCriterion criterion() {
        return criterion;
    }

    /** Returns the finite values of the scan, by increasing bandwidth. */
    public List<Point> points() {
        return points;
    }

    /** Returns the local minima, refined, by increasing bandwidth. */
    public List<Point> minima() {
        return minima;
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
