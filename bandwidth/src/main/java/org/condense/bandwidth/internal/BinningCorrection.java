package org.condense.bandwidth.internal;

/**
 * Removes the variance that linear binning adds, by moving a little weight between neighbouring nodes. The error in a
 * sum of a smooth function is then of order step⁴ instead of step². Searches need this, since they compare values of a
 * criterion that were computed at different steps and differ by less than the error of linear binning.
 *
 * <p>The correction is skipped where it would take much of a node's weight, or reach across a gap.
 */
public final class BinningCorrection {
    /** At most four moves draw on one node, so with this limit half of its weight always stays. */
    private static final double MAX_FRACTION_MOVED = 0.125;
    /** A neighbouring interval more than this many times as wide counts as a gap. Chosen by judgement. */
    private static final double MAX_WIDTH_RATIO = 3;

    private BinningCorrection() { }

    /** Keeps the positions and the total weight. {@link Nodes#cross} then holds only the uncorrected variance. */
    public static Nodes of(Nodes nodes) {
        double[] x = nodes.positions();
        double[] mass = nodes.mass().clone();
        double[] cross = nodes.cross().clone();
        for (int g = 0; g + 1 < x.length; g++) {
            double width = x[g + 1] - x[g];
            double half = nodes.cross()[g] / 2;
            // Half of the excess variance is removed by a second difference at each end of the interval.
            for (int end = Math.max(1, g); half > 0 && end <= g + 1 && end + 1 < x.length; end++) {
                double left = (x[end] - x[end - 1]) / width;
                double right = (x[end + 1] - x[end]) / width;
                double fromLeft = half / (left * (left + right));
                double fromRight = half / (right * (left + right));
                if (Math.max(left, right) <= MAX_WIDTH_RATIO && fromLeft <= MAX_FRACTION_MOVED * nodes.mass()[end - 1]
                        && fromRight <= MAX_FRACTION_MOVED * nodes.mass()[end + 1]) {
                    mass[end - 1] -= fromLeft;
                    mass[end + 1] -= fromRight;
                    mass[end] += fromLeft + fromRight;
                    cross[g] -= half;
                }
            }
        }
        return new Nodes(nodes, new Bins(mass, cross));
    }
}
