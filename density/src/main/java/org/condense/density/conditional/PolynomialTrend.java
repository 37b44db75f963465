package org.condense.density.conditional;

import java.util.stream.IntStream;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/** The least squares polynomials of y in u, the standardised x, up to degree 5. */
final class PolynomialTrend {
    static final int MOST_DEGREE = 5;

    private final Rows rows;
    private final double centre;
    private final double perUnit;
    private final Polynomial line;
    /** Of the residuals from the line, so that a steep trend does not cancel. */
    private final Lazy<Polynomial.Sums> sums = new Lazy<>(() -> residualSums(MOST_DEGREE));
    private final Lazy<Pilots> pilots = new Lazy<>(() -> new Pilots(this));

    PolynomialTrend(Rows rows) {
        this.rows = rows;
        centre = rows.predictor().mean();
        perUnit = 1 / rows.predictor().sd();
        Polynomial.Sums first = new Polynomial.Sums(1);
        double[] x = rows.predictor().values();
        double[] y = rows.response().values();
        Weights weights = rows.rowWeights();
        for (int i = 0; i < x.length; i++) {
            first.add(standardise(x[i]), y[i], weights.at(i));
        }
        line = first.fit(1);
    }

    /** Refuses a y whose residuals, with this standard deviation, are no more than rounding. */
    static void requireNoise(Rows rows, double residualSd, String curve) {
        Column x = rows.predictor();
        Column y = rows.response();
        double rounding = Math.ulp(Math.max(-x.min(), x.max())) / x.sd() + Math.ulp(Math.max(-y.min(), y.max()))
            / y.sd();
        if (residualSd <= (2e-6 + rounding) * y.sd()) {
            throw new UnusableDataException(y.name() + " is " + curve + " of "
                + String.join(" and ", rows.names().subList(0, rows.predictors()))
                + ", so it has no spread to estimate; fit the curve by regression instead");
        }
    }

    Rows rows() {
        return rows;
    }

    double standardise(double x) {
        return (x - centre) * perUnit;
    }

    double lowest() {
        return standardise(rows.predictor().min());
    }

    double highest() {
        return standardise(rows.predictor().max());
    }

    Polynomial line() {
        return line;
    }

    /** The root mean square of the residuals from the line, at the cost of one light pass. */
    double lineSpread() {
        Polynomial.Sums light = residualSums(1);
        return Math.sqrt(light.residualSquares(light.fit(1)) / light.weight());
    }

    Polynomial fit(int degree) {
        return degree == 0 ? constant() : line.plus(sums.get().fit(degree));
    }

    /** The highest degree that leaves the residuals some freedom. */
    int highestDegree() {
        return (int) Math.max(0, Math.min(MOST_DEGREE, Math.min(rows.predictor().ties().distinct() - 1, size() - 4)));
    }

    int degreeByAic() {
        return IntStream.rangeClosed(0, highestDegree()).reduce((best, d) -> aic(d) < aic(best) ? d : best)
            .orElseThrow();
    }

    double aic(int degree) {
        return size() * Math.log(meanSquare(degree)) + 2 * (degree + 2);
    }

    double residualSd(int degree) {
        return Math.sqrt(meanSquare(degree) * size() / Math.max(1, size() - degree - 1));
    }

    Pilots pilots() {
        return pilots.get();
    }

    double size() {
        return rows.rowWeights().effectiveSize();
    }

    private double meanSquare(int degree) {
        if (degree == 0) {
            return Math.pow(rows.response().sd(), 2) * (size() - 1) / size();
        }
        return sums.get().residualSquares(sums.get().fit(degree)) / sums.get().weight();
    }

    private Polynomial constant() {
        Polynomial.Sums one = new Polynomial.Sums(0);
        one.add(0, rows.response().mean(), 1);
        return one.fit(0);
    }

    private Polynomial.Sums residualSums(int degree) {
        Polynomial.Sums result = new Polynomial.Sums(degree);
        double[] x = rows.predictor().values();
        double[] y = rows.response().values();
        Weights weights = rows.rowWeights();
        for (int i = 0; i < x.length; i++) {
            double u = standardise(x[i]);
            result.add(u, y[i] - line.applyAsDouble(u), weights.at(i));
        }
        return result;
    }
}
