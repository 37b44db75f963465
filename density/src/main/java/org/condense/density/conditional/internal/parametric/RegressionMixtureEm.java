package org.condense.density.conditional.internal.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.Subsample;
import org.condense.density.internal.distribution.Mixture;

/** Fits a {@link RegressionMixture} with constant variances by EM, on the residuals from a single polynomial. */
final class RegressionMixtureEm {
    /** By judgement: a pilot need only show the width of the modes, and each further component costs six fits. */
    private static final int MOST_COMPONENTS = 3;
    /** A pilot has at most 23 parameters, which this many rows estimate well enough. */
    private static final int MOST_ROWS = 6000;
    private static final int MOST_ITERATIONS = 200;

    private final int degree;
    private final Polynomial base;
    private final double leastSd;
    private final double[] u;
    private final double[] residuals;
    private final double[] weights;
    private final double total;

    /** The log likelihood is the mean over the rows, up to a constant. */
    private record EmResult(RegressionMixture model, double logLikelihood) { }

    private RegressionMixtureEm(PolynomialTrend trend, Rows rows, int degree) {
        this.degree = degree;
        base = trend.fit(degree);
        leastSd = Pilots.LEAST_SD * trend.residualSd(degree);
        u = Arrays.stream(rows.predictor().values()).map(trend::standardise).toArray();
        residuals = IntStream.range(0, u.length)
            .mapToDouble(i -> rows.response().values()[i] - base.applyAsDouble(u[i])).toArray();
        weights = rows.weights();
        total = rows.rowWeights().total();
    }

    /** The best of every degree, and of every number of components that has three rows for each parameter. */
    static RegressionMixture byBic(PolynomialTrend trend) {
        Rows rows = trend.rows().pick(Subsample.of(trend.rows().size(), MOST_ROWS));
        double size = rows.rowWeights().effectiveSize();
        List<EmResult> fits = new ArrayList<>();
        for (int degree = 0; degree <= trend.highestDegree(); degree++) {
            for (int count = 1; count <= MOST_COMPONENTS && (count == 1 || size >= 3 * count * (degree + 3)); count++) {
                fits.add(new RegressionMixtureEm(trend, rows, degree).run(count));
            }
        }
        return fits.stream().min(Comparator.comparingDouble(fit -> -2 * size * fit.logLikelihood()
            + Math.log(size) * (fit.model().components().size() * (fit.model().degree() + 3) - 1))).orElseThrow()
            .model();
    }

    /** Starts from equal groups of the sorted residuals. */
    private EmResult run(int count) {
        Polynomial.Sums[] sums = emptySums(count);
        double passed = 0;
        for (int i : Ordering.of(residuals)) {
            sums[(int) (count * (passed + weights[i] / 2) / total)].add(u[i], residuals[i], weights[i]);
            passed += weights[i];
        }
        double last = Double.NEGATIVE_INFINITY;
        for (int iteration = 1; ; iteration++) {
            Execution.checkInterrupt();
            List<RegressionMixture.NormalRegression> normals = Arrays.stream(sums)
                .filter(each -> each.weight() > 1e-9 * total)
                .map(this::maximisation).toList();
            sums = emptySums(normals.size());
            double likelihood = expectation(normals, sums);
            if (likelihood - last < 1e-6 || iteration == MOST_ITERATIONS) {
                return new EmResult(new RegressionMixture(degree, normals.stream().map(normal ->
                    new RegressionMixture.NormalRegression(normal.weight(), base.plus(normal.mean()), normal.sd()))
                    .toList()),
                    likelihood);
            }
            last = likelihood;
        }
    }

    private RegressionMixture.NormalRegression maximisation(Polynomial.Sums sums) {
        Polynomial mean = sums.fit(degree);
        return new RegressionMixture.NormalRegression(sums.weight() / total, mean,
            Polynomial.of(Math.max(leastSd, Math.sqrt(sums.residualSquares(mean) / sums.weight()))));
    }

    /** Adds each row to each component's sums with its posterior probability, and returns the mean log likelihood. */
    private double expectation(List<RegressionMixture.NormalRegression> normals, Polynomial.Sums[] sums) {
        double[] sds = normals.stream().mapToDouble(normal -> normal.sd().applyAsDouble(0)).toArray();
        double[] logHeights = IntStream.range(0, sds.length)
            .mapToDouble(k -> Math.log(normals.get(k).weight() / sds[k]))
            .toArray();
        double[] terms = new double[sds.length];
        double likelihood = 0;
        for (int i = 0; i < u.length; i++) {
            for (int k = 0; k < terms.length; k++) {
                double z = (residuals[i] - normals.get(k).mean().applyAsDouble(u[i])) / sds[k];
                terms[k] = logHeights[k] - 0.5 * z * z;
            }
            likelihood += weights[i] * Mixture.softmax(terms);
            for (int k = 0; k < terms.length; k++) {
                sums[k].add(u[i], residuals[i], weights[i] * terms[k]);
            }
        }
        return likelihood / total;
    }

    private Polynomial.Sums[] emptySums(int count) {
        return IntStream.range(0, count).mapToObj(k -> new Polynomial.Sums(degree)).toArray(Polynomial.Sums[]::new);
    }
}
