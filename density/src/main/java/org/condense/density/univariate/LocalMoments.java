package org.condense.density.univariate;

import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Normal;

/**
 * The total of the weights w<sub>j</sub> K(u<sub>j</sub>) about a point, and the mean and variance of u under them.
 * Gaussian weights are taken relative to that of the nearest node, so nothing underflows however far the data are.
 */
record LocalMoments(double logWeight, double mean, double variance) {
    private static final LocalMoments EMPTY = new LocalMoments(Double.NEGATIVE_INFINITY, 0, 0);
    private static final double LOG_PEAK = Math.log(Normal.PEAK);

    /** Over all nodes but the one left out, which is −1 for none. */
    static LocalMoments of(KernelWindow window, double x, int leftOut) {
        Nodes nodes = window.nodes();
        double[] positions = nodes.positions();
        double[] mass = nodes.mass();
        int nearest = nearest(nodes, x, leftOut);
        if (nearest < 0) {
            return EMPTY;
        }
        double h = window.h();
        double origin = (positions[nearest] - x) / h;
        boolean gaussian = window.gaussian();
        double reach = window.kernel().reach();
        double radius = h * (gaussian ? Math.sqrt(origin * origin + reach * reach) : reach);
        int to = Math.max(nearest + 1, nodes.to(x + radius));
        double total = 0;
        double first = 0;
        double second = 0;
        for (int j = Math.min(nearest, nodes.from(x - radius)); j < to; j++) {
            if (j != leftOut) {
                double d = (positions[j] - positions[nearest]) / h;
                double weight = mass[j] * (gaussian ? Math.exp(-Math.abs(d * (0.5 * d + origin)))
                    : window.kernel().density((positions[j] - x) / h));
                total += weight;
                first += weight * d;
                second += weight * d * d;
            }
        }
        if (!(total > 0)) {
            return EMPTY;
        }
        double shift = first / total;
        return new LocalMoments(Math.log(total) + (gaussian ? LOG_PEAK - 0.5 * origin * origin : 0), origin + shift,
            second / total - shift * shift);
    }

    boolean empty() {
        return !(logWeight > Double.NEGATIVE_INFINITY);
    }

    /** With a further weight at u = 0. */
    LocalMoments plus(double weight) {
        if (weight == 0) {
            return this;
        }
        double others = Math.exp(logWeight);
        double fraction = others / (others + weight);
        return new LocalMoments(Math.log(others + weight), fraction * mean,
            fraction * variance + fraction * (1 - fraction) * mean * mean);
    }

    private static int nearest(Nodes nodes, double x, int leftOut) {
        int above = nodes.from(x);
        int below = above - 1 == leftOut ? above - 2 : above - 1;
        above += above == leftOut ? 1 : 0;
        if (above >= nodes.size()) {
            return below;
        }
        return below >= 0 && x - nodes.positions()[below] < nodes.positions()[above] - x ? below : above;
    }
}
