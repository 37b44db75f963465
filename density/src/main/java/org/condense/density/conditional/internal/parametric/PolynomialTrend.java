package org.condense.density.conditional.internal.parametric;

import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/** The least squares polynomials of y in u, the standardised x, up to degree 5. */
public final class PolynomialTrend {
    /** As in Bashtannyk and Hyndman (2001). */
    private static final int MOST_DEGREE = 5;

    private final Rows rows;
    private final double centre;
    private final double perUnit;
    private final Polynomial line;
    /** The sums are of the residuals from the line, so that a steep trend does not cost precision. */
    private final Lazy<Polynomial.Sums> sums = new Lazy<>(() -> residualSums(MOST_DEGREE));

    public PolynomialTrend(Rows rows) {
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

    Rows rows() {
        return rows;
    }

    public double standardise(double x) {
        return (x - centre) * perUnit;
    }

    public double lowest() {
        return standardise(rows.predictor().min());
    }

    public double highest() {
        return standardise(rows.predictor().max());
    }

    public Polynomial line() {
        return line;
    }

    /** The root mean square of the residuals from the line, without the cost of the higher degrees. */
    public double lineSpread() {
        Polynomial.Sums light = residualSums(1);
        return Math.sqrt(light.residualSquares(light.fit(1)) / light.weight());
    }

    Polynomial fit(int degree) {
        return degree == 0 ? Polynomial.of(rows.response().mean()) : line.plus(sums.get().fit(degree));
    }

    /** The highest degree that leaves the residuals three degrees of freedom. */
    public int highestDegree() {
        return (int) Math.max(0, Math.min(MOST_DEGREE, Math.min(rows.predictor().ties().distinct() - 1, size() - 4)));
    }

    int degreeByAic() {
        return Ordering.argMax(highestDegree() + 1, degree -> -aic(degree));
    }

    public double aic(int degree) {
        return size() * Math.log(meanSquare(degree)) + 2 * (degree + 2);
    }

    public double residualSd(int degree) {
        return Math.sqrt(meanSquare(degree) * size() / Math.max(1, size() - degree - 1));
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
