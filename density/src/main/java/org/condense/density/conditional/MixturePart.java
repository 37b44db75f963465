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
    /** How many of the rows the few coefficients are fitted to: enough that they add little to the error. */
    static int fittedRows(int size) {
        return Math.max(20_000, size / 50 * 2);
    }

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
        Rows rows = adjustment().residuals(otherRows.pick(Subsample.of(otherRows.size(),
            fittedRows(otherRows.size()))));
        return new MixturePart(model.refit(rows), selection, sibling, bounds);
    }
}
