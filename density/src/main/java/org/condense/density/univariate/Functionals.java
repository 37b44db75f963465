package org.condense.density.univariate;

import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.KernelSums;
import org.condense.bandwidth.internal.Normal;

/**
 * Kernel estimates of ψ<sub>r</sub> = ∫ f<sup>(r)</sup> f, which plug-in selectors are made of. Lengths are in units of
 * σ = min(s, IQR/1.349), so that high powers cannot overflow and the units of the data cannot matter.
 */
final class Functionals {
    static final double NORMAL_IQR = 1.349;
    static final double ROOT_PI = Math.sqrt(Math.PI);
    /** The effective sample size is below this when one row has about four fifths of the weight. */
    private static final double LEAST_SIZE = 1.5;

    private final DensityProblem problem;
    private final double sigma;

    Functionals(DensityProblem problem) {
        this.problem = problem;
        this.sigma = problem.column().robustScale();
    }

    /** The even derivative of the given order of the standard normal density. */
    static double derivative(int order, double u) {
        double previous = 0;
        double hermite = 1;
        for (int r = 0; r < order; r++) {
            double next = u * hermite - r * previous;
            previous = hermite;
            hermite = next;
        }
        return hermite * Normal.density(u);
    }

    /** The interquartile range in the units of the data; where that is no use, the one of a normal distribution. */
    static double iqr(Column column) {
        return column.iqr() > 0 && !dominated(column) ? column.iqr() : NORMAL_IQR * column.sd();
    }

    /** Whether one row has most of the sampling weight. The quartiles then close in on it as its weight grows. */
    static boolean dominated(Column column) {
        return column.weights().effectiveSize() < LEAST_SIZE;
    }

    double iqr() {
        return iqr(problem.column()) / sigma;
    }

    double size() {
        return problem.data().size();
    }

    /** N to a power. */
    double size(double exponent) {
        return Math.pow(size(), exponent);
    }

    /** The bandwidth of the problem's kernel that stands for a Gaussian bandwidth of 1 here. */
    double unit() {
        return sigma * problem.factor();
    }

    double sigma() {
        return sigma;
    }

    /** The asymptotically best Gaussian bandwidth for a density with this ∫ f″². */
    double best(double roughness) {
        return roughness > 0 ? Math.pow(2 * ROOT_PI * size() * roughness, -0.2) : Double.POSITIVE_INFINITY;
    }

    /** S<sub>r</sub>(g), the mean over all pairs, on nodes fine enough for the bandwidth given last. */
    double withDiagonal(int order, double g, double binningBandwidth) {
        return pairs(u -> derivative(order, u), Kernel.GAUSSIAN.reach(), g, binningBandwidth) / Math.pow(g, order + 1);
    }

    /** O<sub>r</sub>(g), in which no observation is paired with itself. */
    double withoutDiagonal(int order, double g, double binningBandwidth) {
        return withDiagonal(order, g, binningBandwidth) - derivative(order, 0) / (size() * Math.pow(g, order + 1));
    }

    /** T<sub>r</sub>(g), with Sheather and Jones's divisor N(N − 1). */
    double sheatherJones(int order, double g, double binningBandwidth) {
        return withDiagonal(order, g, binningBandwidth) * size() / (size() - 1);
    }

    /** The mean over all pairs of a profile of their distance in units of g. */
    double pairs(DoubleUnaryOperator profile, double reach, double g, double binningBandwidth) {
        double total = problem.column().weights().total();
        return new KernelSums(problem.nodes(binningBandwidth * sigma), profile, reach, g * sigma)
            .pairs() / total / total;
    }
}
