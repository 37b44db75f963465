package org.condense.regression;

import java.util.function.Supplier;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Nodes;

/**
 * The response on a set of nodes: the broken line that fits the rows best, and their scatter about it. The residual
 * sum of squares of any curve through the nodes follows from the two without cancellation, however small the noise.
 */
final class NodeResponse {
    private final Nodes nodes;
    private final double[] values;
    private final double[] counts;
    private final Lazy<double[]> scatter;
    private final Lazy<double[][]> heavy;

    /** The heavy sums are each node's part of Σ w² e and of Σ w² e², for the residuals e about the broken line. */
    NodeResponse(Nodes nodes, double[] values, double[] counts, Supplier<double[]> scatter,
            Supplier<double[][]> heavy) {
        this.nodes = nodes;
        this.values = values;
        this.counts = counts;
        this.scatter = new Lazy<>(scatter);
        this.heavy = new Lazy<>(heavy);
    }

    Nodes nodes() {
        return nodes;
    }

    /** The broken line at each node, less the centre of y. On exact nodes it is the mean response. */
    double[] values() {
        return values;
    }

    /** The number of observations on each node. */
    double[] counts() {
        return counts;
    }

    /** Each node's part of the weighted sum of squares of the rows about the broken line. */
    double[] scatter() {
        return scatter.get();
    }

    /**
     * The share of a node's weight that one of its observations has. Where they differ in weight it is averaged as
     * cross-validation meets them: in proportion to their squared residuals about a curve this gap below the line.
     */
    double share(int node, double gap) {
        double mass = nodes.mass()[node];
        if (counts == nodes.mass() || nodes.single(node)) {
            return nodes.single(node) ? 1 : 1 / mass;
        }
        double squares = scatter()[node] + mass * gap * gap;
        double[][] sums = heavy.get();
        double unit = nodes.observationWeights()[node];
        double heavier = sums[1][node] + gap * (2 * sums[0][node] + gap * mass * unit);
        return Math.min(1, (squares > 0 ? heavier / squares : unit) / mass);
    }

    /** Each node's part of the residual sum of squares of a curve that lies these gaps below the broken line. */
    double[] squares(double[] gaps) {
        double[] squares = scatter().clone();
        double[] mass = nodes.mass();
        double[] cross = nodes.cross();
        for (int g = 0; g < gaps.length; g++) {
            squares[g] += mass[g] * gaps[g] * gaps[g];
            if (cross[g] > 0) {
                double half = 0.5 * cross[g] * (gaps[g + 1] - gaps[g]) * (gaps[g + 1] - gaps[g]);
                squares[g] -= half;
                squares[g + 1] -= half;
            }
        }
        return squares;
    }
}
