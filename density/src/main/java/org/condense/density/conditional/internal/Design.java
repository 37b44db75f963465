package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Ordering;
import org.condense.regression.internal.LocalConstant;
import org.condense.regression.internal.LocalPolynomial;
import org.condense.regression.internal.LocalWeights;

/** One sorted predictor, and the Gaussian smoother of some degree that selection runs across it. */
public final class Design {
    /** Where binned sums cut the Gaussian, at 4e-6 of its peak. */
    static final double BINNED_REACH = 5;
    /** As fine as nodes can be had without sorting. */
    private static final int BASE_STEPS = 5600;

    private final Column x;
    private final int degree;
    private final Execution execution;
    private final Map<Integer, Nodes> thinned = new ConcurrentHashMap<>();
    private final Map<Nodes, int[]> firstRows = new ConcurrentHashMap<>();

    public Design(Column x, int degree, Execution execution) {
        this.x = x;
        this.degree = degree;
        this.execution = execution;
    }

    public Column x() {
        return x;
    }

    public Execution execution() {
        return execution;
    }

    /** Nodes fine enough for the bandwidth: three to it, and up to twelve where that costs little. */
    Nodes nodes(double resolution) {
        double step = Math.max(resolution / 12, Math.min(resolution / 3, x.range() / 128));
        double ratio = step / (x.range() / BASE_STEPS);
        if (execution.exact() || !large() || ratio < 3) {
            return x.axis().nodes(step, execution);
        }
        // Coarse nodes are taken from one fine set, so that the rows are binned in y only once.
        return thinned.computeIfAbsent((int) Math.min(14, 2 * Math.log(ratio / 3) / Math.log(2)),
            rung -> base().thinned(Math.PI * Math.pow(2, rung / 2.0) * x.range() / BASE_STEPS));
    }

    /** Whether the nodes were thinned from others that are worth binning on first. */
    boolean derived(Nodes nodes) {
        return nodes.finer() != null && thinned.containsValue(nodes);
    }

    LocalWeights smoother(Nodes nodes) {
        return degree > 0 ? new LocalPolynomial(nodes, Kernel.GAUSSIAN, degree)
            : new LocalConstant(nodes, Kernel.GAUSSIAN, execution.exact() ? Kernel.GAUSSIAN.reach() : BINNED_REACH);
    }

    /** The bandwidth that smooths as a does once rows have been binned on the nodes this many times. */
    static double narrowed(double a, Nodes nodes, int binnings) {
        return Math.sqrt(Math.max(a * a / 4, a * a - binnings * nodes.binningVariance()));
    }

    /** For each node the first row at or above it, and then the number of rows. */
    int[] firstRows(Nodes nodes) {
        return firstRows.computeIfAbsent(nodes, this::findFirstRows);
    }

    private int[] findFirstRows(Nodes nodes) {
        int[] first = new int[nodes.size() + 1];
        boolean rowByRow = nodes.size() == x.size();
        Arrays.setAll(first, g -> g == nodes.size() ? x.size()
            : rowByRow ? g : Ordering.countBelow(x.values(), nodes.positions()[g]));
        return first;
    }

    /** How many nodes make one task. */
    static int stretch(Nodes nodes) {
        return Math.max(48, nodes.size() / 8 + 1);
    }

    private boolean large() {
        return x.size() > 16 * BASE_STEPS;
    }

    private Nodes base() {
        return x.axis().binned(x.range() / BASE_STEPS);
    }
}
