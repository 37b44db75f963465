package org.condense.density.univariate;

import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Weights;

/** The sums over the observations that the criteria are made of, gathered node by node. */
final class Scores {
    private final Nodes nodes;
    private final Weights weights;
    private double meanLog;
    private double meanLogLeftOut;
    private double meanLeftOut;
    private double meanInfluence;
    private boolean spiked;

    Scores(Nodes nodes, Weights weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** The weight that stays on a node when one of its observations is left out; exactly 0 if that was all. */
    static double remainder(Nodes nodes, int node) {
        double rest = nodes.mass()[node] - nodes.observationWeights()[node];
        return Math.abs(rest) <= 1e-12 * nodes.observationWeights()[node] ? 0 : rest;
    }

    void add(int node, double logFit, double leftOut, double logLeftOut, double influence) {
        double share = nodes.mass()[node] / weights.total();
        meanLog += share * logFit;
        meanLeftOut += share * leftOut;
        meanLogLeftOut += share * logLeftOut;
        meanInfluence += share * influence;
    }

    /** Records that a spike at an observation was cut short, which would give AIC false minima. */
    void markSpiked() {
        spiked = true;
    }

    double meanLeftOut() {
        return meanLeftOut;
    }

    double degreesOfFreedom() {
        return weights.effectiveSize() * meanInfluence;
    }

    double lcv() {
        return -2 * weights.effectiveSize() * meanLogLeftOut;
    }

    double aic() {
        return spiked ? Double.POSITIVE_INFINITY : -2 * weights.effectiveSize() * meanLog + 2 * degreesOfFreedom();
    }
}
