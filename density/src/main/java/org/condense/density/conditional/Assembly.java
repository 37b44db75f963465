package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.model.ConditionalModel;

/**
 * A recipe fitted to a continuous y.
 *
 * @param data the rows as the parts saw them
 * @param selection the report, with the notes on the data
 */
record Assembly(ConditionalModel model, TrainingData data, List<ConditionalFit.Component> components,
    Selection selection) { }
