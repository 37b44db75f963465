package org.condense.density.conditional.internal.parametric;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Criterion;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Search;

/**
 * A polynomial mean with the standard deviation level + slope · u, in the standardised x.
 *
 * @param constrained whether the slope was limited, to keep the standard deviation positive across the data
 */
public record LinearSd(Polynomial mean, double level, double slope, boolean constrained) {
    private static final int MOST_ITERATIONS = 200;

    /**
     * Alternates between fitting the variance to the squared residuals and the mean by weighted least squares. Empty
     * if that does not converge.
     *
     * @param steepest the largest ratio between the standard deviations at the two ends of x
     */
    public static Optional<LinearSd> fit(PolynomialTrend trend, int degree, double steepest) {
        LinearSd fit = around(trend, trend.fit(degree), steepest);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Execution.checkInterrupt();
            LinearSd last = fit;
            fit = around(trend, last.reweighted(trend, degree), steepest);
            if (Math.hypot(fit.level - last.level, fit.slope - last.slope) < 1e-6 * last.level) {
                return Optional.of(fit);
            }
        }
        return Optional.empty();
    }

    public double at(double u) {
        return level + slope * u;
    }

    private Polynomial reweighted(PolynomialTrend trend, int degree) {
        Rows rows = trend.rows();
        Polynomial.Sums sums = new Polynomial.Sums(degree);
        for (int i = 0; i < rows.size(); i++) {
            double u = trend.standardise(rows.predictor().values()[i]);
            sums.add(u, rows.response().values()[i] - mean.applyAsDouble(u),
                rows.rowWeights().at(i) * level * level / (at(u) * at(u)));
        }
        return mean.plus(sums.fit(degree));
    }

    /** Minimises Σ w (r² − sd²)². For a given ratio of the sd at the two ends of x, the best level is explicit. */
    private static LinearSd around(PolynomialTrend trend, Polynomial mean, double steepest) {
        Rows rows = trend.rows();
        Polynomial.Sums sums = new Polynomial.Sums(2);
        double unit = rows.response().sd();
        for (int i = 0; i < rows.size(); i++) {
            double u = trend.standardise(rows.predictor().values()[i]);
            double residual = (rows.response().values()[i] - mean.applyAsDouble(u)) / unit;
            sums.add(u, residual * residual, rows.rowWeights().at(i));
        }
        DoubleUnaryOperator tilt = ratio -> (ratio - 1) / (trend.highest() - ratio * trend.lowest());
        DoubleUnaryOperator match = t -> sums.product(0) + t * (2 * sums.product(1) + t * sums.product(2));
        DoubleUnaryOperator norm = t -> sums.power(0)
            + t * (4 * sums.power(1) + t * (6 * sums.power(2) + t * (4 * sums.power(3) + t * sums.power(4))));
        Criterion misfit = (ratio, unused) -> -Math.pow(match.applyAsDouble(tilt.applyAsDouble(ratio)), 2)
            / norm.applyAsDouble(tilt.applyAsDouble(ratio));
        Candidate best = Search.over("", 1 / steepest, steepest, Execution.DEFAULT.withThreads(1)).withRatio(1.5)
            .minima(misfit).lowest(c -> true).orElseThrow();
        double t = tilt.applyAsDouble(best.bandwidth());
        double level = unit * Math.sqrt(match.applyAsDouble(t) / norm.applyAsDouble(t));
        return new LinearSd(mean, level, level * t, best.kind() != Candidate.Kind.INTERIOR);
    }
}
