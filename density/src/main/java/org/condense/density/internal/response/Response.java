package org.condense.density.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.EstimatedDistribution;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Density;

/**
 * How a variable was recorded. Every estimator fits one smooth curve; this says to which values, and what distribution
 * follows from that curve and the probabilities of the point masses.
 */
public sealed interface Response permits ContinuousResponse, DiscreteResponse, PeriodicResponse {
    /** The values whose probabilities are estimated apart from the curve, the most frequent first. */
    List<Double> masses();

    /** The bounds of the values that the curve is fitted to. */
    Bounds curveBounds();

    /** Bounds on every quantile, mode and end of a region. */
    Bounds range();

    /** The rows that the curve is fitted to, given those that lie at none of the masses, in canonical order. */
    Rows forCurve(Rows rest);

    EstimatedDistribution distribution(CurveEstimate curve, MassEstimate masses);

    /** The values whose probabilities are given with each prediction, from left to right. */
    default List<Double> reported() {
        return masses().stream().sorted().toList();
    }

    /** Whether the distribution is just the curve. */
    default boolean plain() {
        return false;
    }

    /** The density that a curve gives at y, before it is scaled to the probability that the masses leave. */
    default DoubleUnaryOperator heights(Density curve) {
        return curve::density;
    }

    /** The probability of the mass whose density is seen at y, or else that of the curve. */
    default double probabilityOfPart(double y, MassEstimate estimate) {
        return estimate.rest();
    }

    /** Whether an interval of a region holds the value. */
    default boolean holds(Interval interval, double y) {
        return interval.contains(y);
    }

    /** Tests whether a value is one of the masses. */
    default DoublePredicate atMass() {
        double[] masses = masses().stream().mapToDouble(Double::doubleValue).sorted().toArray();
        // Adding 0 turns −0 into 0.
        return value -> Arrays.binarySearch(masses, value + 0.0) >= 0;
    }

    /** The rows that lie at none of the masses. */
    default Rows rest(Rows rows) {
        double[] y = rows.variable().values();
        DoublePredicate atMass = atMass();
        return masses().isEmpty() ? rows : rows.filter(i -> !atMass.test(y[i]));
    }

    /** The rows with other values of their {@link Rows#variable variable}, which are plain numbers. */
    static Rows withVariable(Rows rows, double[] values) {
        Column column = Column.of(rows.variable().name(), values, rows.rowWeights());
        return rows.hasResponse() ? rows.withResponse(column) : rows.withPredictors(List.of(column));
    }
}
