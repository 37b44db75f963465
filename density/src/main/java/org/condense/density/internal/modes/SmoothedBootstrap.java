package org.condense.density.internal.modes;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.BinningCorrection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Ordering;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.KernelMixture;
import org.condense.density.internal.distribution.Meshes;
import org.condense.density.internal.distribution.Poisson;

/**
 * Samples from a Gaussian kernel estimate that is shrunk to the variance of the data. Counts are redrawn as so many
 * observations; other weights are kept, and each row gets a new value.
 */
interface SmoothedBootstrap {
    /** From this effective sample size on, the binned path draws how many observations fall on each point of a grid. */
    int LARGE = 1000;
    int MOST_OBSERVATIONS = 10_000_000;

    Resample draw(SplittableRandom random);

    /** Values that lie outside the interval of interest may be left out of the samples. */
    static SmoothedBootstrap of(Column column, double h, Interval interval, Execution execution) {
        double shrink = 1 / Math.hypot(1, h / column.sd());
        Nodes nodes = column.size() <= LARGE ? column.axis().exact()
            : BinningCorrection.of(column.axis().nodes(h / 8, execution));
        double[] centres = Arrays.stream(nodes.positions()).map(x -> column.mean() + shrink * (x - column.mean()))
            .toArray();
        Density source = new KernelMixture(Kernel.GAUSSIAN, shrink * h, centres, nodes.mass(), Bounds.NONE);
        double size = column.weights().effectiveSize();
        if (execution.exact() || size <= LARGE) {
            return byRows(source, column);
        }
        double step = shrink * h / 8;
        return onGrid(source, size, step,
            Meshes.around(centres, 6 * shrink * h, step, new Bounds(interval.low(), interval.high())));
    }

    private static SmoothedBootstrap byRows(Density source, Column column) {
        double[] weights;
        if (column.weights().counts()) {
            double total = column.weights().total();
            Arguments.require(total <= MOST_OBSERVATIONS, "the number of observations in an exact mode test",
                "at most " + MOST_OBSERVATIONS, total);
            weights = new double[(int) total];
            Arrays.fill(weights, 1);
        } else {
            weights = column.weights().toArray();
        }
        return random -> {
            double[] values = new double[weights.length];
            Arrays.setAll(values, i -> source.draw(random));
            int[] order = Ordering.of(values);
            return new Resample(Ordering.pick(values, order), Ordering.pick(weights, order));
        };
    }

    /**
     * Independent Poisson counts. Their total varies, which changes no mode; at the effective sample size they have the
     * mean and variance of the weight that redrawing each row would put there.
     */
    private static SmoothedBootstrap onGrid(Density source, double size, double step, double[] grid) {
        double[] expected = new double[grid.length];
        for (int k = 0; k < grid.length; k++) {
            double before = k == 0 ? step : grid[k] - grid[k - 1];
            double after = k + 1 == grid.length ? step : grid[k + 1] - grid[k];
            expected[k] = size * source.density(grid[k]) * Math.min(before, after);
        }
        return random -> {
            double[] at = new double[grid.length];
            double[] counts = new double[grid.length];
            int occupied = 0;
            for (int k = 0; k < grid.length; k++) {
                at[occupied] = grid[k];
                counts[occupied] = Poisson.draw(expected[k], random);
                occupied += counts[occupied] > 0 ? 1 : 0;
            }
            return new Resample(Arrays.copyOf(at, occupied), counts);
        };
    }

    /** Weights at increasing places. */
    final class Resample {
        private final double[] at;
        private final double[] weight;

        Resample(double[] at, double[] weight) {
            this.at = at;
            this.weight = weight;
        }

        int modes(double h, Interval window) {
            return ModeCount.of(at, weight, h, window);
        }
    }
}
