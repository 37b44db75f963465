package org.condense.density.conditional.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.conditional.internal.model.LocalEstimate;
import org.condense.density.internal.DensityDistribution;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.modes.Evidence;
import org.condense.density.internal.modes.LocalSample;
import org.condense.density.internal.modes.Rounding;

/** A model together with the rows that it was fitted to, sorted by x. Every question starts from here. */
public record ConditionalEstimate(ConditionalModel model, Rows rows, Kernel kernel, Bounds bounds, Execution execution,
        ModeRule modeRule) {
    /**
     * How modes are judged.
     *
     * @param onlySupported whether peaks without support are flattened
     * @param independent the fraction of the observations that are not duplicates of others
     */
    public record ModeRule(boolean onlySupported, Lazy<Rounding> rounding, double independent) { }
    /** The distribution of y at one x, with what the model says of it there and what the user should know. */
    public record AtPoint(DensityDistribution distribution, double effectiveSampleSize, double bandwidth,
        List<Note> notes) { }

    public AtPoint given(double... x) {
        requirePoint(x);
        LocalEstimate estimate = model.at(x.clone(), bounds);
        double size = Math.max(1, estimate.effectiveSampleSize());
        Evidence evidence = new Evidence(estimate.samples().values().stream()
            .<Supplier<LocalSample>>map(sample -> () -> sample.get().discounted(modeRule.independent())).toList(),
            modeRule.rounding(), size * modeRule.independent(), estimate.bandwidth() * Math.sqrt(kernel.moment(2)));
        return new AtPoint(new DensityDistribution(estimate.density(), evidence, modeRule.onlySupported()), size,
            estimate.bandwidth(),
            new PointNotes(this).at(x, size, estimate));
    }

    public void requirePoint(double[] x) {
        requirePredictors("the number of values in x", x.length);
        Arrays.stream(x).forEach(value -> Arguments.require(Math.abs(value) <= 1e150, "x", "finite", value));
    }

    public void requirePredictors(String name, int count) {
        Arguments.require(count == rows.predictors(), name, rows.predictors() + ", one for each predictor", count);
    }

    /** The point as it is named in messages. */
    public String describe(double[] x) {
        return IntStream.range(0, x.length).mapToObj(k -> rows.predictorColumns().get(k).name() + " = "
            + rows.predictorColumns().get(k).describe(x[k])).collect(Collectors.joining(", "));
    }

    /** The kernel's standard deviations across x, for each component that has a kernel. */
    Stream<double[]> kernelWidths() {
        return model.components().stream().flatMap(part -> part.model().kernelWidths().stream());
    }
}
