package org.condense.density.conditional.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.KernelMixture;
import org.condense.density.internal.distribution.Mixture;

/** Collects weighted kernels on the steps of a ladder, and bins those of each step. For one thread. */
final class KernelLayers {
    /** Linear binning at this fraction of a bandwidth adds a variance that is taken from the kernel again. */
    private static final double SPACING = 0.6;
    /** Kernels that are spread over more cells than this are too few in each to be worth binning. */
    private static final int MOST_CELLS = 4000;

    private final BandwidthLadder ladder;
    private final Layer[] layers = new Layer[BandwidthLadder.CHOICES + BandwidthLadder.MOST_EXTRA];

    private static final class Layer {
        private double[] centres = new double[64];
        private double[] weights = new double[64];
        private int size;
        private double total;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        void add(double centre, double weight) {
            if (size == centres.length) {
                centres = Arrays.copyOf(centres, 4 * size);
                weights = Arrays.copyOf(weights, 4 * size);
            }
            centres[size] = centre;
            weights[size++] = weight;
            total += weight;
            low = centre < low ? centre : low;
            high = centre > high ? centre : high;
        }

        Density density(double bandwidth, Bounds bounds, boolean exact) {
            double spacing = SPACING * bandwidth;
            double first = Math.floor(low / spacing);
            double cells = high / spacing - first + 2;
            if (exact || cells > MOST_CELLS) {
                return new KernelMixture(Kernel.GAUSSIAN, bandwidth, Arrays.copyOf(centres, size),
                    Arrays.copyOf(weights, size), bounds);
            }
            double[] binned = new double[(int) cells + 1];
            for (int k = 0; k < size; k++) {
                double place = centres[k] / spacing - first;
                int cell = (int) place;
                binned[cell] += weights[k] * (cell + 1 - place);
                binned[cell + 1] += weights[k] * (place - cell);
            }
            double[] grid = new double[binned.length];
            Arrays.setAll(grid, cell -> (first + cell) * spacing);
            return new KernelMixture(Kernel.GAUSSIAN, bandwidth * Math.sqrt(1 - SPACING * SPACING / 6), grid, binned,
                bounds);
        }
    }

    KernelLayers(BandwidthLadder ladder) {
        this.ladder = ladder;
    }

    /** Errors are drawn towards 0 by as much as the kernel spreads them, which keeps their variance (Jones 1991). */
    void add(ForestPart.Neighbours near, int step, double weight) {
        double shrinkage = 1 / Math.hypot(1, ladder.bandwidth(step) / ladder.sd());
        for (int k = 0; k < near.errors().length; k++) {
            add(shrinkage * near.errors()[k], step + ladder.extra(near.errors()[k]), weight * near.weights()[k]);
        }
    }

    void add(double centre, int step, double weight) {
        if (layers[step] == null) {
            layers[step] = new Layer();
        }
        layers[step].add(centre, weight);
    }

    /** The mixture of all the kernels, blurred by a normal with this standard deviation. */
    Density density(double blur, Bounds bounds, boolean exact) {
        int[] used = IntStream.range(0, layers.length).filter(step -> layers[step] != null).toArray();
        double total = Arrays.stream(used).mapToDouble(step -> layers[step].total).sum();
        // Within two bounds, a kernel as wide as their distance is flat already.
        return Mixture.of(Arrays.stream(used).mapToObj(step -> layers[step].density(
                Math.min(bounds.upper() - bounds.lower(), Math.hypot(ladder.bandwidth(step), blur)), bounds, exact))
            .toList(), Arrays.stream(used).mapToDouble(step -> layers[step].total / total).toArray());
    }
}
