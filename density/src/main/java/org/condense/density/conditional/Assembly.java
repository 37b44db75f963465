package org.condense.density.conditional;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.model.ConditionalModel;

/**
 * A recipe fitted to a continuous y.
 *
 * @param data the rows as the parts saw them
 * @param selection the report, with the notes on the data
 * @param importance for the default with several predictors: the loss in held-out mean log density without each. It is
 *     computed on first use.
 */
record Assembly(ConditionalModel model, TrainingData data, List<ConditionalFit.Component> components,
        Selection selection, Optional<Supplier<double[]>> importance) {
    Assembly(ConditionalModel model, TrainingData data, List<ConditionalFit.Component> components,
            Selection selection) {
        this(model, data, components, selection, Optional.empty());
    }
}
