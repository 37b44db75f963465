package org.condense.density.conditional;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.internal.Arguments;
import org.condense.density.Distribution;
import org.condense.density.conditional.internal.inference.ConditionalEstimate;

/**
 * The distributions of y at many points x, with answers as plain arrays that have one entry or row for each point.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * double[][] quantiles = fit.givenEach(50, 65, 80).quantiles(0.05, 0.5, 0.95);
 * }</pre>
 *
 * <p>Every answer equals that of {@link ConditionalFit#given}, and each call computes its own on the fit's threads. For
 * many thousands of values of one predictor, {@link ConditionalFit#predictor()} is faster.
 */
public final class ConditionalDistributions {
    private final ConditionalEstimate estimate;
    private final double[][] points;

    ConditionalDistributions(ConditionalEstimate estimate, double[][] rows) {
        this.estimate = estimate;
        points = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(points).forEach(estimate::requirePoint);
    }

    /** Returns the number of points. */
    public int size() {
        return points.length;
    }

    /** Returns the distribution at the point with this index, from 0. Its notes say how far to trust it. */
    public ConditionalDistribution get(int index) {
        double[] x = points[Arguments.between("index", index, 0, size() - 1)];
        return new Slice(x, estimate.given(x));
    }

    /** Returns the mean at each point. */
    public double[] means() {
        return column(Distribution::mean);
    }

    /** Returns the standard deviation at each point. */
    public double[] standardDeviations() {
        return column(Distribution::standardDeviation);
    }

    /** Returns, for each point, the quantile at each probability. */
    public double[][] quantiles(double... p) {
        return table(ConditionalPredictor.probabilities(p), distribution -> distribution::quantile);
    }

    /** Returns, for each point, the density at each value of y. */
    public double[][] densities(double... y) {
        return table(y, distribution -> distribution::density);
    }

    /** Returns, for each point, P(Y ≤ y) at each value of y. */
    public double[][] cdfs(double... y) {
        return table(y, distribution -> distribution::cdf);
    }

    private double[] column(ToDoubleFunction<Distribution> answer) {
        double[] answers = new double[size()];
        estimate.execution().forEach("predicting", size(), i -> answers[i] = answer.applyAsDouble(get(i)));
        return answers;
    }

    private double[][] table(double[] arguments, Function<Distribution, DoubleUnaryOperator> answer) {
        double[][] answers = new double[size()][];
        estimate.execution().forEach("predicting", size(), i -> answers[i] = Arrays.stream(arguments)
            .map(answer.apply(get(i))).toArray());
        return answers;
    }
}
