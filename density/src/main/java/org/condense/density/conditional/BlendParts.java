package org.condense.density.conditional;

import static org.condense.density.conditional.ConditionalEstimator.KERNEL;
import static org.condense.density.conditional.ConditionalEstimator.LOCATION_SCALE;
import static org.condense.density.conditional.ConditionalEstimator.MEAN_ADJUSTED;
import static org.condense.density.conditional.ConditionalEstimator.MIXTURE;

import java.util.ArrayList;
import java.util.List;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.learners.AdaptiveKernelModel;
import org.condense.density.conditional.internal.learners.ClampedLearner;
import org.condense.density.conditional.internal.learners.KernelLearner;
import org.condense.density.conditional.internal.learners.NormalMixtureLearner;
import org.condense.density.conditional.internal.learners.ResidualLearner;
import org.condense.density.conditional.internal.learners.TransformedLearner;
import org.condense.density.conditional.internal.location.LocationScaleLearner;
import org.condense.density.conditional.internal.location.ScaleLearner;
import org.condense.density.conditional.internal.location.VariableMean;
import org.condense.density.conditional.internal.model.ConditionalLearner;
import org.condense.density.internal.distribution.AsinhScale;

/**
 * The parts of the default: kernel estimates of y and of two kinds of residuals, and a mixture of normals. Where y is a
 * skewed amount, or its residuals are far from normal, mixtures on a logarithmic or asinh scale compete with them.
 * Where the spread varies widely, so does one about a mean whose bandwidth varies along x.
 */
final class BlendParts {
    private BlendParts() { }

    static List<Recipes.Part> of(TrainingData data, KernelLearner kernel, LocationScaleLearner mean) {
        ConditionalLearner adaptiveKernel = kernel.then(AdaptiveKernelModel::new);
        LocationScaleLearner meanAndScale = new ScaleLearner(mean, true);
        ConditionalLearner mixture = new NormalMixtureLearner(kernel, List.of(mean, meanAndScale));
        ConditionalLearner plainMixture = new NormalMixtureLearner(kernel, List.of());
        List<Recipes.Part> parts = new ArrayList<>(List.of(
            new Recipes.Part(KERNEL, adaptiveKernel),
            new Recipes.Part(MEAN_ADJUSTED, new ResidualLearner(mean, adaptiveKernel)),
            new Recipes.Part(LOCATION_SCALE, new ResidualLearner(meanAndScale, adaptiveKernel)),
            new Recipes.Part(MIXTURE, mixture)));
        AsinhScale.logarithmic(data.rows().response())
            .ifPresent(scale -> parts.add(new Recipes.Part(MIXTURE, on(scale, mixture))));
        AsinhScale.normalising(data.shared(mean).residuals().tuningRows().response()).ifPresent(scale -> parts.add(
            new Recipes.Part(MIXTURE, new ResidualLearner(mean, on(scale, new ClampedLearner(plainMixture))))));
        VariableMean.ifUseful(data, mean, meanAndScale).map(curves -> new ResidualLearner(curves, plainMixture))
            // The user did not ask for its selector, and need not hear where that fell back.
            .ifPresent(part -> parts.add(new Recipes.Part(MIXTURE, rows -> part.fit(rows).withoutFindings())));
        return parts;
    }

    private static ConditionalLearner on(AsinhScale scale, ConditionalLearner learner) {
        return new TransformedLearner(new TransformedLearner.Scaled(scale), learner);
    }
}
