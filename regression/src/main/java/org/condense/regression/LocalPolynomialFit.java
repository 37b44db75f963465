package org.condense.regression;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Nodes;
import org.condense.regression.internal.Widening;

/**
 * The local polynomial fit at one point, with the quantities that the criteria need. It is the inner loop of every
 * selector, and a workspace for one thread. Coefficients are those of powers of (x − point)/L, where L is the range of
 * x, so that high derivatives neither overflow nor underflow.
 */
final class LocalPolynomialFit {
    /** With this many entries for each unit, the series in {@link #gaussian} has an error below 1e-11. */
    private static final int TABLE_STEPS = 64;
    /** At this many ranges of x a kernel is flat over the data. Beyond it, the powers of u would underflow. */
    private static final double MAX_RELATIVE_BANDWIDTH = 1e8;
    /** exp(−k/TABLE_STEPS) up to the Gaussian kernel's reach, u²/2 = 50, and 0 in the last entry. */
    private static final double[] EXP_TABLE = new double[51 * TABLE_STEPS];

    static {
        for (int k = 0; k < EXP_TABLE.length - 1; k++) {
            EXP_TABLE[k] = Math.exp(-k / (double) TABLE_STEPS);
        }
    }

    private final Kernel kernel;
    private final int degree;
    private final double range;
    /** Kernel weights are relative to this, K(0). */
    private final double peak;
    /** Widening gives at least this kernel weight to each of the p + 2 nearest values. */
    private final double minKernelWeight;
    private final boolean exact;
    private final PolynomialFit fit;
    private double[] kernelWeights = new double[0];
    private NodeResponse response;
    private int from;
    private int size;
    private double bandwidth;

    LocalPolynomialFit(RegressionData data, Kernel kernel, int degree) {
        this.kernel = kernel;
        this.degree = degree;
        range = data.x().range();
        peak = kernel.density(0);
        minKernelWeight = kernel.density(1 / Widening.factor(kernel)) / peak;
        exact = data.execution().exact();
        fit = new PolynomialFit(degree);
    }

    LocalPolynomialFit at(NodeResponse on, double x, double h) {
        fill(on.repeated(), x, h);
        fit.solve();
        return this;
    }

    /** The leave-one-out fit at a node, with the window that the fit with the node would have. */
    LocalPolynomialFit without(NodeResponse on, int node, double h) {
        fill(on.repeated(), on.nodes().positions()[node], h);
        // On a circle, the node's repeats are left out with it.
        int turn = on.nodes().size();
        for (int g = Math.floorMod(node - from, turn); g < size; g += turn) {
            fit.weight[g] = 0;
        }
        fit.solve();
        return this;
    }

    double coefficient(int order) {
        return fit.coefficient(order) * scale(order);
    }

    /** K(0) [S⁻¹]₀₀: the leverage of an observation of weight 1 at the point. */
    double unitLeverage() {
        return fit.inverseAtOrigin();
    }

