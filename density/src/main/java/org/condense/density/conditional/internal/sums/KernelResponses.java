package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.internal.distribution.Bounds;

/** The responses v<sub>j</sub>(y) = G(y − Y<sub>j</sub>; b) whose regression on x is the conditional density. */
final class KernelResponses {
    /** Where exact sums cut the Gaussian, at 3e-18 of its peak. */
    static final double EXACT_REACH = 9;
    /** The padding, in bandwidths, of a grid that is filtered: the kernel's reach, and the filter's beyond that. */
    static final double FILTERED_REACH = 2 * XGrid.BINNED_REACH;
    /** Binned rows serve bandwidths up to this many grid steps; a larger one gets a grid with more padding. */
    private static final double USUAL_STEPS = 5;

    private final XGrid xGrid;
    private final Column y;
    private final Bounds bounds;
    private final Map<GridKey, BinnedRows> binned = new ConcurrentHashMap<>();
    /** Remembered because a search for a alone asks for the same responses at every step. */
    private volatile Latest latest;

    private record Latest(BinnedRows binnedRows, Nodes nodes, double b, Smoothed smoothed) { }

    private record GridKey(int step, int padding) { }

    /** The responses for one b, as each node's mean. */
    static final class Smoothed {
        final YGrid yGrid;
        final GridFunction[] functions;

        Smoothed(YGrid yGrid, GridFunction[] functions) {
            this.yGrid = yGrid;
            this.functions = functions;
        }
    }

    KernelResponses(XGrid xGrid, Column y, Bounds bounds) {
        this.xGrid = xGrid;
        this.y = y;
        this.bounds = bounds;
    }

    /** The Gaussian filter that, with this many passes of the spline, smooths as much as b. */
    static double[] filter(double b, double step, int splines) {
        double sd = Math.sqrt(b * b - splines * step * step / 3);
        double[] filter = new double[(int) (XGrid.BINNED_REACH * b / step) + 1];
        Arrays.setAll(filter, k -> Normal.density(k * step, sd));
        return filter;
    }

    /** The rows binned on a grid that is fine enough for the binning bandwidth, and padded enough for b. */
    BinnedRows binned(double b, double binningBandwidth) {
        double unit = Math.PI / 4 * y.range();
        int level = (int) Math.floor(2 * Math.log(Math.min(binningBandwidth / 2, b / 1.6) / unit) / Math.log(2));
        double step = unit * Math.pow(2, level / 2.0);
        int wider = (int) Math.max(0, Math.ceil(Math.log(b / (USUAL_STEPS * step)) / Math.log(2)));
        return binned.computeIfAbsent(new GridKey(level, wider), key -> new BinnedRows(xGrid, y,
            new YGrid(y, step, FILTERED_REACH * USUAL_STEPS * Math.scalb(step, wider), bounds), GridAccumulator::bin));
    }

    Smoothed on(Nodes nodes, double b, double binningBandwidth) {
        if (xGrid.execution().exact()) {
            return exactly(nodes, b, new YGrid(y, b / 2, EXACT_REACH * b, bounds));
        }
        BinnedRows binnedRows = binned(b, binningBandwidth);
        Latest known = latest;
        if (known == null || !(known.binnedRows().equals(binnedRows) && known.nodes().equals(nodes)
                && known.b() == b)) {
            known = new Latest(binnedRows, nodes, b, smooth(binnedRows, nodes, b));
            latest = known;
        }
        return known.smoothed();
    }

    /** The responses on a given yGrid, whose step is at most b/2. */
    Smoothed on(Nodes nodes, double b, YGrid yGrid) {
        return xGrid.execution().exact() ? exactly(nodes, b, yGrid)
            : smooth(new BinnedRows(xGrid, y, yGrid, GridAccumulator::bin), nodes, b);
    }

    /** ∫ v(y)² dy for a row at the value, which near a bound overlaps its own image. */
    static double squareIntegral(double value, double b, Bounds bounds) {
        double[] sum = {0};
        bounds.forEachImage(value, EXACT_REACH * b, image -> sum[0] += Normal.density(value - image, Math.sqrt(2) * b));
        return sum[0];
    }

    private Smoothed exactly(Nodes nodes, double b, YGrid yGrid) {
        GridFunction[] whole = new BinnedRows(xGrid, y, yGrid,
            (accumulator, value, weight) -> accumulator.addNormal(value, b, weight, EXACT_REACH)).on(nodes);
        return new Smoothed(yGrid, !bounds.any() ? whole : BinnedRows.build(xGrid, nodes, yGrid,
            (g, accumulator, spare) -> {
            accumulator.add(whole[g], 1);
            accumulator.reflect();
        }));
    }

    private Smoothed smooth(BinnedRows binnedRows, Nodes nodes, double b) {
        GridFunction[] raw = binnedRows.on(nodes);
        double[] filter = filter(b, binnedRows.yGrid().step(), 1);
        return new Smoothed(binnedRows.yGrid(), BinnedRows.build(xGrid, nodes, binnedRows.yGrid(),
            (g, accumulator, spare) -> {
            spare.clear();
            spare.add(raw[g], 1);
            accumulator.convolve(spare, filter);
            accumulator.reflect();
        }));
    }
}
