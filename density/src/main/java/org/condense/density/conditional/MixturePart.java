package org.condense.density.conditional;

import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.ExpertModel;
import org.condense.density.conditional.internal.Subsample;
import org.condense.density.internal.Bounds;

/**
 * A few normals, fitted to y or to its residuals.
 *
 * @param sibling the kernel estimator of the same values, which lends its curves and its local sample size
 */
record MixturePart(ExpertModel model, Selection selection, KernelPart sibling, Bounds bounds) implements Part {
    /** The most rows that the few coefficients are fitted to. */
    static final int MOST_ROWS = 20_000;

    @Override
    public ConditionalEstimator estimator() {
        return ConditionalEstimator.MIXTURE;
    }

    @Override
    public Adjustment adjustment() {
        return sibling.adjustment();
    }

    @Override
    public Estimate at(double[] x) {
        Adjustment.Frame frame = adjustment().at(x);
        return new Estimate(model.at(x, frame.location(), frame.scale(), bounds),
            Math.min(frame.size(), sibling.localSize(x)), false);
    }

    @Override
    public Part on(Rows otherRows) {
        Rows rows = adjustment().residuals(otherRows.pick(Subsample.of(otherRows.size(), MOST_ROWS)));
        return new MixturePart(model.refit(rows), selection, sibling, bounds);
    }
}
