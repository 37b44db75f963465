package org.condense.density.conditional.internal.sums;

import java.util.Arrays;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.ValidationPoints;
import org.condense.density.internal.distribution.Bounds;

/**
 * The leave-one-out sums at bandwidths h = (a₁, …, b). This is all that the data-driven selectors ask of the data, and
 * it hides from them whether the sums are exact or binned.
 */
public final class LeaveOneOut {
    /** Validation rows are scored on bins as much finer than the bandwidths as those at the end of a search. */
    private static final double FINER = 1.3;

    private final NodeSums nodeSums;
    private final BinnedLikelihood binned;
    private final RowSums rowSums;

    /** The rows are sorted by their first x. The bounds are those of their response. */
    public LeaveOneOut(Rows rows, XGrid xGrid, Bounds bounds) {
        Execution execution = xGrid.execution();
        boolean oneX = !ProductKernel.neededFor(rows);
        KernelResponses responses = new KernelResponses(xGrid, rows.response(), bounds);
        nodeSums = oneX ? new NodeSums(xGrid, responses, rows.response(), bounds) : null;
        binned = oneX && !execution.exact() ? new BinnedLikelihood(xGrid, responses, rows.response()) : null;
        rowSums = new RowSums(rows, bounds, execution);
    }

    public SquaredErrors squaredErrors(double[] h, double[] binningBandwidth) {
        return nodeSums != null ? nodeSums.at(h[0], h[1], binningBandwidth[0], binningBandwidth[1])
            : rowSums.squaredErrors(h);
    }

    /** The weighted sum of the leave-one-out log densities at the points, with y measured in robust scales. */
    public double logLikelihood(double[] h, double[] binningBandwidth, ValidationPoints points) {
        return binned != null ? binned.total(h, binningBandwidth, points)
            : rowSums.logLikelihood(h, points);
    }

    /** Scores the validation rows of a stack, at a cost that stops growing with the number of rows. */
    public void validate(double[] h, ValidationPoints points) {
        if (binned != null) {
            binned.total(h, Arrays.stream(h).map(value -> value / FINER).toArray(), points);
        } else {
            rowSums.validate(h, points);
        }
    }
}
