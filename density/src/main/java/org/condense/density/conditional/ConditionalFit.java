package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.density.internal.Mixture;
import org.condense.density.internal.Shape;

/** A fitted conditional density. Immutable and thread-safe. */
public final class ConditionalFit {
    private static final double THIN = 5;

    private final Settings settings;
    private final Rows sample;
    private final Rows rows;
    private final List<Part> parts;
    private final double[] shares;
    private final Selection selection;

    /** The rows are those of the sample that have weight, sorted by x. */
    ConditionalFit(Settings settings, Rows sample, Rows rows, List<Part> parts, double[] shares, Selection selection) {
        this.settings = settings;
        this.sample = sample;
        this.rows = rows;
        this.parts = List.copyOf(parts);
        this.shares = shares.clone();
        this.selection = selection;
    }

    /**
     * One of the estimates that a fit is a mixture of.
     *
     * @param estimator which it is
     * @param share its weight; the shares sum to 1
     * @param selection its bandwidths, and how they were chosen
     */
    public record Component(ConditionalEstimator estimator, double share, Selection selection) { }

    /** Returns the distribution of y at x, which has one value for each predictor. */
    public ConditionalDistribution given(double... x) {
        Arguments.require(x.length == rows.predictors(), "the number of values in x",
            rows.predictors() + ", one for each predictor", x.length);
        Arrays.stream(x).forEach(value -> Arguments.require(Math.abs(value) <= 1e150, "x", "finite", value));
        List<Shape> shapes = new ArrayList<>();
        double size = 0;
        boolean widened = false;
        for (int k = 0; k < shares.length; k++) {
            Part.Estimate estimate = parts.get(k).at(x);
            shapes.add(estimate.shape());
            size += shares[k] * estimate.size();
            widened |= estimate.widened();
        }
        Shape shape = shapes.size() == 1 ? shapes.get(0) : new Mixture(shapes, shares);
        return new Slice(shape, x, size, notesAt(x, size, widened));
    }

    /** Returns the sample as it was given. */
    public Sample sample() {
        return sample;
    }

    /** Returns the estimator. */
    public ConditionalEstimator estimator() {
        return settings.estimator();
    }

    /** Returns the kernel. */
    public Kernel kernel() {
        return settings.kernel();
    }

    /**
     * Returns the bandwidths and how they were chosen. For a blend they are those of the component with the largest
     * share, and the steps are the components' selections.
     */
    public Selection selection() {
        return selection;
    }

    /** Returns the components of a blend, or else the one estimate with share 1. */
    public List<Component> components() {
        return IntStream.range(0, shares.length)
            .mapToObj(k -> new Component(parts.get(k).estimator(), shares[k], parts.get(k).selection())).toList();
    }

    /** Returns what to know about the data and the bandwidths. Each distribution has its own notes about its x. */
    public List<Note> notes() {
        return selection.notes();
    }

    Settings settings() {
        return settings;
    }

    Rows rows() {
        return rows;
    }

    List<Part> parts() {
        return parts;
    }

    private List<Note> notesAt(double[] x, double size, boolean widened) {
        List<Note> notes = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            Column column = rows.predictorColumns().get(k);
            if (x[k] < column.min() || x[k] > column.max()) {
                notes.add(new Note(Note.Code.EXTRAPOLATION, column.name() + " = " + Text.number(x[k])
                    + " lies outside the data, which run from " + Text.number(column.min()) + " to "
                    + Text.number(column.max()) + "; the answer there rests on the nearest rows."));
            }
        }
        if (size < THIN) {
            notes.add(new Note(Note.Code.THIN_DATA, "At " + place(x) + " the estimate rests on only "
                + Text.number(size, 2) + " rows, in effect."));
        } else if (parts.stream().anyMatch(part -> part.inGap(x)) && notes.isEmpty()) {
            notes.add(new Note(Note.Code.THIN_DATA, "No rows lie near " + place(x)
                + "; the answer there rests on rows some way off."));
        }
        if (widened) {
            notes.add(new Note(Note.Code.WIDENED, "At " + place(x) + " the bandwidth a was widened to reach rows."));
        }
        return notes;
    }

    private String place(double[] x) {
        return IntStream.range(0, x.length).mapToObj(k -> rows.predictorColumns().get(k).name() + " = "
            + Text.number(x[k])).collect(Collectors.joining(", "));
    }
}
