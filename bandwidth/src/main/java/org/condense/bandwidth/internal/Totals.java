package org.condense.bandwidth.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Bins an amount for each row, such as w·y, on any nodes of one column. Results are cached and reused. */
public final class Totals {
    private final Knots.Amount amount;
    private final Map<Nodes, Bins> known = new ConcurrentHashMap<>();

    public Totals(Knots.Amount amount) {
        this.amount = amount;
    }

    /** The total on each node, in a shared array. */
    public double[] on(Nodes nodes) {
        return bins(nodes).totals();
    }

    private Bins bins(Nodes nodes) {
        Bins finer = nodes.finer() == null ? null : bins(nodes.finer());
        return known.computeIfAbsent(nodes, n -> finer == null ? n.bin(amount) : n.coarsen(finer));
    }
}
