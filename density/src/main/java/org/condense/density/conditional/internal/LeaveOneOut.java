package org.condense.density.conditional.internal;

import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.Bounds;

/**
 * How well each row is foretold by the others, at bandwidths h = (a₁, …, b). This is all that the data-driven selectors
 * ask of the data, and it hides from them whether the sums are exact or binned.
 */
public final class LeaveOneOut {
    private final NodeLosses nodeLosses;
    private final BinnedLikelihood binned;
    private final RowSums rowSums;

    /** The rows are sorted by their first x. The bounds are those of their response. */
    public LeaveOneOut(Rows rows, Design design, Bounds bounds) {
        Execution execution = design.execution();
        boolean oneX = rows.predictors() == 1;
        Responses responses = new Responses(design, rows.response(), bounds);
        nodeLosses = oneX ? new NodeLosses(design, responses, rows.response(), bounds) : null;
        binned = oneX && !execution.exact() ? new BinnedLikelihood(design, responses, rows.response()) : null;
        rowSums = new RowSums(rows, bounds, execution);
    }

    public Losses losses(double[] h, double[] resolution) {
        return nodeLosses != null ? nodeLosses.at(h[0], h[1], resolution[0], resolution[1]) : rowSums.losses(h);
    }

    /**
     * The weighted sum of the log densities of the targets, measured in robust scales of y.
     *
     * @param densities if not null, receives those densities, and stays 0 for rows that were not scored
     */
    public double logLikelihood(double[] h, double[] resolution, Targets targets, float[] densities) {
        return binned != null ? binned.total(h, resolution, targets, densities)
            : rowSums.logLikelihood(h, targets, densities);
    }
}
