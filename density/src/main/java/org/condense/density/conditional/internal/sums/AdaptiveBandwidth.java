package org.condense.density.conditional.internal.sums;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.density.internal.distribution.Bounds;

/**
 * A bandwidth along y that varies with y, for one x. Cross-validation fits b to the sharpest features of the data, and
 * elsewhere that b shows noise as modes. So where the estimates at b and 2b differ by no more than noise, kernels are
 * widened to 2b, and so on up. Immutable.
 */
public final class AdaptiveBandwidth {
    /** No kernel grows beyond this times sd · n^(−1/5), about half the normal reference, so most estimates keep b. */
    private static final double WIDEST = 0.5;
    /** Five doublings bound the cost. */
    private static final int MOST_FACTOR = 32;
    /** By judgement, the two estimates are compared in a Gaussian window of this many bandwidths. */
    private static final double WINDOW = 6;
    /**
     * By judgement, a squared difference below this many times its expectation is noise, and above the next is signal.
     */
    private static final double NOISE = 2;
    private static final double SIGNAL = 4;
    /** ∫(φ₁ − φ₂)², for normal densities with standard deviations 1 and 2. */
    private static final double DETAIL_ROUGHNESS = 0.75 / Math.sqrt(Math.PI) - 2 / Math.sqrt(10 * Math.PI);

    private final Kernel kernel;
    private final double mostFactor;
    private final List<ScaleLevel> levels = new ArrayList<>();

    public AdaptiveBandwidth(KernelWeights.Local local, Kernel kernel) {
        this.kernel = kernel;
        WeightedKernels kernels = local.kernels();
        double sd = kernels.bandwidth * Math.sqrt(kernel.moment(2));
        mostFactor = Math.min(MOST_FACTOR, WIDEST * kernels.spread() * Math.pow(local.effectiveSampleSize(), -0.2)
            / sd);
        for (int factor = 1; factor < mostFactor; factor *= 2) {
            levels.add(new ScaleLevel(kernels, factor * sd, local.effectiveSampleSize()));
        }
    }

    /** Splits the weights of the kernels among layers of growing bandwidth. They may come from a resample. */
    public List<WeightedKernels> layers(WeightedKernels kernels) {
        List<WeightedKernels> layers = new ArrayList<>();
        double[] remaining = kernels.weights.clone();
        for (int level = 0; level <= levels.size(); level++) {
            double[] kept = new double[remaining.length];
            for (int k = 0; k < remaining.length; k++) {
                kept[k] = remaining[k] == 0 || level == levels.size() ? remaining[k]
                    : remaining[k] * levels.get(level).fractionKept(kernels.centres[k]);
                remaining[k] -= kept[k];
            }
            WeightedKernels layer = new WeightedKernels(kernels.centres, kept, kernels.bandwidth);
            if (layer.total() > 0) {
                layers.add(level == 0 ? layer : widened(layer, Math.min(mostFactor, 1 << level)));
            }
        }
        return layers;
    }

    private WeightedKernels widened(WeightedKernels layer, double factor) {
        double b = factor * layer.bandwidth;
        return WeightedKernels.of(layer.on(new YGrid(Column.of(layer.centres), WeightedKernels.step(kernel, b), 0,
            Bounds.NONE)),
            kernel, b);
    }

    /** The squared difference between the estimates at sd and at twice sd, and its expectation under noise alone. */
    private static final class ScaleLevel {
        private final GridAccumulator energy;
        private final GridAccumulator height;
        private final double noise;

        ScaleLevel(WeightedKernels kernels, double sd, double size) {
            Column centres = Column.of(kernels.centres);
            // The grid is padded for the filter's reach, on top of the reach of what is filtered.
            YGrid yGrid = new YGrid(centres, sd / 2, 5 * XGrid.BINNED_REACH * sd, Bounds.NONE);
            GridAccumulator raw = kernels.on(yGrid);
            GridAccumulator fine = new GridAccumulator(yGrid);
            GridAccumulator coarse = new GridAccumulator(yGrid);
            fine.convolve(raw, KernelResponses.filter(sd, yGrid.step(), 1));
            coarse.convolve(raw, KernelResponses.filter(2 * sd, yGrid.step(), 1));
            YGrid wide = new YGrid(centres, WINDOW * sd / 2, 3 * XGrid.BINNED_REACH * WINDOW * sd, Bounds.NONE);
            GridAccumulator squares = new GridAccumulator(wide);
            GridAccumulator heights = new GridAccumulator(wide);
            for (int column = 0; column < yGrid.size(); column++) {
                if (coarse.values[column] > 0) {
                    double detail = fine.values[column] - coarse.values[column];
                    squares.bin(yGrid.position(column), detail * detail, heights, coarse.values[column]);
                }
            }
            double[] window = KernelResponses.filter(WINDOW * sd, wide.step(), 2);
            energy = new GridAccumulator(wide);
            height = new GridAccumulator(wide);
            energy.convolve(squares, window);
            height.convolve(heights, window);
            noise = DETAIL_ROUGHNESS / (size * sd);
        }

        /** The fraction of a kernel at y that stays at this level. */
        double fractionKept(double y) {
            double expected = noise * height.read(y);
            return expected > 0 ? Math.max(0, Math.min(1, (energy.read(y) / expected - NOISE) / (SIGNAL - NOISE)))
                : 0;
        }
    }
}
