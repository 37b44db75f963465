package org.condense.density.univariate;

import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Weights;

/** The sums over the observations that the criteria are made of, gathered node by node. */
final class CriterionSums {
    private final Nodes nodes;
    private final Weights weights;
    private double meanLog;
    private double meanLogLeaveOneOut;
    private double meanLeaveOneOut;
    private double meanInfluence;
    private boolean spiked;

    CriterionSums(Nodes nodes, Weights weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** The weight that stays on a node when one of its observations is left out; exactly 0 if that was all. */
    static double weightWithoutOne(Nodes nodes, int node) {
        double left = nodes.mass()[node] - nodes.observationWeights()[node];
        return Math.abs(left) <= 1e-12 * nodes.observationWeights()[node] ? 0 : left;
    }

    void add(int node, double logFit, double leaveOneOut, double logLeaveOneOut, double influence) {
        double fraction = nodes.mass()[node] / weights.total();
        meanLog += fraction * logFit;
        meanLeaveOneOut += fraction * leaveOneOut;
        meanLogLeaveOneOut += fraction * logLeaveOneOut;
        meanInfluence += fraction * influence;
    }

    /** Records that the estimate was capped at an observation, which would give AIC false minima. */
    void markSpiked() {
        spiked = true;
    }

    double meanLeaveOneOut() {
        return meanLeaveOneOut;
    }

    double degreesOfFreedom() {
        return weights.effectiveSize() * meanInfluence;
    }

    double lcv() {
        return -2 * weights.effectiveSize() * meanLogLeaveOneOut;
    }

    double aic() {
        return spiked ? Double.POSITIVE_INFINITY : -2 * weights.effectiveSize() * meanLog + 2 * degreesOfFreedom();
    }
}
