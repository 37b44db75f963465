package org.condense.regression;

import java.util.Arrays;

/**
 * Weighted least squares in polynomials that are orthogonal on the data (Forsythe 1957). Like QR it does not square
 * the condition number, and it takes one pass a degree. A workspace for one thread: fill the arrays, then solve.
 */
final class PolynomialFit {
    /** Positions, which should be centred and scaled. */
    double[] u = new double[0];
    double[] weight = new double[0];
    /** The response, which {@link #solve} overwrites. */
    double[] response = new double[0];

    private final int degree;
    /** The values of each orthogonal polynomial at the positions. */
    private final double[][] basis;
    /** The coefficients of each orthogonal polynomial in powers of u. */
    private final double[][] powers;
    private final double[] norms;
    private final double[] loadings;
    private double[] output = new double[0];
    private int size;

    PolynomialFit(int degree) {
        this.degree = degree;
        basis = new double[degree + 1][];
        powers = new double[degree + 1][degree + 1];
        powers[0][0] = 1;
        norms = new double[degree + 1];
        loadings = new double[degree + 1];
    }

    /** Makes room for this many points. */
    void resize(int points) {
        size = points;
        if (u.length < points) {
            int room = Math.max(points, u.length + u.length / 2);
            u = new double[room];
            weight = new double[room];
            response = new double[room];
            output = new double[room];
            Arrays.setAll(basis, k -> new double[room]);
            Arrays.fill(basis[0], 1);
        }
    }

    void solve() {
        double norm = 0;
        double centre = 0;
        double loading = 0;
        for (int i = 0; i < size; i++) {
            norm += weight[i];
            centre += weight[i] * u[i];
            loading += weight[i] * response[i];
        }
        norms[0] = norm;
        loadings[0] = loading / norm;
        centre /= norm;
        for (int k = 1; k <= degree; k++) {
            centre = addDegree(k, centre);
        }
    }

    /** Builds the polynomial of degree k by the three-term recurrence, and returns the centre for the next one. */
    private double addDegree(int k, double centre) {
        int older = Math.max(0, k - 2);
        double ratio = k == 1 ? 0 : norms[k - 1] / norms[older];
        double[] next = basis[k];
        double[] last = basis[k - 1];
        double[] before = basis[older];
        double lastLoading = loadings[k - 1];
        double norm = 0;
        double moment = 0;
        double loading = 0;
        for (int i = 0; i < size; i++) {
            double value = (u[i] - centre) * last[i] - ratio * before[i];
            double residual = response[i] - lastLoading * last[i];
            double weighted = weight[i] * value;
            next[i] = value;
            response[i] = residual;
            norm += weighted * value;
            moment += weighted * value * u[i];
            loading += weighted * residual;
        }
        norms[k] = norm;
        loadings[k] = loading / norm;
        for (int j = 0; j <= k; j++) {
            powers[k][j] = (j == 0 ? 0 : powers[k - 1][j - 1]) - centre * powers[k - 1][j] - ratio * powers[older][j];
        }
        return moment / norm;
    }

    /** The coefficient of u to the given power. */
    double coefficient(int order) {
        double sum = 0;
        for (int k = order; k <= degree; k++) {
            sum += loadings[k] * powers[k][order];
        }
        return sum;
    }

    /** The first diagonal element of the inverse of the moment matrix. */
    double inverseAtOrigin() {
        double sum = 0;
        for (int k = 0; k <= degree; k++) {
            sum += powers[k][0] * powers[k][0] / norms[k];
        }
        return sum;
    }

    /** The residuals, in an array that the next call of any method overwrites. */
    double[] residuals() {
        double[] last = basis[degree];
        for (int i = 0; i < size; i++) {
            output[i] = response[i] - loadings[degree] * last[i];
        }
        return output;
    }

    /** Each point's smoother weight in a coefficient, divided by its case weight; in the same array. */
    double[] influence(int order) {
        Arrays.fill(output, 0, size, 0);
        for (int k = order; k <= degree; k++) {
            double factor = powers[k][order] / norms[k];
            double[] values = basis[k];
            for (int i = 0; i < size; i++) {
                output[i] += factor * values[i];
            }
        }
        return output;
    }

    /** The leverage of each point, divided by its weight; in the same array. */
    double[] leverage() {
        Arrays.fill(output, 0, size, 0);
        for (int k = 0; k <= degree; k++) {
            double factor = 1 / norms[k];
            double[] values = basis[k];
            for (int i = 0; i < size; i++) {
                output[i] += factor * values[i] * values[i];
            }
        }
        return output;
    }
}
