package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Ordering;
import org.condense.regression.internal.LocalWeights;

/** The nodes along one sorted predictor, and the Gaussian smoother that selection runs across them. */
public final class XGrid {
    /** Where binned sums cut the Gaussian, at 4e-6 of its peak. */
    static final double BINNED_REACH = 5;
    /** The finest grid that {@link org.condense.bandwidth.internal.Axis} gives without sorting the column. */
    private static final int BASE_STEPS = 5600;

    private final Column x;
    private final int degree;
    private final Execution execution;
    private final Map<Integer, Nodes> thinned = new ConcurrentHashMap<>();
    private final Map<Nodes, int[]> firstRows = new ConcurrentHashMap<>();

    public XGrid(Column x, int degree, Execution execution) {
        this.x = x;
        this.degree = degree;
        this.execution = execution;
    }

    public Column x() {
        return x;
    }

    public int degree() {
        return degree;
    }

    public Execution execution() {
        return execution;
    }

    /** Nodes fine enough for the bandwidth: three to a bandwidth, and up to twelve where that costs little. */
    Nodes nodes(double binningBandwidth) {
        double step = Math.max(binningBandwidth / 12, Math.min(binningBandwidth / 3, x.range() / 128));
        double ratio = step / (x.range() / BASE_STEPS);
        if (execution.exact() || !large() || ratio < 3) {
            return x.axis().nodes(step, execution);
        }
        // Coarse nodes are taken from one fine set, so that the rows are binned in y only once.
        return thinned.computeIfAbsent((int) Math.min(14, 2 * Math.log(ratio / 3) / Math.log(2)),
            level -> base().thinned(Math.PI * Math.pow(2, level / 2.0) * x.range() / BASE_STEPS));
    }

    /** Whether rows should be binned on the finer nodes that these were thinned from, and then rebinned. */
    boolean derived(Nodes nodes) {
        return nodes.finer() != null && thinned.containsValue(nodes);
    }

    LocalWeights smoother(Nodes nodes) {
        return LocalWeights.of(nodes, Kernel.GAUSSIAN, degree, execution.exact() ? Kernel.GAUSSIAN.reach()
            : BINNED_REACH);
    }

    /** The bandwidth that, with the variance from binning the rows this many times, smooths as much as a. */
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

    /** Enough nodes to outweigh the cost of starting a task, and at most eight tasks. */
    static int nodesPerTask(Nodes nodes) {
        return Math.max(48, nodes.size() / 8 + 1);
    }

    private boolean large() {
        return x.size() > 16 * BASE_STEPS;
    }

    private Nodes base() {
        return x.axis().binned(x.range() / BASE_STEPS);
    }
}
