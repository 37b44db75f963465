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

    /** What a row that lies on a node puts on a sheet. Rows between nodes, which only binning has, are deposited. */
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
        design.execution().sum(nodes.size(), Design.stretch(nodes), (from, to) -> {
            Sheet sheet = new Sheet(lattice);
            Sheet spare = new Sheet(lattice);
            for (int g = from; g < to; g++) {
                filler.fill(g, sheet, spare);
                profiles[g] = sheet.take(aligned(nodes, lattice));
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
        double[] mass = nodes.mass();
        Profile[] profiles = new Profile[nodes.size()];
        design.execution().sum(nodes.size(), Design.stretch(nodes), (from, to) -> {
            Sheet[] sheets = {new Sheet(lattice), new Sheet(lattice)};
            // The rows just before the first node have a share in it.
            for (int g = from > 0 && nodes.cross()[from - 1] > 0 ? from - 1 : from; g < to; g++) {
                Sheet lower = sheets[g % 2];
                Sheet upper = sheets[1 - g % 2];
                double share = 1 / mass[g];
                if (nodes.cross()[g] > 0) {
                    double perUnit = 1 / (at[g + 1] - at[g]);
                    double next = 1 / mass[g + 1];
                    for (int i = first[g]; i < first[g + 1]; i++) {
                        double t = (x[i] - at[g]) * perUnit;
                        lower.deposit(values[i], weights.at(i) * (1 - t) * share, upper, weights.at(i) * t * next);
                    }
                } else {
                    for (int i = first[g]; i < first[g + 1]; i++) {
                        imprint.add(lower, values[i], weights.at(i) * share);
                    }
                }
                Profile profile = lower.take(aligned(nodes, lattice));
                if (g >= from) {
                    profiles[g] = profile;
                }
            }
            return 0;
        });
        return profiles;
    }

    private static boolean aligned(Nodes nodes, Lattice lattice) {
        return lattice.size() <= 1024 && (long) lattice.size() * nodes.size() <= MOST_ALIGNED;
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
