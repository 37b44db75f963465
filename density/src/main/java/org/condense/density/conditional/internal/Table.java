package org.condense.density.conditional.internal;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Weights;

/** The rows binned in x and y: for each node of x, the mean over its rows of what a row puts on the lattice. */
final class Table {
    /** The most cells of a table whose profiles are aligned. */
    private static final int MOST_ALIGNED = 1 << 21;

    private final Design design;
    private final Column y;
    private final Lattice lattice;
    private final Imprint imprint;
    private final Map<Nodes, Slot> known = new ConcurrentHashMap<>();

    /** What one row puts on a sheet. */
    @FunctionalInterface
    interface Imprint {
        void add(Sheet sheet, double y, double weight);
    }

    Table(Design design, Column y, Lattice lattice, Imprint imprint) {
        this.design = design;
        this.y = y;
        this.lattice = lattice;
        this.imprint = imprint;
    }

    Lattice lattice() {
        return lattice;
    }

    Profile[] on(Nodes nodes) {
        return known.computeIfAbsent(nodes, Slot::new).get();
    }

    /** Builds a profile for each node, on a sheet that starts empty. */
    static Profile[] build(Design design, Nodes nodes, Lattice lattice, NodeFiller filler) {
        Profile[] profiles = new Profile[nodes.size()];
        boolean aligned = lattice.size() <= 1024 && (long) lattice.size() * nodes.size() <= MOST_ALIGNED;
        design.execution().sum(nodes.size(), Design.stretch(nodes), (from, to) -> {
            Sheet sheet = new Sheet(lattice);
            Sheet spare = new Sheet(lattice);
            for (int g = from; g < to; g++) {
                filler.fill(g, sheet, spare);
                profiles[g] = sheet.take(aligned);
            }
            return 0;
        });
        return profiles;
    }

    private Profile[] fromRows(Nodes nodes) {
        int[] first = design.firstRows(nodes);
        double[] x = design.x().values();
        double[] values = y.values();
        double[] at = nodes.positions();
        Weights weights = y.weights();
        return build(design, nodes, lattice, (g, sheet, spare) -> {
            double share = 1 / nodes.mass()[g];
            double slope = nodes.cross()[g] > 0 ? share / (at[g + 1] - at[g]) : 0;
            for (int i = first[g]; i < first[g + 1]; i++) {
                imprint.add(sheet, values[i], weights.at(i) * (share - slope * (x[i] - at[g])));
            }
            if (g > 0 && nodes.cross()[g - 1] > 0) {
                slope = share / (at[g] - at[g - 1]);
                for (int i = first[g - 1]; i < first[g]; i++) {
                    imprint.add(sheet, values[i], weights.at(i) * slope * (x[i] - at[g - 1]));
                }
            }
        });
    }

    private Profile[] fromFiner(Nodes nodes) {
        Nodes finer = nodes.finer();
        Profile[] fine = on(finer);
        double[] at = nodes.positions();
        return build(design, nodes, lattice, (g, sheet, spare) -> {
            int from = g == 0 ? 0 : finer.to(at[g - 1]);
            int to = g + 1 == at.length ? finer.size() : finer.from(at[g + 1]);
            for (int j = from; j < to; j++) {
                double offset = finer.positions()[j] - at[g];
                double hat = offset == 0 ? 1 : 1 - offset / (at[offset > 0 ? g + 1 : g - 1] - at[g]);
                sheet.add(fine[j], hat * finer.mass()[j] / nodes.mass()[g]);
            }
        });
    }

    /** A search visits many resolutions, so the profiles for each are kept only while memory allows. */
    private final class Slot {
        private final Nodes nodes;
        private SoftReference<Profile[]> kept = new SoftReference<>(null);

        Slot(Nodes nodes) {
            this.nodes = nodes;
        }

        synchronized Profile[] get() {
            Profile[] profiles = kept.get();
            if (profiles == null) {
                profiles = design.derived(nodes) ? fromFiner(nodes) : fromRows(nodes);
                kept = new SoftReference<>(profiles);
            }
            return profiles;
        }
    }

    /** Fills the sheet for one node; the spare sheet is its own to use. */
    @FunctionalInterface
    interface NodeFiller {
        void fill(int node, Sheet sheet, Sheet spare);
    }
}
