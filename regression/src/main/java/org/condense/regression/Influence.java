package org.condense.regression;

import org.condense.bandwidth.internal.Nodes;

/** The weights that an estimate gives to the mean responses of the nodes, from the node {@code from} on. */
final class Influence {
    private final Nodes nodes;
    private final int from;
    private final double[] weights;

    /** The weights are on the response's {@link NodeResponse#repeated} nodes; those of repeats are added up. */
    Influence(NodeResponse response, int from, double[] weights) {
        nodes = response.nodes();
        boolean repeats = response.repeated().nodes().size() > nodes.size();
        this.from = repeats ? 0 : from;
        this.weights = repeats ? new double[nodes.size()] : weights;
        for (int j = 0; repeats && j < weights.length; j++) {
            this.weights[(from + j) % nodes.size()] += weights[j];
        }
    }

    /** The standard error of the estimate on independent rows, divided by σ. */
    double norm() {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * weights[j] / nodes.mass()[from + j];
        }
        return Math.sqrt(sum);
    }

    /** The least x that has weight. */
    double low() {
        return nodes.positions()[from];
    }

    double high() {
        return nodes.positions()[from + weights.length - 1];
    }

    /** The coefficient of a row of weight 1 at an x from {@link #low} to {@link #high}. */
    double ofRowAt(double x) {
        int knot = nodes.knots().locate(x);
        double t = nodes.knots().fraction(knot, x);
        double here = weights[knot - from] / nodes.mass()[knot];
        return t == 0 ? here : here + t * (weights[knot + 1 - from] / nodes.mass()[knot + 1] - here);
    }
}
