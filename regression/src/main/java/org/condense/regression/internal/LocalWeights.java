package org.condense.regression.internal;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Nodes;

/**
 * One row of a linear smoother: the weights l<sub>j</sub> that a fit at one point gives to the mean response of each
 * node. The response may be a number or a whole function of y. An instance is a workspace for one thread.
 */
public abstract sealed class LocalWeights permits LocalConstant, LocalPolynomial {
    final Nodes nodes;
    final Kernel kernel;
    /** The weights of the nodes from {@link #from} on. */
    double[] weights = new double[64];
    int from;
    int to;
    double bandwidth;
    double weightOfOthers;
    private double oneMinusLeverage;

    LocalWeights(Nodes nodes, Kernel kernel) {
        this.nodes = nodes;
        this.kernel = kernel;
    }

    /** A smoother of the given degree. At degree 0, Gaussian weights are cut off at the given number of bandwidths. */
    public static LocalWeights of(Nodes nodes, Kernel kernel, int degree, double reach) {
        return degree > 0 ? new LocalPolynomial(nodes, kernel, degree) : new LocalConstant(nodes, kernel, reach);
    }

    /** Computes the weights of the fit at any point. They sum to 1. */
    public abstract void at(double x, double h);

    /**
     * Computes the fit at a node in two parts: the leave-one-out fit, whose weights sum to 1, times {@link
     * #weightOfOthers()}, plus the node's own mean times the remaining weight. Residuals formed from these parts do not
     * suffer cancellation when the fit nearly interpolates.
     */
    public final void atNode(int node, double h) {
        leaveOneOut(node, h);
        double[] mass = nodes.mass();
        double[] cross = nodes.cross();
        // Binning splits a row between two nodes, and both parts add to its leverage.
        double below = node == 0 ? 0 : cross[node - 1];
        double fraction = nodes.single(node) ? 1 : nodes.observationWeights()[node] / mass[node];
        double kept = fraction * (1 - (below + cross[node]) / mass[node]);
        double viaNeighbours =
            fraction * weightOfOthers * (viaNeighbour(node - 1, below) + viaNeighbour(node + 1, cross[node]));
        oneMinusLeverage = (1 - kept) + kept * weightOfOthers - viaNeighbours;
    }

    /** Sets the weights of the leave-one-out fit, and {@link #weightOfOthers}. */
    abstract void leaveOneOut(int node, double h);

    public final Nodes nodes() {
        return nodes;
    }

    /** The first node with a weight. */
    public final int from() {
        return from;
    }

    /** One past the last node with a weight. */
    public final int to() {
        return to;
    }

    /** The weight of a node in [from, to). */
    public final double weight(int node) {
        return weights[node - from];
    }

    /** The bandwidth that was used: the one asked for, unless it had to be widened. */
    public final double bandwidth() {
        return bandwidth;
    }

    /** After {@link #atNode}: the total weight of the other nodes. */
    public final double weightOfOthers() {
        return weightOfOthers;
    }

    /** After {@link #atNode}: 1 − H<sub>ii</sub>, averaged over the node's observations. */
    public final double oneMinusLeverage() {
        return oneMinusLeverage;
    }

    /** The weighted sum of a value for each node. */
    public final double apply(double[] values) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += weights[j - from] * values[j];
        }
        return sum;
    }

    /** After {@link #at}: Σ l² over the observations, the inverse of the effective sample size. */
    public final double sumOfSquares() {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += weights[j - from] * weights[j - from] * nodes.observationWeights()[j] / nodes.mass()[j];
        }
        return sum;
    }

    /** Takes the nodes within the radius of x, with slack so that rounding cannot cut off the ends of a support. */
    final void window(double x, double radius) {
        from = nodes.from(Math.nextDown(x - radius * (1 + 1e-12)));
        to = nodes.to(Math.nextUp(x + radius * (1 + 1e-12)));
        if (weights.length < to - from) {
            weights = new double[2 * (to - from)];
        }
    }

    /** Scales the weights to sum to 1, and returns what they summed to. */
    final double normalise() {
        double sum = 0;
        for (int k = 0; k < to - from; k++) {
            sum += weights[k];
        }
        for (int k = 0; k < to - from && sum != 0; k++) {
            weights[k] /= sum;
        }
        return sum;
    }

    private double viaNeighbour(int neighbour, double cross) {
        return cross > 0 && neighbour >= from && neighbour < to ? cross * weight(neighbour) / nodes.mass()[neighbour]
            : 0;
    }
}
