package org.condense.regression;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.internal.Nodes;
import org.condense.regression.internal.LocalBandwidth;

/**
 * A fit at all its own observations: the residuals and the diagonal of the hat matrix. Each node is fitted from the
 * others and then put back, so that nothing cancels as the fit comes to interpolate.
 */
final class Residuals {
    /** A local bandwidth this many times the least is fitted on coarser nodes. */
    private static final double MUCH_WIDER = 4;

    private final NodeResponse response;
    private final double size;
    /** The broken line less the fit. */
    private final double[] gaps;
    /** The weight of the other nodes in the fit at each node. */
    private final double[] rest;
    /** Each node's part of the residual degrees of freedom, if they were asked for. */
    private final double[] freedom;
    private final double[] squares;
    private final double trace;

    private Residuals(Smoother smoother, NodeResponse on, DoubleUnaryOperator bandwidth, double least, boolean all) {
        response = on;
        size = smoother.data().size();
        Nodes nodes = on.nodes();
        gaps = new double[nodes.size()];
        rest = new double[nodes.size()];
        freedom = all ? new double[nodes.size()] : null;
        trace = smoother.sum(nodes.size(), (fit, g) -> {
            double h = bandwidth.applyAsDouble(nodes.positions()[g]);
            NodeResponse coarser = h > MUCH_WIDER * least ? smoother.fine(h) : on;
            return coarser.equals(on) ? putBack(fit.without(on, g, h), g)
                : take(fit.at(coarser, nodes.positions()[g], h), g);
        });
        squares = on.squares(gaps);
    }

    static Residuals of(Smoother smoother, NodeResponse on, double h) {
        return new Residuals(smoother, on, x -> h, h, false);
    }

    /** Also computes what {@link #freedom} and the variances need. */
    static Residuals withFreedom(Smoother smoother, NodeResponse on, double h) {
        return new Residuals(smoother, on, x -> h, h, true);
    }

    static Residuals withFreedom(Smoother smoother, LocalBandwidth bandwidths) {
        return new Residuals(smoother, smoother.fine(bandwidths.least()), bandwidths::at, bandwidths.least(), true);
    }

    /** Returns the node's own weight. */
    private double putBack(LocalPolynomialFit others, int g) {
        double mass = response.nodes().mass()[g];
        double odds = mass * others.selfWeight();
        rest[g] = 1 / (1 + odds);
        gaps[g] = rest[g] * (response.values()[g] - others.coefficient(0));
        if (freedom != null) {
            freedom[g] = response.counts()[g] - 1 + rest[g] * rest[g] * (1 + mass * others.varianceFactor(0));
        }
        return odds * rest[g];
    }

    private double take(LocalPolynomialFit fit, int g) {
        double mass = response.nodes().mass()[g];
        double own = mass * fit.selfWeight();
        rest[g] = 1 - own;
        gaps[g] = response.values()[g] - fit.coefficient(0);
        freedom[g] = response.counts()[g] - 2 * own + mass * fit.varianceFactor(0);
        return own;
    }

    Nodes nodes() {
        return response.nodes();
    }

    /** The fit at each node, less the centre of y. */
    double[] fitted() {
        double[] fitted = response.values().clone();
        for (int g = 0; g < fitted.length; g++) {
            fitted[g] -= gaps[g];
        }
        return fitted;
    }

    /** ν1, the trace of the hat matrix. */
    double trace() {
        return trace;
    }

    double rss() {
        return Math.max(0, total(squares));
    }

    /** ν = n − 2ν1 + ν2. */
    double freedom() {
        return total(freedom);
    }

    double variance() {
        return rss() / freedom();
    }

    /** The mean of the variance over the range of x, rather than over the observations. */
    double varianceOverRange() {
        double[] x = nodes().positions();
        double sum = 0;
        double divisor = 0;
        for (int first = 0, end; first < x.length; first = end) {
            end = nodes().to(x[first]);
            double count = 0;
            for (int g = first; g < end; g++) {
                count += response.counts()[g];
            }
            double share = (x[Math.min(end, x.length - 1)] - x[Math.max(first - 1, 0)]) / count;
            for (int g = first; g < end; g++) {
                sum += share * squares[g];
                divisor += share * freedom[g];
            }
        }
        return Math.max(0, sum) / divisor;
    }

    /** The variance and its degrees of freedom in each of some parts of x that hold about as many observations. */
    double[][] varianceInParts(int parts) {
        double[][] sums = new double[parts][2];
        double[] x = nodes().positions();
        double passed = 0;
        for (int g = 0, part = 0; g < x.length; passed += response.counts()[g++]) {
            part = g > 0 && x[g] == x[g - 1] ? part : Math.min(parts - 1, (int) (passed * parts / size));
            sums[part][0] += squares[g];
            sums[part][1] += freedom[g];
        }
        return Arrays.stream(sums).filter(sum -> sum[1] > 0)
            .map(sum -> new double[] {Math.max(0, sum[0]) / sum[1], sum[1]}).toArray(double[][]::new);
    }

    /** The mean squared residual, each times the penalty of its own leverage. With GCV this is cross-validation. */
    double pointwise(Penalty penalty) {
        double sum = 0;
        for (int g = 0; g < squares.length; g++) {
            double share = response.share(g, gaps[g]);
            double remainder = 1 - share + share * rest[g];
            double factor = penalty == Penalty.GCV ? 1 / (remainder * remainder) : penalty.factor(1 - remainder);
            if (Double.isInfinite(factor)) {
                return factor;
            }
            sum += squares[g] * factor;
        }
        return Math.max(0, sum) / size;
    }

    /** The mean squared residual times the penalty of the mean leverage. */
    double penalised(Penalty penalty) {
        return rss() / size * penalty.factor(trace / size);
    }

    static double total(double[] parts) {
        double sum = 0;
        for (double part : parts) {
            sum += part;
        }
        return sum;
    }
}
