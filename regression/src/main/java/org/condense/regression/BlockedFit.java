package org.condense.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.condense.regression.internal.EquivalentKernel;

/**
 * The blocked polynomial fit from which the plug-in selectors start (Ruppert, Sheather and Wand 1995). Derivatives are
 * in units of the range of x.
 *
 * @param count the number of blocks, N
 * @param variance σ<sub>Q</sub>²
 * @param curvature θ<sub>A</sub>, the mean square of the derivative of order p + 1
 * @param product θ<sub>B</sub>, the mean product of the derivatives of orders p + 1 and p + 3
 * @param noiseFree whether the largest number of blocks fits exactly
 */
record BlockedFit(int count, double variance, double curvature, double product, boolean noiseFree) {
    /** N* of the paper, which also allows at most one block for every 20 observations. */
    static final int DEFAULT_MAX_BLOCKS = 5;
    private static final int MIN_BLOCK_SIZE = 20;
    /** Up to about this many rows, sorting costs no more than binning. */
    private static final int MAX_ROWS_TO_SORT = 40_000;
    /** Beyond that, these keep the error of binning small within each block. Chosen by judgement. */
    private static final int MIN_BINS = 4000;
    private static final int NODES_IN_BLOCK = 40;

    /** The fit, for local degree p, with the number of blocks that minimises Mallows' C<sub>p</sub>. */
    static BlockedFit of(RegressionData data, int degree, int maxBlocks) {
        double n = data.size();
        int top = (int) Math.max(1, Math.min(n / MIN_BLOCK_SIZE, maxBlocks));
        NodeResponse response = responseForBlocks(data, top);
        List<BlockedFit> feasible = new ArrayList<>();
        data.execution().map(top, k -> fit(data, response, degree, k + 1)).forEach(fit -> fit.ifPresent(feasible::add));
        BlockedFit finest = feasible.get(feasible.size() - 1);
        int terms = degree + 4;
        if (finest.variance * (n - terms * finest.count) <= data.roundingRss()) {
            return new BlockedFit(finest.count, finest.variance, finest.curvature, finest.product, true);
        }
        BlockedFit best = finest;
        double lowest = Double.POSITIVE_INFINITY;
        for (BlockedFit fit : feasible) {
            double mallows = fit.variance / finest.variance * (n - terms * fit.count) + 2.0 * terms * fit.count;
            if (mallows < lowest) {
                lowest = mallows;
                best = fit;
            }
        }
        return best;
    }

    /** The residual sum of squares of one polynomial through all the rows. */
    static double globalRss(RegressionData data, int degree) {
        NodeResponse response = data.exact();
        double[] residuals = new double[response.nodes().size()];
        solve(new PolynomialFit(degree), response, 0, residuals.length, residuals);
        return Residuals.total(response.squares(residuals));
    }

    /** The response on nodes so fine that every block has many, however skewed x is. */
    private static NodeResponse responseForBlocks(RegressionData data, int blocks) {
        if (data.rows().size() <= MAX_ROWS_TO_SORT) {
            return data.exact();
        }
        for (double step = data.x().range() / Math.max(MIN_BINS, NODES_IN_BLOCK * blocks); ; step /= 16) {
            NodeResponse response = data.at(step);
            // Rows spread evenly between two nodes have a mean t(1 − t) of 1/6.
            double between = 6 * Arrays.stream(response.nodes().cross()).max().orElseThrow();
            if (between <= data.size() / blocks / NODES_IN_BLOCK) {
                return response;
            }
        }
    }

    private static Optional<BlockedFit> fit(RegressionData data, NodeResponse response, int degree, int count) {
        double n = data.size();
        double[] x = response.nodes().positions();
        double[] residuals = new double[x.length];
        PolynomialFit fit = new PolynomialFit(degree + 3);
        double curvature = 0;
        double product = 0;
        double cumulative = 0;
        for (int block = 1, from = 0, to = 0; block <= count; block++, from = to) {
            int distinct = 0;
            double cut = block == count ? Double.POSITIVE_INFINITY : block * Math.floor(n / count);
            for (; to < x.length && (cumulative < cut || x[to] == x[to - 1]); to++) {
                cumulative += response.counts()[to];
                distinct += to == from || x[to] > x[to - 1] ? 1 : 0;
            }
            if (distinct < degree + 4 || n <= (degree + 4.0) * count) {
                return Optional.empty();
            }
            double rescale = data.x().range() / solve(fit, response, from, to, residuals);
            double[] taylor = new double[3];
            Arrays.setAll(taylor, k -> fit.coefficient(degree + 1 + k) * EquivalentKernel.factorial(degree + 1 + k)
                * Math.pow(rescale, degree + 1));
            for (int i = 0; i < to - from; i++) {
                double derivative = taylor[0] + fit.u[i] * (taylor[1] + fit.u[i] * taylor[2] / 2);
                curvature += fit.weight[i] / n * derivative * derivative;
                product += fit.weight[i] / n * derivative * taylor[2] * rescale * rescale;
            }
        }
        double rss = Math.max(0, Residuals.total(response.squares(residuals)));
        return Optional.of(new BlockedFit(count, rss / (n - (degree + 4.0) * count), curvature, product, false));
    }

    /** Fits the nodes in [from, to), writes their residuals, and returns the length that is the unit of u. */
    private static double solve(PolynomialFit fit, NodeResponse response, int from, int to, double[] residuals) {
        double[] x = response.nodes().positions();
        double half = (x[to - 1] - x[from]) / 2;
        fit.resize(to - from);
        for (int g = from; g < to; g++) {
            fit.u[g - from] = (x[g] - x[from]) / half - 1;
        }
        System.arraycopy(response.nodes().mass(), from, fit.weight, 0, to - from);
        System.arraycopy(response.values(), from, fit.response, 0, to - from);
        fit.solve();
        System.arraycopy(fit.residuals(), 0, residuals, from, to - from);
        return half;
    }
}
