package org.condense.density.conditional.internal.location;

import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.model.Findings;

/** Fits the location, and perhaps the scale, of the response. Run it through {@link TrainingData#shared}. */
public interface LocationScaleLearner extends TrainingData.Computation<LocationScaleLearner.Curves> {
    /** The curves, and the training data with their residuals for the response. */
    record Curves(LocationScale model, TrainingData residuals, Findings findings) { }
}
