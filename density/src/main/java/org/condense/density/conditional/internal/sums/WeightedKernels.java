package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Kernel;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.KernelMixture;
import org.condense.density.internal.modes.LocalSample;

/** WeightedKernels of one bandwidth at the centres. The weights of a local polynomial may be negative. */
public final class WeightedKernels {
    final double[] centres;
    final double[] weights;
    final double bandwidth;

    WeightedKernels(double[] centres, double[] weights, double bandwidth) {
        this.centres = centres;
        this.weights = weights;
        this.bandwidth = bandwidth;
    }

    /**
     * The step of a grid whose columns can stand in for kernels of bandwidth b. A kernel with kinks needs a finer one.
     */
    static double step(Kernel kernel, double b) {
        return b / (kernel == Kernel.GAUSSIAN ? 3 : 32);
    }

    /** A kernel at each column of the accumulator, which is cleared. They are narrower than b by what binning added. */
    static WeightedKernels of(GridAccumulator accumulator, Kernel kernel, double b) {
        GridFunction function = accumulator.take(false);
        double[] centres = new double[function.values.length];
        for (int s = 0, at = 0; s < function.ranges.length; s += 2) {
            for (int column = function.ranges[s]; column < function.ranges[s + 1]; column++) {
                centres[at++] = accumulator.yGrid.position(column);
            }
        }
        double added = accumulator.yGrid.step() * accumulator.yGrid.step() / 3;
        return new WeightedKernels(centres, function.values, Math.sqrt(b * b - added / kernel.moment(2)));
    }

    /** The weights must not be negative, and are scaled to sum to 1. */
    public Density density(Kernel kernel, Bounds bounds) {
        return new KernelMixture(kernel, bandwidth, centres, weights, bounds);
    }

    /** The weights without the kernels, for counting. Binned centres are a third of a bandwidth apart or less. */
    public DoubleFunction<Density> cells() {
        return LocalSample.cells(centres, weights, step(Kernel.GAUSSIAN, bandwidth));
    }

    /** The same kernels with a function of each weight. */
    public WeightedKernels map(DoubleUnaryOperator function) {
        return new WeightedKernels(centres, Arrays.stream(weights).map(function).toArray(), bandwidth);
    }

    public double total() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }

    /** The standard deviation of the centres, whose weights sum to 1. */
    double spread() {
        double mean = 0;
        for (int k = 0; k < centres.length; k++) {
            mean += weights[k] * (centres[k] - centres[0]);
        }
        double sum = 0;
        for (int k = 0; k < centres.length; k++) {
            sum += weights[k] * (centres[k] - centres[0] - mean) * (centres[k] - centres[0] - mean);
        }
        return Math.sqrt(sum);
    }

    /** The weights, binned on a yGrid that covers the centres. */
    GridAccumulator on(YGrid yGrid) {
        GridAccumulator accumulator = new GridAccumulator(yGrid);
        for (int k = 0; k < centres.length; k++) {
            if (weights[k] != 0) {
                accumulator.bin(centres[k], weights[k]);
            }
        }
        return accumulator;
    }
}
