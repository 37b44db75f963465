package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.internal.Bounds;

/** The responses v<sub>j</sub>(y) = G(y − Y<sub>j</sub>; b) whose regression on x is the conditional density. */
final class Responses {
    static final double EXACT_REACH = 9;
    /** The padding, in bandwidths, of a lattice that is filtered: the kernel's reach, and the filter's beyond that. */
    static final double FILTERED_REACH = 2 * Design.BINNED_REACH;
    /** A table serves bandwidths up to this many of its steps; a larger one gets a table with more padding. */
    private static final double USUAL_STEPS = 5;

    private final Design design;
    private final Column y;
    private final Bounds bounds;
    private final Map<Rung, Table> deposits = new ConcurrentHashMap<>();
    /** A search for a alone asks for the same responses again and again. */
    private volatile Latest latest;

    private record Latest(Table table, Nodes nodes, double b, Smoothed smoothed) { }

    private record Rung(int step, int padding) { }

    /** The responses for one b, as each node's mean. */
    static final class Smoothed {
        final Lattice lattice;
        final Profile[] profiles;

        Smoothed(Lattice lattice, Profile[] profiles) {
            this.lattice = lattice;
            this.profiles = profiles;
        }
    }

    Responses(Design design, Column y, Bounds bounds) {
        this.design = design;
        this.y = y;
        this.bounds = bounds;
    }

    /** The Gaussian filter that, with this many passes of the spline, smooths as much as b. */
    static double[] taps(double b, double step, int splines) {
        double sd = Math.sqrt(b * b - splines * step * step / 3);
        double[] taps = new double[(int) (Design.BINNED_REACH * b / step) + 1];
        Arrays.setAll(taps, k -> Normal.density(k * step, sd));
        return taps;
    }

    /** The rows binned on a lattice that is fine enough for the resolution and wide enough for b. */
    Table deposits(double b, double resolution) {
        double unit = Math.PI / 4 * y.range();
        int rung = (int) Math.floor(2 * Math.log(Math.min(resolution / 2, b / 1.6) / unit) / Math.log(2));
        double step = unit * Math.pow(2, rung / 2.0);
        int wider = (int) Math.max(0, Math.ceil(Math.log(b / (USUAL_STEPS * step)) / Math.log(2)));
        return deposits.computeIfAbsent(new Rung(rung, wider), key -> new Table(design, y,
            new Lattice(y, step, FILTERED_REACH * USUAL_STEPS * Math.scalb(step, wider), bounds), Sheet::deposit));
    }

    Smoothed on(Nodes nodes, double b, double resolution) {
        if (design.execution().exact()) {
            return exactly(nodes, b, new Lattice(y, b / 2, EXACT_REACH * b, bounds));
        }
        Table table = deposits(b, resolution);
        Latest known = latest;
        if (known == null || !(known.table().equals(table) && known.nodes().equals(nodes) && known.b() == b)) {
            known = new Latest(table, nodes, b, smooth(table, nodes, b));
            latest = known;
        }
        return known.smoothed();
    }

    /** The responses on a given lattice, whose step is at most b/2. */
    Smoothed on(Nodes nodes, double b, Lattice lattice) {
        return design.execution().exact() ? exactly(nodes, b, lattice)
            : smooth(new Table(design, y, lattice, Sheet::deposit), nodes, b);
    }

    /** ∫ v(y)² dy for a row at the value, which near a bound overlaps its own image. */
    static double squareIntegral(double value, double b, Bounds bounds) {
        double[] sum = {0};
        bounds.forEachImage(value, EXACT_REACH * b, image -> sum[0] += Normal.density(value - image, Math.sqrt(2) * b));
        return sum[0];
    }

    private Smoothed exactly(Nodes nodes, double b, Lattice lattice) {
        Profile[] whole = new Table(design, y, lattice,
            (sheet, value, weight) -> sheet.addNormal(value, b, weight, EXACT_REACH)).on(nodes);
        return new Smoothed(lattice, !bounds.any() ? whole : Table.build(design, nodes, lattice, (g, sheet, spare) -> {
            sheet.add(whole[g], 1);
            sheet.fold();
        }));
    }

    private Smoothed smooth(Table table, Nodes nodes, double b) {
        Profile[] raw = table.on(nodes);
        double[] taps = taps(b, table.lattice().step(), 1);
        return new Smoothed(table.lattice(), Table.build(design, nodes, table.lattice(), (g, sheet, spare) -> {
            spare.clear();
            spare.add(raw[g], 1);
            sheet.convolve(spare, taps);
            sheet.fold();
        }));
    }
}
