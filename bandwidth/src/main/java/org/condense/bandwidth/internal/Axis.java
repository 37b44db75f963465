package org.condense.bandwidth.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The nodes of one column at every resolution. This is where the exact and the binned path part: whoever sums over
 * {@link Nodes} does not know which it was given.
 *
 * <p>A large column is binned once, without sorting, on the extremes of many equal cells, and coarser nodes come from
 * those bins. Only a step too fine for the cells goes back to the rows.
 */
public final class Axis {
    private static final int LEAST_NODES = 16;
    /** Steps are powers of √2 times this share of the range: not a round one, for the same reason. */
    private static final double LADDER = Math.PI / 4;
    /** The step, in robust standard deviations, of the nodes that stand in for cells that are too coarse. */
    private static final double FINE = LADDER / 2048;
    private static final double LOG_RUNG = Math.log(2) / 2;

    private final Column column;
    private final Lazy<Nodes> exact = new Lazy<>(this::exactNodes);
    private final Lazy<Nodes> cells = new Lazy<>(this::cellNodes);
    private final Lazy<Nodes> fine = new Lazy<>(this::fineNodes);
    private final Map<Integer, Nodes> rungs = new ConcurrentHashMap<>();

    Axis(Column column) {
        this.column = column;
    }

    /** The exact nodes if the execution asks for them, or else nodes at most about a step apart. */
    public Nodes nodes(double step, Execution execution) {
        return execution.exact() ? exact() : binned(step);
    }

    /** A node for each distinct value, or for each row where observations differ in weight. */
    public Nodes exact() {
        return exact.get();
    }

    public Nodes binned(double step) {
        if (column.range() == 0) {
            return exact();
        }
        double share = Math.min(1, Math.max(step / column.range(), Double.MIN_NORMAL));
        return rungs.computeIfAbsent((int) Math.floor(Math.log(share / LADDER) / LOG_RUNG), this::thinnedNodes);
    }

    /**
     * The smallest bandwidth at which a scan stays cheap: one that covers the occupied part of the axis in the given
     * number of bandwidths. It is 0 on the exact path, and where there are too few values for any to be dear.
     */
    public double affordable(int bandwidths, Execution execution) {
        if (execution.exact() || column.size() <= 4 * bandwidths) {
            return 0;
        }
        double h = column.range() / bandwidths;
        while (h > 0 && binned(h).size() < bandwidths / 2) {
            if (binned(h).size() == column.distinct().length) {
                return 0;
            }
            h /= 2;
        }
        return h;
    }

    private Nodes thinnedNodes(int rung) {
        double step = LADDER * column.range() * Math.exp(rung * LOG_RUNG);
        Nodes finer = finerThan(step);
        double[] candidates = finer != null ? finer.positions() : column.distinct();
        double[] knots = Knots.thin(candidates, step);
        while (knots.length < Math.min(LEAST_NODES, candidates.length)) {
            step /= 2;
            knots = Knots.thin(candidates, step);
        }
        return finer != null ? Nodes.within(finer, knots) : Nodes.on(column, knots);
    }

    /** Nodes to bin from in place of the rows, or null. A long tail or a far outlier leaves the cells too coarse. */
    private Nodes finerThan(double step) {
        if (column.size() <= 2 * EqualBins.COUNT) {
            return null;
        }
        if (step >= 2 * column.range() / EqualBins.COUNT && cells.get().size() >= LEAST_NODES) {
            return cells.get();
        }
        return step >= 2 * FINE * column.robustScale() && fine.get().size() >= LEAST_NODES ? fine.get() : null;
    }

    private Nodes fineNodes() {
        return Nodes.on(column, Knots.thin(column.distinct(), FINE * column.robustScale()));
    }

    private Nodes exactNodes() {
        return column.weights().counts() ? Nodes.on(column, column.distinct()) : Nodes.ofRows(column);
    }

    private Nodes cellNodes() {
        return Nodes.on(column, new EqualBins(column));
    }
}
