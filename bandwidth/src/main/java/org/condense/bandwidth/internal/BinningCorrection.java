package org.condense.bandwidth.internal;

/**
 * Takes back the variance that linear binning adds, by moving a little weight between neighbouring nodes. The error
 * of a sum of a smooth function then falls with the fourth power of the step instead of the second. A criterion needs
 * that: its values on nodes of different steps are compared, and differ by less than the error of linear binning.
 *
 * <p>Where it would take much of a node's weight, or reach across a gap, the binning stays linear.
 */
public final class BinningCorrection {
    /** Four moves can draw on one node, so half of its weight always stays. */
    private static final double MOST_TAKEN = 0.125;
    private static final double WIDEST_NEIGHBOUR = 3;

    private BinningCorrection() { }

    /** The same positions and total weight. {@link Nodes#cross} keeps only what was not taken back. */
    public static Nodes of(Nodes nodes) {
        double[] x = nodes.positions();
        double[] mass = nodes.mass().clone();
        double[] cross = nodes.cross().clone();
        for (int g = 0; g + 1 < x.length; g++) {
            double width = x[g + 1] - x[g];
            double half = nodes.cross()[g] / 2;
            // Half of the excess goes through the second difference at either end of the interval.
            for (int end = Math.max(1, g); half > 0 && end <= g + 1 && end + 1 < x.length; end++) {
                double left = (x[end] - x[end - 1]) / width;
                double right = (x[end + 1] - x[end]) / width;
                double fromLeft = half / (left * (left + right));
                double fromRight = half / (right * (left + right));
                if (Math.max(left, right) <= WIDEST_NEIGHBOUR && fromLeft <= MOST_TAKEN * nodes.mass()[end - 1]
                        && fromRight <= MOST_TAKEN * nodes.mass()[end + 1]) {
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
