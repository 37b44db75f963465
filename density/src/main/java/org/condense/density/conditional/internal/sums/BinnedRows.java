package org.condense.density.conditional.internal.sums;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Weights;

/** The rows binned in x and y: for each node of x, the mean of the functions of y that its rows contribute. */
final class BinnedRows {
    /** Up to 16 MB, functions are stored {@link GridFunction#aligned aligned}, which is faster. */
    private static final int MOST_ALIGNED = 1 << 21;

    private final XGrid xGrid;
    private final Column y;
    private final YGrid yGrid;
    private final RowTerm rowTerm;
    private final Map<Nodes, Slot> known = new ConcurrentHashMap<>();

    /**
     * What a row that lies on a node contributes. Rows between nodes, which only binned sums have, are always binned.
     */
    @FunctionalInterface
    interface RowTerm {
        void add(GridAccumulator accumulator, double y, double weight);
    }

    BinnedRows(XGrid xGrid, Column y, YGrid yGrid, RowTerm rowTerm) {
        this.xGrid = xGrid;
        this.y = y;
        this.yGrid = yGrid;
        this.rowTerm = rowTerm;
    }

    YGrid yGrid() {
        return yGrid;
    }

    GridFunction[] on(Nodes nodes) {
        return known.computeIfAbsent(nodes, Slot::new).get();
    }

    /** Builds a function for each node, on a accumulator that starts empty. */
    static GridFunction[] build(XGrid xGrid, Nodes nodes, YGrid yGrid, NodeFiller filler) {
        GridFunction[] functions = new GridFunction[nodes.size()];
        xGrid.execution().sum(nodes.size(), XGrid.nodesPerTask(nodes), (from, to) -> {
            GridAccumulator accumulator = new GridAccumulator(yGrid);
            GridAccumulator spare = new GridAccumulator(yGrid);
            for (int g = from; g < to; g++) {
                filler.fill(g, accumulator, spare);
                functions[g] = accumulator.take(aligned(nodes, yGrid));
            }
            return 0;
        });
        return functions;
    }

    private GridFunction[] fromRows(Nodes nodes) {
        int[] first = xGrid.firstRows(nodes);
        double[] x = xGrid.x().values();
        double[] values = y.values();
        double[] at = nodes.positions();
        Weights weights = y.weights();
        double[] mass = nodes.mass();
        GridFunction[] functions = new GridFunction[nodes.size()];
        xGrid.execution().sum(nodes.size(), XGrid.nodesPerTask(nodes), (from, to) -> {
            GridAccumulator[] accumulators = {new GridAccumulator(yGrid), new GridAccumulator(yGrid)};
            // The rows just before the first node give it part of their weight.
            for (int g = from > 0 && nodes.cross()[from - 1] > 0 ? from - 1 : from; g < to; g++) {
                GridAccumulator lower = accumulators[g % 2];
                GridAccumulator upper = accumulators[1 - g % 2];
                double perMass = 1 / mass[g];
                if (nodes.cross()[g] > 0) {
                    double perUnit = 1 / (at[g + 1] - at[g]);
                    double next = 1 / mass[g + 1];
                    for (int i = first[g]; i < first[g + 1]; i++) {
                        double t = (x[i] - at[g]) * perUnit;
                        lower.bin(values[i], weights.at(i) * (1 - t) * perMass, upper, weights.at(i) * t * next);
                    }
                } else {
                    for (int i = first[g]; i < first[g + 1]; i++) {
                        rowTerm.add(lower, values[i], weights.at(i) * perMass);
                    }
                }
                GridFunction function = lower.take(aligned(nodes, yGrid));
                if (g >= from) {
                    functions[g] = function;
                }
            }
            return 0;
        });
        return functions;
    }

    private static boolean aligned(Nodes nodes, YGrid yGrid) {
        return yGrid.size() <= 1024 && (long) yGrid.size() * nodes.size() <= MOST_ALIGNED;
    }

    private GridFunction[] fromFiner(Nodes nodes) {
        Nodes finer = nodes.finer();
        GridFunction[] fine = on(finer);
        double[] at = nodes.positions();
        return build(xGrid, nodes, yGrid, (g, accumulator, spare) -> {
            int from = g == 0 ? 0 : finer.to(at[g - 1]);
            int to = g + 1 == at.length ? finer.size() : finer.from(at[g + 1]);
            for (int j = from; j < to; j++) {
                double offset = finer.positions()[j] - at[g];
                double hat = offset == 0 ? 1 : 1 - offset / (at[offset > 0 ? g + 1 : g - 1] - at[g]);
                accumulator.add(fine[j], hat * finer.mass()[j] / nodes.mass()[g]);
            }
        });
    }

    /** A search visits many sets of nodes, so the functions for each are kept only while memory allows. */
    private final class Slot {
        private final Nodes nodes;
        private SoftReference<GridFunction[]> kept = new SoftReference<>(null);

        Slot(Nodes nodes) {
            this.nodes = nodes;
        }

        synchronized GridFunction[] get() {
            GridFunction[] functions = kept.get();
            if (functions == null) {
                functions = xGrid.derived(nodes) ? fromFiner(nodes) : fromRows(nodes);
                kept = new SoftReference<>(functions);
            }
            return functions;
        }
    }

    /** Fills the accumulator for one node; the spare accumulator is its own to use. */
    @FunctionalInterface
    interface NodeFiller {
        void fill(int node, GridAccumulator accumulator, GridAccumulator spare);
    }
}
