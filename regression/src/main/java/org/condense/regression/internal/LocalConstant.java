package org.condense.regression.internal;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Nodes;

/**
 * Nadaraya-Watson weights. Gaussian weights are computed relative to the nearest node, so that they cannot all
 * underflow. A compact kernel whose window is empty is widened just past the nearest node.
 */
public final class LocalConstant extends LocalWeights {
    private final double reach;

    /** Gaussian weights below exp(−reach²/2) of the largest are dropped. */
    public LocalConstant(Nodes nodes, Kernel kernel, double reach) {
        super(nodes, kernel);
        this.reach = reach;
    }

    @Override
    public void at(double x, double h) {
        int above = nodes.from(x);
        fill(x, h, Math.min(distance(x, above - 1), distance(x, above)), -1);
        normalise();
    }

    @Override
    void leaveOneOut(int node, double h) {
        double x = nodes.positions()[node];
        double nearest = Math.min(distance(x, node - 1), distance(x, node + 1));
        double scale = fill(x, h, Double.isFinite(nearest) ? nearest : 0, node);
        double total = scale * normalise();
        weightOfOthers = total / (total + nodes.mass()[node] * kernel.density(0));
    }

    /** Writes the kernel weights of all nodes but one, and returns the factor that was taken out of them. */
    private double fill(double x, double h, double nearest, int skipped) {
        double[] positions = nodes.positions();
        double[] mass = nodes.mass();
        bandwidth = kernel == Kernel.GAUSSIAN || nearest < h ? h : Widening.factor(kernel) * nearest;
        if (kernel != Kernel.GAUSSIAN) {
            window(x, bandwidth);
            for (int j = from; j < to; j++) {
                weights[j - from] = j == skipped ? 0 : mass[j] * kernel.density((positions[j] - x) / bandwidth);
            }
            return 1;
        }
        double least = nearest / h;
        window(x, h * Math.sqrt(least * least + reach * reach));
        for (int j = from; j < to; j++) {
            double u = Math.abs(positions[j] - x) / h;
            weights[j - from] = j == skipped ? 0 : mass[j] * Math.exp(-0.5 * (u - least) * (u + least));
        }
        return kernel.density(least);
    }

    private double distance(double x, int node) {
        return node < 0 || node >= nodes.size() ? Double.POSITIVE_INFINITY : Math.abs(nodes.positions()[node] - x);
    }
}
