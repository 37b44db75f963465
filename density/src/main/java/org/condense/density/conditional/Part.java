package org.condense.density.conditional;

import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.Shape;

/** One fitted estimator: the whole of a fit, or a component of a blend. */
interface Part {
    /** The density at one x, and its local sample size. */
    record Estimate(Shape shape, double size, boolean widened) { }

    ConditionalEstimator estimator();

    Selection selection();

    Adjustment adjustment();

    Estimate at(double[] x);

    /** The same bandwidths, mean curve and scale curve on other rows, such as a resample, sorted by x. */
    Part on(Rows otherRows);
}
