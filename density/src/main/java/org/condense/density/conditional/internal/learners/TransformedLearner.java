package org.condense.density.conditional.internal.learners;

import org.condense.bandwidth.internal.Rows;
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
            return data.residuals(apply(data.tuningRows()), this::apply,
                () -> data.points().on(scale, data.holdsResiduals()));
        }

        Rows apply(Rows rows) {
            return rows.withColumns(rows.predictorColumns(), scale.apply(rows.response()));
        }
    }

    @Override
    public Fitted fit(TrainingData data) {
        Fitted inner = onScale.fit(data.shared(scaled));
        AsinhScale scale = scaled.scale();
        return new Fitted(new TransformedModel(scale, inner.model()), inner.report()
            .withDetail("asinh_origin", scale.origin()).withDetail("asinh_width", scale.width()), inner.leaveOneOut(),
            inner.findings());
    }
}
