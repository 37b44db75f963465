package org.condense.density.univariate;

import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.KernelMixture;
import org.condense.density.internal.distribution.Meshes;
import org.condense.density.internal.distribution.TabulatedDensity;

/** The data with a kernel of bandwidth h and the bounds: what every estimate is made from. */
record KernelWindow(Nodes nodes, Weights weights, Kernel kernel, double h, Bounds bounds) {
    boolean gaussian() {
        return kernel == Kernel.GAUSSIAN;
    }

    KernelMixture mixture() {
        return new KernelMixture(kernel, h, nodes.positions(), nodes.mass(), bounds);
    }

    /** Points that show every rise and fall of an estimate, even a spike a tenth as wide as the kernel. */
    double[] mesh() {
        return gaussian() ? Meshes.around(nodes.positions(), 8.5 * h, h / 8, bounds) : mixture().mesh();
    }

    /** The integral of the square of a function that vanishes away from the data. */
    double squareIntegral(DoubleUnaryOperator function) {
        double step = gaussian() ? h / 4 : h / 8;
        double[] mesh = Meshes.around(nodes.positions(), gaussian() ? 6 * h : h, step, bounds);
        double sum = 0;
        for (int k = 1; k < mesh.length; k++) {
            Execution.checkInterrupt();
            // A longer step spans a gap in the data.
            if (mesh[k] - mesh[k - 1] < 1.5 * step) {
                sum += TabulatedDensity.integrate(x -> Math.pow(function.applyAsDouble(x), 2), mesh[k - 1], mesh[k]);
            }
        }
        return sum;
    }

    /** The moments of all the nodes about x. */
    LocalMoments moments(double x) {
        return LocalMoments.of(this, x, -1);
    }
}
