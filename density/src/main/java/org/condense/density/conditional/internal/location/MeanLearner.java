package org.condense.density.conditional.internal.location;

import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.regression.RegressionSelector;

/**
 * Fits the mean of y: a local polynomial curve, or for several predictors an additive model of such curves.
 *
 * @param selector chooses the bandwidth of each curve
 * @param flexible whether cross-validation may replace a local line in x by a local quadratic, or x by its asinh
 */
public record MeanLearner(RegressionSelector selector, boolean flexible) implements LocationScaleLearner {
    @Override
    public Curves compute(TrainingData data) {
        Rows rows = data.tuningRows();
        Backfitting fit = new Backfitting(data, this);
        Rows residuals = rows.withResponse(rows.response().name(), fit.residuals());
        TrainingData.requireNoise(rows, residuals.response().sd(), "an exact function");
        LocationScale model = fit.model();
        return new Curves(model, data.residuals(residuals, model::residuals,
            () -> data.points().forResiduals(fit.leaveOneOutResiduals(), null)),
            model.findings(rows.predictors(), fit.notes()));
    }
}
