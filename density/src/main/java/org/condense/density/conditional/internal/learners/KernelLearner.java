package org.condense.density.conditional.internal.learners;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.model.ConditionalLearner;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.conditional.internal.model.Findings;
import org.condense.density.conditional.internal.model.Fitted;
import org.condense.density.conditional.internal.selection.BandwidthProblem;
import org.condense.density.conditional.internal.selection.BandwidthSelector;
import org.condense.density.conditional.internal.selection.Bandwidths;
import org.condense.density.conditional.internal.selection.FixedBandwidths;
import org.condense.density.conditional.internal.selection.Safeguard;

/**
 * Chooses the bandwidths of a kernel estimator. They are chosen for the Gaussian kernel, and converted.
 *
 * @param degree the degree of the smoother across x that they are chosen for
 */
public record KernelLearner(BandwidthSelector selector, FixedBandwidths fixed, Kernel kernel, int degree,
        Set<Safeguard> safeguards) implements ConditionalLearner, TrainingData.Computation<KernelLearner.Tuned> {
    /** The local constant model, with the problem that was solved and its Gaussian bandwidths (a₁, …, b). */
    public record Tuned(KernelModel model, Selection report, BandwidthProblem problem, List<Double> gaussian) { }

    /** A learner with these bandwidths whose model is derived from the local constant one. */
    public ConditionalLearner then(Function<KernelModel, ConditionalModel> derived) {
        return data -> fit(data).withModel(derived.apply(data.shared(this).model()));
    }

    @Override
    public Fitted fit(TrainingData data) {
        Tuned tuned = data.shared(this);
        double[] h = tuned.gaussian().stream().mapToDouble(Double::doubleValue).toArray();
        Set<Integer> smoothedAway = IntStream.range(0, h.length - 1).filter(k -> tuned.problem().smoothsAway(k, h[k]))
            .boxed().collect(Collectors.toUnmodifiableSet());
        return new Fitted(tuned.model(), tuned.report(),
            () -> data.validationDensities(points -> tuned.problem().sums().validate(h, points)),
            new Findings(List.of(), smoothedAway, Set.of()));
    }

    @Override
    public Tuned compute(TrainingData data) {
        int predictors = data.tuningRows().predictors();
        double factor = kernel.canonicalFactor();
        BandwidthProblem problem = BandwidthProblem.of(data, degree, fixed.times(1 / factor, data.tuningRows()),
            safeguards);
        Selection gaussian = fixed.all() ? Bandwidths.selection("fixed", problem.withFixed(new double[predictors + 1]))
            : problem.solve(selector);
        Selection converted = Bandwidths.times(gaussian, factor, data.tuningRows());
        // Fixed bandwidths are put back, so that converting them twice does not change their last digit.
        double[] h = fixed.putInto(Bandwidths.all(converted, predictors));
        return new Tuned(new KernelModel(data.rows(), kernel, Arrays.copyOf(h, predictors), h[predictors],
            data.execution()), Bandwidths.set(converted, h), problem,
            Arrays.stream(Bandwidths.all(gaussian, predictors)).boxed().toList());
    }
}
