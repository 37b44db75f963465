package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.Bounds;
import org.condense.regression.internal.LocalConstant;
import org.condense.regression.internal.LocalPolynomial;
import org.condense.regression.internal.LocalWeights;

/** The rows near any x, as weighted kernels along y: what a fitted estimator is made of. Thread-safe. */
public final class Neighbourhoods {
    /** Up to this many rows, each keeps its own kernel along y. */
    private static final int FEW_KERNELS = 300;
    /** Up to this many rows, x is not binned. */
    private static final int FEW_ROWS = 2000;
    /** Gaussian weights are kept until they underflow, for the sake of log densities far out. */
    private static final double FULL_REACH = 37;

    private final Rows rows;
    private final Kernel kernel;
    private final double[] a;
    private final double b;
    private final Execution execution;
    private final Lattice lattice;
    private final Lazy<double[]> mass;
    private final Lazy<Boxes> cells;
    private final Lazy<Source> source = new Lazy<>(this::source);

    /** The rows are sorted by their first x. */
    public Neighbourhoods(Rows rows, Kernel kernel, double[] a, double b, Execution execution) {
        this.rows = rows;
        this.kernel = kernel;
        this.a = a.clone();
        this.b = b;
        this.execution = execution;
        double step = Kernels.step(kernel, b);
        boolean binned = !execution.exact() && rows.size() > FEW_KERNELS && rows.response().robustScale() < 1e4 * step;
        lattice = binned ? new Lattice(rows.response(), step, 0, Bounds.NONE) : null;
        mass = new Lazy<>(rows::weights);
        cells = new Lazy<>(() -> new Boxes(rows, this.a, lattice));
    }

    /**
     * The local constant estimate at one point.
     *
     * @param size the local sample size, 1/Σw²
     */
    public record Local(Kernels kernels, double size, boolean widened) { }

    public Local at(double[] point) {
        if (point.length > 1 && lattice != null && kernel == Kernel.GAUSSIAN && rows.size() > FEW_ROWS) {
            Sheet sheet = new Sheet(lattice);
            double size = cells.get().gather(point, sheet);
            return new Local(Kernels.of(sheet, kernel, b), size, false);
        }
        if (point.length > 1) {
            ProductWeights near = new ProductWeights(rows, mass.get(), a, execution.exact());
            near.at(point, kernel);
            double squares = IntStream.range(0, rows.size())
                .mapToDouble(j -> near.weights[j] * near.weights[j] * rows.rowWeights().observationWeight(j)
                / mass.get()[j]).sum();
            return new Local(gather(0, near.weights), 1 / squares, near.widened());
        }
        LocalWeights smoother = smoother(point[0], 0);
        return new Local(kernels(smoother, smoother::weight), 1 / smoother.sumOfSquares(),
            smoother.bandwidth() > a[0]);
    }

    /** The weights of the fit of the given degree at x, for one predictor. */
    public LocalWeights smoother(double x, int degree) {
        Nodes nodes = source.get().nodes;
        LocalWeights smoother = degree > 0 ? new LocalPolynomial(nodes, kernel, degree)
            : new LocalConstant(nodes, kernel, lattice == null ? FULL_REACH : kernel.reach());
        smoother.at(x, a[0]);
        return smoother;
    }

    /** The kernels of the rows in the smoother's window, with the given weight for each node. */
    public Kernels kernels(LocalWeights window, IntToDoubleFunction nodeWeight) {
        Source from = source.get();
        if (from.profiles != null) {
            Sheet sheet = new Sheet(lattice);
            for (int g = window.from(); g < window.to(); g++) {
                sheet.add(from.profiles[g], nodeWeight.applyAsDouble(g));
            }
            return Kernels.of(sheet, kernel, b);
        }
        int first = from.firstRows[window.from()];
        double[] weights = new double[from.firstRows[window.to()] - first];
        for (int g = window.from(); g < window.to(); g++) {
            double share = nodeWeight.applyAsDouble(g) / from.nodes.mass()[g];
            for (int i = from.firstRows[g]; i < from.firstRows[g + 1]; i++) {
                weights[i - first] = share * rows.rowWeights().at(i);
            }
        }
        return gather(first, weights);
    }

    private Kernels gather(int first, double[] weights) {
        double[] y = rows.response().values();
        if (lattice == null) {
            return new Kernels(Arrays.copyOfRange(y, first, first + weights.length), weights, b);
        }
        Sheet sheet = new Sheet(lattice);
        for (int k = 0; k < weights.length; k++) {
            sheet.deposit(y[first + k], weights[k]);
        }
        return Kernels.of(sheet, kernel, b);
    }

    private Source source() {
        Design design = new Design(rows.predictor(), 0, execution);
        if (lattice != null && rows.size() > FEW_ROWS) {
            Nodes nodes = rows.predictor().axis().binned(a[0] / (kernel == Kernel.GAUSSIAN ? 8 : 32));
            if (8 * nodes.size() < rows.size()) {
                return new Source(nodes, null, new Table(design, rows.response(), lattice, Sheet::deposit).on(nodes));
            }
        }
        Nodes nodes = rows.predictor().axis().exact();
        return new Source(nodes, design.firstRows(nodes), null);
    }

    /** The nodes of x, with either the rows or the binned profile of each. */
    private static final class Source {
        private final Nodes nodes;
        private final int[] firstRows;
        private final Profile[] profiles;

        Source(Nodes nodes, int[] firstRows, Profile[] profiles) {
            this.nodes = nodes;
            this.firstRows = firstRows;
            this.profiles = profiles;
        }
    }
}
