package org.condense.density.conditional.internal.parametric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** A polynomial in a standardised x. */
public final class Polynomial implements DoubleUnaryOperator {
    private final double[] coefficients;

    private Polynomial(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** From the constant term up. */
    static Polynomial of(double... coefficients) {
        return new Polynomial(coefficients);
    }

    @Override
    public double applyAsDouble(double u) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * u + coefficients[k];
        }
        return sum;
    }

    /** The derivative at 0. */
    public double slope() {
        return coefficients.length > 1 ? coefficients[1] : 0;
    }

    Polynomial plus(Polynomial other) {
        double[] sum = Arrays.copyOf(coefficients, Math.max(coefficients.length, other.coefficients.length));
        for (int k = 0; k < other.coefficients.length; k++) {
            sum[k] += other.coefficients[k];
        }
        return new Polynomial(sum);
    }

    /** The power sums from which weighted least squares fits of every degree up to some limit follow, in one pass. */
    static final class Sums {
        private final double[] powers;
        private final double[] products;
        private double squares;

        Sums(int degree) {
            powers = new double[2 * degree + 1];
            products = new double[degree + 1];
        }

        void add(double u, double y, double weight) {
            double term = weight;
            for (int k = 0; k < products.length; k++) {
                powers[k] += term;
                products[k] += term * y;
                term *= u;
            }
            for (int k = products.length; k < powers.length; k++) {
                powers[k] += term;
                term *= u;
            }
            squares += weight * y * y;
        }

        double weight() {
            return powers[0];
        }

        /** Σ w u^k. */
        double power(int k) {
            return powers[k];
        }

        /** Σ w y u^k. */
        double product(int k) {
            return products[k];
        }

        /** The fit. A tiny ridge penalty keeps it finite where the rows do not determine it. */
        Polynomial fit(int degree) {
            int size = degree + 1;
            DMatrixRMaj normal = new DMatrixRMaj(size, size);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    normal.set(i, j, i == j ? powers[2 * i] * (1 + 1e-13) + Double.MIN_NORMAL : powers[i + j]);
                }
            }
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
            if (!solver.setA(normal)) {
                return fit(degree - 1);
            }
            DMatrixRMaj solution = new DMatrixRMaj(size, 1);
            solver.solve(new DMatrixRMaj(Arrays.copyOf(products, size)), solution);
            return new Polynomial(solution.data);
        }

        /** The weighted sum of squared residuals of a fit, but no less than its rounding error. */
        double residualSquares(Polynomial fit) {
            double sum = squares;
            for (int k = 0; k < fit.coefficients.length; k++) {
                sum -= fit.coefficients[k] * products[k];
            }
            return Math.max(sum, 1e-12 * squares);
        }
    }
}
