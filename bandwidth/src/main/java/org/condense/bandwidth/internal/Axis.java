package org.condense.bandwidth.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes and caches the nodes of one column, exact or binned at any step. Code that sums over {@link Nodes} need not
 * know which kind it was given.
 *
 * <p>A large column is binned once into {@link EqualBins}, which needs no sort, and coarser nodes are binned from
 * those. Only a step finer than these bins takes another pass over the rows.
 */
public final class Axis {
    /** The step shrinks until there are this many nodes: by judgement, enough for a polynomial of high degree. */
    private static final int MIN_NODES = 16;
    /** Steps are this fraction of the range times a power of √2; irrational, so that gaps in round data avoid it. */
    private static final double BASE_STEP = Math.PI / 4;
    /** In robust standard deviations: the step of the nodes that replace equal bins if those are too coarse. */
    private static final double FINE_STEP = BASE_STEP / 2048;
    private static final double LOG_STEP_RATIO = Math.log(2) / 2;

    private final Column column;
    private final Lazy<Nodes> exact;
    private final Lazy<Nodes> equalBins;
    private final Lazy<Nodes> fine;
    private final Map<Integer, Nodes> byLevel = new ConcurrentHashMap<>();

    Axis(Column column) {
        this.column = column;
        exact = new Lazy<>(() -> column.weights().counts() ? Nodes.on(column, column.distinct())
            : Nodes.ofRows(column));
        equalBins = new Lazy<>(() -> Nodes.on(column, new EqualBins(column)));
        fine = new Lazy<>(() -> Nodes.on(column, Knots.thin(column.distinct(), FINE_STEP * column.robustScale())));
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
        double fraction = Math.min(1, Math.max(step / column.range(), Double.MIN_NORMAL));
        int level = (int) Math.floor(Math.log(fraction / BASE_STEP) / LOG_STEP_RATIO);
        return byLevel.computeIfAbsent(level, this::thinnedNodes);
    }

    /**
     * The smallest bandwidth at which a scan stays cheap: the part of the axis that holds data is about the given
     * number of bandwidths long. It is 0 with exact sums, and where there are too few values for any sum to be
     * expensive.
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

    private Nodes thinnedNodes(int level) {
        double step = BASE_STEP * column.range() * Math.exp(level * LOG_STEP_RATIO);
        Nodes finer = finerThan(step);
        double[] candidates = finer != null ? finer.positions() : column.distinct();
        double[] knots = Knots.thin(candidates, step);
        while (knots.length < Math.min(MIN_NODES, candidates.length)) {
            step /= 2;
            knots = Knots.thin(candidates, step);
        }
        return finer != null ? Nodes.within(finer, knots) : Nodes.on(column, knots);
    }

    /**
     * Nodes to bin from in place of the rows, or null. With a long tail or a far outlier, equal bins are too coarse.
     */
    private Nodes finerThan(double step) {
        if (column.size() <= 2 * EqualBins.COUNT) {
            return null;
        }
        if (step >= 2 * column.range() / EqualBins.COUNT && equalBins.get().size() >= MIN_NODES) {
            return equalBins.get();
        }
        return step >= 2 * FINE_STEP * column.robustScale() && fine.get().size() >= MIN_NODES ? fine.get() : null;
    }
}
