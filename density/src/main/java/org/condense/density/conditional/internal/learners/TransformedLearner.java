package org.condense.density.conditional.internal.learners;

import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.model.ConditionalLearner;
import org.condense.density.conditional.internal.model.Fitted;
import org.condense.density.internal.distribution.AsinhScale;

/** Hands the response to another learner on a logarithmic or asinh scale. Its densities are still those of y. */
public record TransformedLearner(Scaled scaled, ConditionalLearner onScale) implements ConditionalLearner {
    /** Puts the data on a scale. Learners that hold the same instance share the curves and bandwidths found there. */
    public record Scaled(AsinhScale scale) implements TrainingData.Computation<TrainingData> {
        @Override
        public TrainingData compute(TrainingData data) {
            return data.residuals(scale.apply(data.tuningRows()), scale::apply,
                () -> data.points().on(scale, data.holdsResiduals()));
        }
    }

    @Override
    public Fitted fit(TrainingData data) {
        Fitted inner = onScale.fit(data.shared(scaled));
        AsinhScale scale = scaled.scale();
        return new Fitted(new TransformedModel(scale, inner.model()), scale.addTo(inner.report()), inner.leaveOneOut(),
            inner.findings());
    }
}
