package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.Subsample;

/**
 * A mixture of polynomial regressions with constant shares and variances, fitted by EM.
 *
 * @param logLikelihood the mean over the rows, up to a constant
 */
record RegressionMixture(int degree, List<Line> lines, double logLikelihood) {
    private static final int MOST_LINES = 3;
    /** A pilot has at most 23 parameters, which this many rows settle well enough. */
    private static final int MOST_ROWS = 6000;
    private static final int MOST_ROUNDS = 200;

    record Line(double share, Polynomial mean, double sd) { }

    /** The best of every number of lines and every degree. */
    static RegressionMixture byBic(PolynomialTrend trend) {
        Rows rows = trend.rows().pick(Subsample.of(trend.rows().size(), MOST_ROWS));
        double size = rows.rowWeights().effectiveSize();
        List<RegressionMixture> fits = new ArrayList<>();
        for (int degree = 0; degree <= trend.highestDegree(); degree++) {
            for (int count = 1; count <= MOST_LINES && (count == 1 || size >= 3 * count * (degree + 3)); count++) {
                fits.add(new Em(trend, rows, degree).run(count));
            }
        }
        return fits.stream().min(Comparator.comparingDouble(fit -> -2 * size * fit.logLikelihood
            + Math.log(size) * (fit.lines.size() * (fit.degree + 3) - 1))).orElseThrow();
    }

    /** Works on the residuals from the single polynomial, in their standard deviations. */
    private static final class Em {
        private final int degree;
        private final Polynomial base;
        private final double unit;
        private final double[] u;
        private final double[] residuals;
        private final double[] weights;
        private final double total;

        Em(PolynomialTrend trend, Rows rows, int degree) {
            this.degree = degree;
            base = trend.fit(degree);
            unit = trend.residualSd(degree);
            u = Arrays.stream(rows.predictor().values()).map(trend::standardise).toArray();
            residuals = IntStream.range(0, u.length)
                .mapToDouble(i -> rows.response().values()[i] - base.applyAsDouble(u[i])).toArray();
            weights = rows.weights();
            total = rows.rowWeights().total();
        }

        RegressionMixture run(int count) {
            Polynomial.Sums[] sums = fresh(count);
            double passed = 0;
            for (int i : Ordering.of(residuals)) {
                sums[(int) (count * (passed + weights[i] / 2) / total)].add(u[i], residuals[i], weights[i]);
                passed += weights[i];
            }
            double last = Double.NEGATIVE_INFINITY;
            for (int round = 1; ; round++) {
                Execution.checkInterrupt();
                List<Line> lines = Arrays.stream(sums).filter(s -> s.weight() > 1e-9 * total).map(this::line).toList();
                sums = fresh(lines.size());
                double likelihood = share(lines, sums);
                if (likelihood - last < 1e-6 || round == MOST_ROUNDS) {
                    return new RegressionMixture(degree, lines.stream()
                        .map(line -> new Line(line.share(), base.plus(line.mean()), line.sd())).toList(), likelihood);
                }
                last = likelihood;
            }
        }

        private Line line(Polynomial.Sums sums) {
            Polynomial mean = sums.fit(degree);
            return new Line(sums.weight() / total, mean,
                Math.max(Pilots.LEAST_SD * unit, Math.sqrt(sums.residualSquares(mean) / sums.weight())));
        }

        /** Shares each row among the lines by its posterior, and returns the mean log likelihood. */
        private double share(List<Line> lines, Polynomial.Sums[] sums) {
            double[] logHeights = lines.stream().mapToDouble(line -> Math.log(line.share() / line.sd())).toArray();
            double[] terms = new double[logHeights.length];
            double likelihood = 0;
            for (int i = 0; i < u.length; i++) {
                double largest = Double.NEGATIVE_INFINITY;
                for (int k = 0; k < terms.length; k++) {
                    double z = (residuals[i] - lines.get(k).mean().applyAsDouble(u[i])) / lines.get(k).sd();
                    terms[k] = logHeights[k] - 0.5 * z * z;
                    largest = Math.max(largest, terms[k]);
                }
                double sum = 0;
                for (int k = 0; k < terms.length; k++) {
                    terms[k] = Math.exp(terms[k] - largest);
                    sum += terms[k];
                }
                for (int k = 0; k < terms.length; k++) {
                    sums[k].add(u[i], residuals[i], weights[i] * terms[k] / sum);
                }
                likelihood += weights[i] * (largest + Math.log(sum));
            }
            return likelihood / total;
        }

        private Polynomial.Sums[] fresh(int count) {
            return IntStream.range(0, count).mapToObj(k -> new Polynomial.Sums(degree)).toArray(Polynomial.Sums[]::new);
        }
    }
}
