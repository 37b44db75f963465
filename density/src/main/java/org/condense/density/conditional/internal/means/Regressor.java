package org.condense.density.conditional.internal.means;

/** A fitted function of the features. It holds only numbers. */
sealed interface Regressor permits BoostedTrees, ExtraTrees, BasisRegression {
    double predict(double[] features);

    /**
     * A regressor, with what it predicts for each observation when that is held out with its group.
     *
     * @param tuned the number of its settings that were chosen with the held-out rows in view
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Validated(Regressor model, double[] heldOut, double tuned) {
        Validated(Regressor model, double[] heldOut) {
            this(model, heldOut, 0);
        }
    }
}
