package org.condense.density.conditional;

import java.util.List;
import java.util.OptionalDouble;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Arguments;
import org.condense.density.conditional.internal.selection.BandwidthProblem;

/**
 * What a {@link ConditionalSelector} is asked: to choose, for the Gaussian kernel, those bandwidths that are not fixed.
 * Immutable.
 */
public final class ConditionalProblem {
    private final BandwidthProblem problem;

    ConditionalProblem(BandwidthProblem problem) {
        this.problem = problem;
    }

    /**
     * Returns the rows to choose for, sorted by x and without far outliers. For an estimator with a mean curve, y holds
     * the residuals.
     */
    public Sample sample() {
        return problem.rows();
    }

    /** Returns the fixed bandwidths across x, one for each predictor, or none if they are to be chosen. */
    public List<Double> fixedA() {
        return problem.fixed().a().orElse(List.of());
    }

    /** Returns the fixed bandwidth along y, or none if it is to be chosen. */
    public OptionalDouble fixedB() {
        return problem.fixed().b();
    }

    /** Returns the problem with a fixed, one value for each predictor. */
    public ConditionalProblem withA(double... a) {
        Arguments.require(a.length == problem.predictors(), "the number of bandwidths a", "" + problem.predictors(),
            a.length);
        return new ConditionalProblem(problem.withA(a));
    }

    /** Returns the problem with b fixed. */
    public ConditionalProblem withB(double b) {
        return new ConditionalProblem(problem.withB(b));
    }

    BandwidthProblem internal() {
        return problem;
    }
}
