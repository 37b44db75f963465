package org.condense.density.conditional.internal.model;

import org.condense.density.conditional.internal.data.TrainingData;

/** The settings of an estimator, without data. It may be run on y, or on residuals, and need not know which. */
@FunctionalInterface
public interface ConditionalLearner {
    Fitted fit(TrainingData data);
}
