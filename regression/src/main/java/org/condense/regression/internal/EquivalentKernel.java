package org.condense.regression.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Lazy;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The kernel K* by which a local polynomial of degree p estimates the coefficient of order v away from the boundary,
 * and the constants of the bandwidth rules that follow from it. They need p − v to be odd.
 */
public final class EquivalentKernel {
    /** With this rule and width of panel the constants match their closed forms to 1e-10, as the tests check. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20);
    private static final double MAX_PANEL_WIDTH = 4;
    private static final Map<String, EquivalentKernel> CACHE = new ConcurrentHashMap<>();

    private final Kernel kernel;
    private final int order;
    private final int degree;
    private final double[] polynomial;
    private final double roughness;
    private final Lazy<Double> varianceConstant = new Lazy<>(this::computeVarianceConstant);

    private EquivalentKernel(Kernel kernel, int order, int degree) {
        this.kernel = kernel;
        this.order = order;
        this.degree = degree;
        DMatrixRMaj moments = new DMatrixRMaj(degree + 1, degree + 1);
        Arrays.setAll(moments.data, at -> kernel.moment(at / (degree + 1) + at % (degree + 1)));
        DMatrixRMaj unit = new DMatrixRMaj(degree + 1, 1);
        unit.data[order] = 1;
        DMatrixRMaj solution = new DMatrixRMaj(degree + 1, 1);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(degree + 1);
        solver.setA(moments);
        solver.solve(unit, solution);
        polynomial = solution.data;
        roughness = 2 * integral(u -> at(u) * at(u), 0, kernel.reach());
    }

    public static EquivalentKernel of(Kernel kernel, int order, int degree) {
        return CACHE.computeIfAbsent(kernel + " " + order + " " + degree,
            key -> new EquivalentKernel(kernel, order, degree));
    }

    /** C<sub>v,p</sub>, the factor of the asymptotically optimal bandwidth. */
    public double plugInConstant() {
        return Math.pow(square(factorial(degree + 1)) * (2 * order + 1) * roughness
            / (2 * (degree + 1 - order) * square(moment(degree + 1))), 1.0 / (2 * degree + 3));
    }

    /** adj<sub>v,p</sub>, which turns the minimiser of the residual squares criterion into the optimal h. */
    public double adjustment() {
        double unexplained = kernel.moment(2 * degree + 2);
        for (int j = 0; j <= degree; j++) {
            unexplained -= kernel.moment(degree + 1 + j) * of(kernel, j, degree).moment(degree + 1);
        }
        return Math.pow((2 * order + 1) * roughness * unexplained / ((degree + 1 - order)
            * of(kernel, 0, degree).roughness * square(moment(degree + 1))), 1.0 / (2 * degree + 3));
    }

    /** C2, the factor of the pilot bandwidth for the curvature, which depends on the sign of θ<sub>B</sub>. */
    public double pilotConstant(double sign) {
        EquivalentKernel pilot = of(kernel, degree + 1, degree + 2);
        return Math.pow((sign < 0 ? 1 : degree + 1.5) * factorial(degree + 3) * factorial(degree + 1) * pilot.roughness
            / (2 * Math.abs(pilot.moment(degree + 3))), 1.0 / (2 * degree + 5));
    }

    /** C3, the factor of the pilot bandwidth for the variance, which does not depend on the order v. */
    public double varianceConstant() {
        return of(kernel, 0, degree).varianceConstant.get();
    }

    /** C4, which ties the pilot bandwidth to h in the equation of STE. */
    public double equationConstant(double sign) {
        return pilotConstant(sign) * Math.pow(plugInConstant(), -(2 * degree + 3.0) / (2 * degree + 5));
    }

    public static double factorial(int n) {
        return CombinatoricsUtils.factorialDouble(n);
    }

    private double at(double u) {
        double sum = 0;
        for (int k = degree; k >= 0; k--) {
            sum = sum * u + polynomial[k];
        }
        return sum * kernel.density(u);
    }

    private double moment(int power) {
        double sum = 0;
        for (int k = 0; k <= degree; k++) {
            sum += polynomial[k] * kernel.moment(power + k);
        }
        return sum;
    }

    private Double computeVarianceConstant() {
        double reach = kernel.reach();
        DoubleUnaryOperator squared = t -> square(convolution(t) - 2 * at(t));
        double total = 2 * (integral(squared, 0, reach) + integral(squared, reach, 2 * reach));
        return Math.pow(Math.pow(factorial(degree + 1) / moment(degree + 1), 4) * total / (2 * (degree + 1)),
            1.0 / (4 * degree + 5));
    }

    /** K* ∗ K* at t ≥ 0. The integrand is symmetric about t/2, and may have a kink at t. */
    private double convolution(double t) {
        DoubleUnaryOperator product = u -> at(u) * at(t - u);
        double kink = Math.min(t, kernel.reach());
        return 2 * (integral(product, t / 2, kink) + integral(product, kink, kernel.reach()));
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        int panels = (int) Math.ceil((to - from) / MAX_PANEL_WIDTH);
        double sum = 0;
        for (int k = 0; k < panels; k++) {
            double half = (to - from) / (2 * panels);
            double centre = from + (2 * k + 1) * half;
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                sum += half * RULE.getWeight(i) * function.applyAsDouble(centre + half * RULE.getPoint(i));
            }
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
