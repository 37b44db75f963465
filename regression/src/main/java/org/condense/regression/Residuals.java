package org.condense.regression;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Series;
import org.condense.regression.internal.LocalBandwidth;

/**
 * The residuals and leverages of a fit at its own observations. Both are derived from the leave-one-out fit at each
 * node, which avoids cancellation when the fit nearly interpolates.
 */
final class Residuals {
    /** Where a variable bandwidth is this many times its least, coarser nodes save time. Chosen by judgement. */
    private static final double MUCH_WIDER = 4;

    private final NodeResponse response;
    private final double size;
    /** The response at each node minus the fit. */
    private final double[] nodeResiduals;
    /** The weight of the other nodes in the fit at each node. */
    private final double[] weightOfOthers;
    /** Each node's part of the residual degrees of freedom, if they were asked for. */
    private final double[] freedom;
    private final double[] squares;
    private final double trace;

    private Residuals(Smoother smoother, NodeResponse on, DoubleUnaryOperator bandwidth, double least,
            boolean withFreedom) {
        response = on;
        size = smoother.data().size();
        Nodes nodes = on.nodes();
        nodeResiduals = new double[nodes.size()];
        weightOfOthers = new double[nodes.size()];
        freedom = withFreedom ? new double[nodes.size()] : null;
        trace = smoother.sum(nodes.size(), (fit, g) -> {
            double h = bandwidth.applyAsDouble(nodes.positions()[g]);
            NodeResponse coarser = h > MUCH_WIDER * least ? smoother.fine(h) : on;
            return coarser.equals(on) ? fromLeaveOneOut(fit.without(on, g, h), g)
                : fromFullFit(fit.at(coarser, nodes.positions()[g], h), g);
        });
        squares = on.squares(nodeResiduals);
    }

    static Residuals of(Smoother smoother, NodeResponse on, double h) {
        return new Residuals(smoother, on, x -> h, h, false);
    }

    /** Also computes what {@link #degreesOfFreedom} and the variances need. */
    static Residuals withDegreesOfFreedom(Smoother smoother, LocalBandwidth bandwidths) {
        return new Residuals(smoother, smoother.fine(bandwidths.least()), bandwidths::at, bandwidths.least(), true);
    }

    /** Stores the node's residual, and returns its leverage. */
    private double fromLeaveOneOut(LocalPolynomialFit others, int g) {
        double mass = response.nodes().mass()[g];
        double odds = mass * others.unitLeverage();
        weightOfOthers[g] = 1 / (1 + odds);
        nodeResiduals[g] = weightOfOthers[g] * (response.values()[g] - others.coefficient(0));
        if (freedom != null) {
            freedom[g] = response.counts()[g] - 1
                + weightOfOthers[g] * weightOfOthers[g] * (1 + mass * others.varianceFactor(0));
        }
        return odds * weightOfOthers[g];
    }

    private double fromFullFit(LocalPolynomialFit fit, int g) {
        double mass = response.nodes().mass()[g];
        double leverage = mass * fit.unitLeverage();
        weightOfOthers[g] = 1 - leverage;
        nodeResiduals[g] = response.values()[g] - fit.coefficient(0);
        freedom[g] = response.counts()[g] - 2 * leverage + mass * fit.varianceFactor(0);
        return leverage;
    }

    Nodes nodes() {
        return response.nodes();
    }

    /** The fit at each node, less the centre of y. */
    double[] fitted() {
        return IntStream.range(0, squares.length).mapToDouble(g -> response.values()[g] - nodeResiduals[g]).toArray();
    }

    /** The residuals in the order of x. This sorts. */
    Series alongX(Rows rows) {
        return response.residualsAlongX(rows.sorted(), fitted());
    }

    /** ν1, the trace of the hat matrix. */
    double trace() {
        return trace;
    }

    double rss() {
        return Math.max(0, total(squares));
    }

    /** ν = n − 2ν1 + ν2. */
    double degreesOfFreedom() {
        return total(freedom);
    }

    /** n − ν, the degrees of freedom that the curve takes from the residuals. */
    double spent() {
        return size - degreesOfFreedom();
    }

    double variance() {
        return rss() / degreesOfFreedom();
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
            double fraction = (x[Math.min(end, x.length - 1)] - x[Math.max(first - 1, 0)]) / count;
            for (int g = first; g < end; g++) {
                sum += fraction * squares[g];
                divisor += fraction * freedom[g];
            }
        }
        return Math.max(0, sum) / divisor;
    }

    /** The variance and its degrees of freedom in groups of consecutive x with about equally many observations. */
    double[][] varianceInGroups(int groups) {
        double[][] sums = new double[groups][2];
        double[] x = nodes().positions();
        double cumulative = 0;
        for (int g = 0, group = 0; g < x.length; cumulative += response.counts()[g++]) {
            group = g > 0 && x[g] == x[g - 1] ? group : Math.min(groups - 1, (int) (cumulative * groups / size));
            sums[group][0] += squares[g];
            sums[group][1] += freedom[g];
        }
        return Arrays.stream(sums).filter(sum -> sum[1] > 0)
            .map(sum -> new double[] {Math.max(0, sum[0]) / sum[1], sum[1]}).toArray(double[][]::new);
    }

    /** The mean squared residual, each times the penalty of its own leverage. With GCV this is cross-validation. */
    double pointwise(Penalty penalty) {
        double sum = 0;
        for (int g = 0; g < squares.length; g++) {
            double fraction = response.observationFraction(g, nodeResiduals[g]);
            double oneMinusLeverage = 1 - fraction + fraction * weightOfOthers[g];
            double factor = penalty == Penalty.GCV ? 1 / (oneMinusLeverage * oneMinusLeverage)
                : penalty.factor(1 - oneMinusLeverage);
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