    /** V<sub>v</sub>, the variance of a coefficient divided by σ². */
    double varianceFactor(int order) {
        double[] influence = fit.influence(order);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += fit.weight[i] * kernelWeights[i] * influence[i] * influence[i];
        }
        return sum * scale(2 * order);
    }

    /** The bias of a coefficient, if the next two coefficients of the curve beyond the degree are those given. */
    double bias(int order, double next, double nextButOne) {
        double[] influence = fit.influence(order);
        double first = next / scale(degree + 1);
        double second = nextButOne / scale(degree + 2);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double term = fit.weight[i] * influence[i] * (first + second * fit.u[i]);
            for (int k = 0; k <= degree; k++) {
                term *= fit.u[i];
            }
            sum += term;
        }
        return sum * scale(order);
    }

    /** Fan and Gijbels' s², from the residuals about this one polynomial. */
    double localVariance() {
        double[] scatter = response.scatter();
        double[] cross = response.nodes().cross();
        double[] counts = response.counts();
        double[] residuals = fit.residuals();
        double squares = 0;
        for (int i = 0; i < size; i++) {
            squares += kernelWeights[i] * scatter[from + i] + fit.weight[i] * residuals[i] * residuals[i];
        }
        for (int i = 1; i < size; i++) {
            double step = residuals[i] - residuals[i - 1];
            squares -= 0.5 * (kernelWeights[i - 1] + kernelWeights[i]) * cross[from + i - 1] * step * step;
        }
        double[] leverage = fit.leverage();
        double freedom = 0;
        for (int i = 0; i < size; i++) {
            freedom += kernelWeights[i] * (counts[from + i] - Math.min(1, fit.weight[i] * leverage[i]));
        }
        // No leverage exceeds 1, and the p + 2 nearest values leave a degree of freedom. Rounding can break both.
        return Math.max(0, squares) / Math.max(freedom, minKernelWeight);
    }

    /** The residual squares criterion at the point. */
    double residualSquares() {
        double[] counts = response.counts();
        double weight = 0;
        double count = 0;
        for (int i = 0; i < size; i++) {
            weight += fit.weight[i];
            count += kernelWeights[i] * counts[from + i];
        }
        return localVariance() * (1 + (degree + 1) * varianceFactor(0) * weight / count);
    }

    /** exp(−u²/2) to eleven digits, from a table and a short series. It is faster than {@link Math#exp}. */
    private static double gaussian(double u) {
        double position = (0.5 * TABLE_STEPS) * u * u;
        int entry = Math.min((int) position, EXP_TABLE.length - 1);
        double offset = (entry - position) * (1.0 / TABLE_STEPS);
        return EXP_TABLE[entry] * (1 + offset * (1 + offset * (0.5 + offset * (1.0 / 6 + offset * (1.0 / 24)))));
    }

    private double scale(int order) {
        double scale = 1;
        for (int k = 0; k < order; k++) {
            scale *= range / bandwidth;
        }
        return scale;
    }

    private void fill(NodeResponse on, double x, double h) {
        response = on;
        Nodes nodes = on.nodes();
        double[] positions = nodes.positions();
        double needed = Widening.distance(positions, x, degree + 2);
        bandwidth = Math.max(Math.min(h, MAX_RELATIVE_BANDWIDTH * range), Widening.factor(kernel) * needed);
        double reach = kernel.reach();
        if (!exact) {
            // Cuts the kernel where weights are so small, beside those that the fit needs, that they matter less than
            // binning does. The cutoff, by judgement, grows with the degree because high powers of u stress the tails.
            double cutoff = 5.5 + 0.5 * degree;
            reach = Math.min(reach, Math.sqrt(cutoff * cutoff + (needed / bandwidth) * (needed / bandwidth)));
        }
        double radius = reach * bandwidth * (1 + 1e-12);
        from = nodes.from(Math.nextDown(x - radius));
        size = nodes.to(Math.nextUp(x + radius)) - from;
        fit.resize(size);
        if (kernelWeights.length < size) {
            kernelWeights = new double[fit.u.length];
        }
        System.arraycopy(on.values(), from, fit.response, 0, size);
        weigh(positions, nodes.mass(), x);
    }

    private void weigh(double[] positions, double[] mass, double x) {
        double[] u = fit.u;
        double[] weight = fit.weight;
        if (kernel == Kernel.GAUSSIAN && !exact) {
            double inverse = 1 / bandwidth;
            for (int i = 0; i < size; i++) {
                u[i] = (positions[from + i] - x) * inverse;
                kernelWeights[i] = gaussian(u[i]);
                weight[i] = kernelWeights[i] * mass[from + i];
            }
            return;
        }
        for (int i = 0; i < size; i++) {
            u[i] = (positions[from + i] - x) / bandwidth;
            kernelWeights[i] = kernel.density(u[i]) / peak;
            weight[i] = kernelWeights[i] * mass[from + i];
        }
    }
}
