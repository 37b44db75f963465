package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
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
    /** An effective sample size below the five rows that a whole fit needs gets a note. */
    private static final double THIN = 5;
    /** A point lies in a gap if no row is within this many standard deviations of the kernel. */
    private static final double GAP = 3;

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
            notesAt(x, size, estimate.widened()));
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

    private List<Note> notesAt(double[] x, double size, boolean widened) {
        List<Note> notes = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            Column column = rows.predictorColumns().get(k);
            if (x[k] < column.min() || x[k] > column.max()) {
                notes.add(new Note(Note.Code.EXTRAPOLATION, column.name() + " = " + column.describe(x[k])
                    + " lies outside the data, which run from " + column.describe(column.min()) + " to "
                    + column.describe(column.max()) + "; the answer there rests on the nearest rows."));
            }
        }
        if (size < THIN) {
            String count = Text.number(size, 2);
            notes.add(new Note(Note.Code.THIN_DATA, "At " + describe(x) + " the effective sample size is only " + count
                + (count.equals("1") ? " row." : " rows.")));
        } else if (notes.isEmpty() && x.length == 1 && inGap(x[0])) {
            notes.add(new Note(Note.Code.THIN_DATA, "No rows lie near " + describe(x)
                + "; the answer there rests on rows some way off."));
        }
        if (widened) {
            notes.add(new Note(Note.Code.WIDENED, "At " + describe(x) + " the bandwidth a was widened to reach rows."));
        }
        return List.copyOf(notes);
    }

    /** However wide the kernel, a point an eighth of the range from every row lies in a gap too. */
    private boolean inGap(double x) {
        double radius = kernelWidths().mapToDouble(widths -> GAP * widths[0]).reduce(rows.predictor().range() / 8,
            Math::min);
        double[] sorted = rows.predictor().values();
        int above = Ordering.countBelow(sorted, x - radius);
        return above == sorted.length || sorted[above] > x + radius;
    }
}
