package org.condense.regression;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Nodes;
import org.condense.regression.internal.Widening;

/**
 * The local polynomial at one point, with all that the criteria ask of it. It is the hot loop of every selector, and a
 * workspace for one thread. Coefficients are those of powers of (x − point)/L, where L is the range of x, so that
 * high derivatives neither overflow nor underflow.
 */
final class LocalPolynomialFit {
    private static final int PIECES = 64;
    /** At this many ranges of x a kernel is flat over the data. Beyond it, the powers of u would underflow. */
    private static final double FLAT = 1e8;
    /** exp(−k/PIECES) as far as the Gaussian kernel reaches, and 0 beyond. */
    private static final double[] DECAY = new double[51 * PIECES];

    static {
        for (int k = 0; k < DECAY.length - 1; k++) {
            DECAY[k] = Math.exp(-k / (double) PIECES);
        }
    }

    private final Kernel kernel;
    private final int degree;
    private final double range;
    /** Kernel weights are relative to this, K(0). */
    private final double peak;
    /** Widening gives at least this kernel weight to each of the p + 2 nearest values. */
    private final double leastHeight;
    private final boolean exact;
    private final PolynomialFit fit;
    private double[] heights = new double[0];
    private NodeResponse response;
    private int from;
    private int size;
    private double bandwidth;

    LocalPolynomialFit(RegressionData data, Kernel kernel, int degree) {
        this.kernel = kernel;
        this.degree = degree;
        range = data.x().range();
        peak = kernel.density(0);
        leastHeight = kernel.density(1 / Widening.factor(kernel)) / peak;
        exact = data.execution().exact();
        fit = new PolynomialFit(degree);
    }

    LocalPolynomialFit at(NodeResponse on, double x, double h) {
        fill(on, x, h);
        fit.solve();
        return this;
    }

    /** The fit at a node from all the others, with the window that it would have with the node in. */
    LocalPolynomialFit without(NodeResponse on, int node, double h) {
        fill(on, on.nodes().positions()[node], h);
        fit.weight[node - from] = 0;
        fit.solve();
        return this;
    }

    double coefficient(int order) {
        return fit.coefficient(order) * scale(order);
    }

    /** K(0) [S⁻¹]₀₀: the weight in the estimate of an observation of weight 1 at the point. */
    double selfWeight() {
        return fit.inverseAtOrigin();
    }

    /** V<sub>v</sub>, the variance of a coefficient divided by σ². */
    double varianceFactor(int order) {
        double[] influence = fit.influence(order);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += fit.weight[i] * heights[i] * influence[i] * influence[i];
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
            squares += heights[i] * scatter[from + i] + fit.weight[i] * residuals[i] * residuals[i];
        }
        for (int i = 1; i < size; i++) {
            double step = residuals[i] - residuals[i - 1];
            squares -= 0.5 * (heights[i - 1] + heights[i]) * cross[from + i - 1] * step * step;
        }
        double[] leverage = fit.leverage();
        double freedom = 0;
        for (int i = 0; i < size; i++) {
            freedom += heights[i] * (counts[from + i] - Math.min(1, fit.weight[i] * leverage[i]));
        }
        // No leverage exceeds 1, and the p + 2 nearest values leave a degree of freedom. Rounding can break both.
        return Math.max(0, squares) / Math.max(freedom, leastHeight);
    }

    /** The residual squares criterion at the point. */
    double residualSquares() {
        double[] counts = response.counts();
        double weight = 0;
        double count = 0;
        for (int i = 0; i < size; i++) {
            weight += fit.weight[i];
            count += heights[i] * counts[from + i];
        }
        return localVariance() * (1 + (degree + 1) * varianceFactor(0) * weight / count);
    }

    /** exp(−u²/2) to eleven digits, from a table and four terms of its series: faster than the library's. */
    private static double bell(double u) {
        double place = (0.5 * PIECES) * u * u;
        int piece = Math.min((int) place, DECAY.length - 1);
        double rest = (piece - place) * (1.0 / PIECES);
        return DECAY[piece] * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24)))));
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
        bandwidth = Math.max(Math.min(h, FLAT * range), Widening.factor(kernel) * needed);
        double reach = kernel.reach();
        if (!exact) {
            // Weights that are tiny beside those of the values that the fit needs matter less than binning does.
            double beyond = 5.5 + 0.5 * degree;
            reach = Math.min(reach, Math.sqrt(beyond * beyond + (needed / bandwidth) * (needed / bandwidth)));
        }
        double radius = reach * bandwidth * (1 + 1e-12);
        from = nodes.from(Math.nextDown(x - radius));
        size = nodes.to(Math.nextUp(x + radius)) - from;
        fit.resize(size);
        if (heights.length < size) {
            heights = new double[fit.u.length];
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
                heights[i] = bell(u[i]);
                weight[i] = heights[i] * mass[from + i];
            }
            return;
        }
        for (int i = 0; i < size; i++) {
            u[i] = (positions[from + i] - x) / bandwidth;
            heights[i] = kernel.density(u[i]) / peak;
            weight[i] = heights[i] * mass[from + i];
        }
    }
}
