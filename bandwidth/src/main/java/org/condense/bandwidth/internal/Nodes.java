package org.condense.bandwidth.internal;

import java.util.Arrays;

/**
 * A column as kernel sums see it: increasing positions, each an observed value, with the weight that rests on them.
 * A row between two nodes is shared between them in proportion to its nearness. On exact nodes no row is shared.
 * All arrays are shared, and must not be written to.
 */
public final class Nodes {
    private final Column column;
    private final Knots knots;
    /** Finer nodes that these are binned from, if any. */
    private final Nodes finer;
    /** The row of each node, if each row is its own node; positions may then repeat. */
    private final int[] rows;
    /** The cells whose extremes these nodes are, if any. */
    private final EqualBins cells;
    private final Bins weight;
    private final double[] unit;

    private Nodes(Column column, Knots knots, Nodes finer, int[] rows, EqualBins cells) {
        this.column = column;
        this.knots = knots;
        this.finer = finer;
        this.rows = rows;
        this.cells = cells;
        Weights weights = column.weights();
        weight = finer == null ? bin(weights::at) : coarsen(finer.weight);
        unit = new double[knots.positions().length];
        if (weights.counts()) {
            Arrays.fill(unit, 1);
        } else {
            double[] squares = finer == null ? bin(i -> weights.at(i) * weights.at(i)).totals()
                : knots.bin(finer.positions(), g -> finer.mass()[g] * finer.unit[g], 0, finer.size()).totals();
            Arrays.setAll(unit, g -> squares[g] / mass()[g]);
        }
    }

    /** The same nodes, with the weight spread otherwise. */
    Nodes(Nodes nodes, Bins weight) {
        this.column = nodes.column;
        this.knots = nodes.knots;
        this.finer = nodes.finer;
        this.rows = nodes.rows;
        this.cells = nodes.cells;
        this.weight = weight;
        this.unit = nodes.unit;
    }

    static Nodes on(Column column, double[] positions) {
        return new Nodes(column, new Knots(positions), null, null, null);
    }

    static Nodes on(Column column, EqualBins cells) {
        return new Nodes(column, cells.knots(), null, null, cells);
    }

    static Nodes within(Nodes finer, double[] positions) {
        return new Nodes(finer.column, new Knots(positions), finer, null, null);
    }

    static Nodes ofRows(Column column) {
        int[] order = Ordering.of(column.values());
        return new Nodes(column, new Knots(Ordering.pick(column.values(), order)), null, order, null);
    }

    public int size() {
        return unit.length;
    }

    public double[] positions() {
        return knots.positions();
    }

    public Knots knots() {
        return knots;
    }

    /** The weight on each node. */
    public double[] mass() {
        return weight.totals();
    }

    /** Σ w t(1 − t) over the rows between each node and the next: all 0 on exact nodes. */
    public double[] cross() {
        return weight.cross();
    }

    /** The weight of one observation on each node, on average: what leaving one out takes away. */
    public double[] observationWeights() {
        return unit;
    }

    /** Whether the node holds one whole observation and nothing else, so that leaving it out empties the node. */
    public boolean single(int node) {
        return mass()[node] <= unit[node] * (1 + 1e-12);
    }

    /** The first node at or above the value. */
    public int from(double value) {
        return Ordering.countBelow(positions(), value);
    }

    /** One past the last node at or below the value. */
    public int to(double value) {
        return Ordering.countUpTo(positions(), value);
    }

    /** The node values of the broken line that fits, by weighted least squares, a response with these totals. */
    public double[] project(double[] totals) {
        double[] cross = cross();
        double[] pivots = new double[size()];
        double[] values = totals.clone();
        for (int g = 0; g < pivots.length; g++) {
            pivots[g] = mass()[g] - cross[g];
            if (g > 0 && cross[g - 1] > 0) {
                double ratio = cross[g - 1] / pivots[g - 1];
                pivots[g] -= cross[g - 1] * (1 + ratio);
                values[g] -= ratio * values[g - 1];
            }
        }
        for (int g = pivots.length - 1; g >= 0; g--) {
            values[g] = (values[g] - (cross[g] > 0 ? cross[g] * values[g + 1] : 0)) / pivots[g];
        }
        return values;
    }

    /** Some of these binned nodes, about a step apart. What was binned on these can be binned on those without loss. */
    public Nodes thinned(double step) {
        return within(this, Knots.thin(positions(), step));
    }

    /** The nodes that these were binned from, or null if they were binned from the rows. */
    public Nodes finer() {
        return finer;
    }

    /** The variance that binning adds to the position of a row, on average. A kernel can be narrowed to offset it. */
    public double binningVariance() {
        double[] x = positions();
        double sum = 0;
        for (int g = 0; g + 1 < x.length; g++) {
            sum += cross()[g] * (x[g + 1] - x[g]) * (x[g + 1] - x[g]);
        }
        return sum / column.weights().total();
    }

    Bins coarsen(Bins onFiner) {
        return knots.rebin(finer.positions(), onFiner);
    }

    /** One pass over the rows. */
    Bins bin(Knots.Amount amount) {
        if (cells != null) {
            return cells.bin(amount, positions().length);
        }
        if (rows == null) {
            return knots.bin(column.values(), amount, 0, column.size());
        }
        return new Bins(Arrays.stream(rows).mapToDouble(amount::of).toArray(), new double[rows.length]);
    }
}
