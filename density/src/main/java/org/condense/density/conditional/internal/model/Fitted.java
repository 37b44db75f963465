package org.condense.density.conditional.internal.model;

import java.util.function.Supplier;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.internal.data.TrainingData;

/**
 * What a learner returns.
 *
 * @param report the bandwidths and how they were chosen, for the user
 * @param leaveOneOut computes the {@link TrainingData#validationDensities validation densities}, if a stack asks
 */
public record Fitted(ConditionalModel model, Selection report, Supplier<float[]> leaveOneOut, Findings findings) {
    public Fitted withModel(ConditionalModel newModel) {
        return new Fitted(newModel, report, leaveOneOut, findings);
    }

    public Fitted withoutFindings() {
        return new Fitted(model, report, leaveOneOut, Findings.NONE);
    }
}
