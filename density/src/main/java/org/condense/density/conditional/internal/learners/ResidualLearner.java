package org.condense.density.conditional.internal.learners;

import java.util.Set;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.location.LocationScaleLearner;
import org.condense.density.conditional.internal.model.ConditionalLearner;
import org.condense.density.conditional.internal.model.Findings;
import org.condense.density.conditional.internal.model.Fitted;

/** Removes the location and scale of the response, and hands the residuals to another learner. */
public record ResidualLearner(LocationScaleLearner locationScale, ConditionalLearner ofResiduals)
        implements ConditionalLearner {
    @Override
    public Fitted fit(TrainingData data) {
        LocationScaleLearner.Curves curves = data.shared(locationScale);
        Fitted inner = ofResiduals.fit(curves.residuals());
        // A predictor that tells nothing about the residuals may still matter for y.
        Findings kept = new Findings(inner.findings().notes(), Set.of(), inner.findings().informative());
        return new Fitted(new ResidualModel(curves.model(), inner.model()),
            curves.model().describe(inner.report(), data.tuningRows().predictors()), inner.leaveOneOut(),
            curves.findings().plus(kept));
    }
}
