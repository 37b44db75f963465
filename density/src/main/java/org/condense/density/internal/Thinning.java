package org.condense.density.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Dependence;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;

/**
 * A subsample of dependent rows that are nearly independent of each other. A selector that assumes independence can be
 * run on it, as in partitioned cross-validation (Chu and Marron 1991).
 */
public final class Thinning {
    /** By judgement, a bandwidth cannot be chosen from fewer rows. */
    private static final int LEAST_ROWS = 20;

    private Thinning() { }

    /**
     * Evenly spaced rows of a series, or rows drawn from each cluster in turn, without clusters. One row
     * in 2D − 1 is kept, but no fewer than one for each block unless D itself asks for that.
     *
     * @param rows with their blocks for clusters, and a series in its order
     * @param effect the design effect D of the rows that an estimate rests on
     */
    public static Rows of(Rows rows, Dependence dependence, double effect) {
        int[] blocks = rows.clusters().orElseThrow();
        double[] values = rows.variable().values();
        // Within a cluster the order is that of a hash, which has nothing to do with the values or the order given.
        int[] within = Ordering.of(IntStream.range(0, rows.size()).mapToDouble(i -> dependence.series() ? i
            : new SplittableRandom(Double.hashCode(values[i])).nextDouble()).toArray());
        int[] order = Ordering.of(Arrays.stream(within).mapToDouble(i -> blocks[i]).toArray());
        double step = Math.min(2 * effect - 1, Math.max(effect, (double) rows.size() / dependence.blockCount()));
        int count = (int) Math.min(rows.size(), Math.max(LEAST_ROWS, rows.size() / step));
        return rows.pick(IntStream.range(0, count).map(k -> within[order[(int) ((k + 0.5) * rows.size() / count)]])
            .sorted().toArray()).withoutClusters().active();
    }
}
