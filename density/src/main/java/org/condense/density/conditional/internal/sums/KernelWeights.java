package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.distribution.Bounds;
import org.condense.regression.internal.LocalWeights;

/** The rows near any x, as weighted kernels along y, from which a kernel estimate is made. Thread-safe. */
public final class KernelWeights {
    /** Up to this many rows, binning along y saves no time, so each row keeps its own kernel. */
    private static final int FEW_KERNELS = 300;
    /** Up to this many rows, binning across x saves no time. */
    private static final int FEW_ROWS = 2000;
    /** Gaussian weights are kept until they underflow, since they decide the log density far out in y. */
    private static final double FULL_REACH = 37;

    private final Rows rows;
    private final Kernel kernel;
    private final double[] a;
    private final double b;
    private final Execution execution;
    private final YGrid yGrid;
    private final Lazy<double[]> mass;
    private final Lazy<BinnedPredictors> bins;
    private final Lazy<Source> source = new Lazy<>(this::source);

    /** The rows are sorted by their first x. */
    public KernelWeights(Rows rows, Kernel kernel, double[] a, double b, Execution execution) {
        this.rows = rows;
        this.kernel = kernel;
        this.a = a.clone();
        this.b = b;
        this.execution = execution;
        double step = WeightedKernels.step(kernel, b);
        boolean binned = !execution.exact() && rows.size() > FEW_KERNELS && rows.response().robustScale() < 1e4 * step;
        yGrid = binned ? new YGrid(rows.response(), step, 0, Bounds.NONE) : null;
        mass = new Lazy<>(rows::weights);
        bins = new Lazy<>(() -> new BinnedPredictors(rows, this.a, yGrid));
    }

    /** The local constant estimate at one point. */
    public record Local(WeightedKernels kernels, double effectiveSampleSize, boolean widened) { }

    public Local at(double[] point) {
        boolean product = ProductKernel.neededFor(rows);
        if (product && yGrid != null && kernel == Kernel.GAUSSIAN && rows.size() > FEW_ROWS) {
            GridAccumulator accumulator = new GridAccumulator(yGrid);
            double size = bins.get().accumulate(point, accumulator);
            return new Local(WeightedKernels.of(accumulator, kernel, b), size, false);
        }
        if (product) {
            ProductKernel near = new ProductKernel(rows, mass.get(), a, execution.exact());
            near.at(point, kernel);
            double squares = IntStream.range(0, rows.size())
                .mapToDouble(j -> near.weights[j] * near.weights[j] * rows.rowWeights().observationWeight(j)
                / mass.get()[j]).sum();
            return new Local(kernelsOfRows(0, near.weights), 1 / squares, near.widened());
        }
        LocalWeights smoother = smoother(point[0], 0);
        return new Local(kernels(smoother, smoother::weight), 1 / smoother.sumOfSquares(),
            smoother.bandwidth() > a[0]);
    }

    /** The weights of the fit of the given degree at x, for one predictor. */
    public LocalWeights smoother(double x, int degree) {
        LocalWeights smoother = LocalWeights.of(source.get().nodes, kernel, degree, yGrid == null ? FULL_REACH
            : kernel.reach());
        smoother.at(x, a[0]);
        return smoother;
    }

    /** The kernels of the rows in the smoother's window, with the given weight for each node. */
    public WeightedKernels kernels(LocalWeights window, IntToDoubleFunction nodeWeight) {
        Source from = source.get();
        if (from.functions != null) {
            GridAccumulator accumulator = new GridAccumulator(yGrid);
            for (int g = window.from(); g < window.to(); g++) {
                accumulator.add(from.functions[g], nodeWeight.applyAsDouble(g));
            }
            return WeightedKernels.of(accumulator, kernel, b);
        }
        int first = from.firstRows[window.from()];
        double[] weights = new double[from.firstRows[window.to()] - first];
        for (int g = window.from(); g < window.to(); g++) {
            double perMass = nodeWeight.applyAsDouble(g) / from.nodes.mass()[g];
            for (int i = from.firstRows[g]; i < from.firstRows[g + 1]; i++) {
                weights[i - first] = perMass * rows.rowWeights().at(i);
            }
        }
        return kernelsOfRows(first, weights);
    }

    private WeightedKernels kernelsOfRows(int first, double[] weights) {
        double[] y = rows.response().values();
        if (yGrid == null) {
            return new WeightedKernels(Arrays.copyOfRange(y, first, first + weights.length), weights, b);
        }
        GridAccumulator accumulator = new GridAccumulator(yGrid);
        for (int k = 0; k < weights.length; k++) {
            accumulator.bin(y[first + k], weights[k]);
        }
        return WeightedKernels.of(accumulator, kernel, b);
    }

    private Source source() {
        XGrid xGrid = new XGrid(rows.predictor(), 0, execution);
        if (yGrid != null && rows.size() > FEW_ROWS) {
            Nodes nodes = rows.predictor().axis().binned(a[0] / (kernel == Kernel.GAUSSIAN ? 8 : 32));
            if (8 * nodes.size() < rows.size()) {
                return new Source(nodes, null, new BinnedRows(xGrid, rows.response(), yGrid, GridAccumulator::bin)
                    .on(nodes));
            }
        }
        Nodes nodes = rows.predictor().axis().exact();
        return new Source(nodes, xGrid.firstRows(nodes), null);
    }

    /** The nodes of x, with either the rows or the binned values of each. */
    private static final class Source {
        private final Nodes nodes;
        private final int[] firstRows;
        private final GridFunction[] functions;

        Source(Nodes nodes, int[] firstRows, GridFunction[] functions) {
            this.nodes = nodes;
            this.firstRows = firstRows;
            this.functions = functions;
        }
    }
}
