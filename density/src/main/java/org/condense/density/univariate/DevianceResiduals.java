package org.condense.density.univariate;

import java.util.List;
import org.condense.bandwidth.Note;

/**
 * The residuals of counts in bins from their local constant Poisson fit, which reveal bias: in their smooth, a positive
 * bump between negative dips marks a peak that the bandwidth has flattened. Immutable.
 */
public final class DevianceResiduals {
    private final double width;
    private final List<Bin> bins;
    private final List<Note> notes;

    DevianceResiduals(double width, List<Bin> bins, List<Note> notes) {
        this.width = width;
        this.bins = List.copyOf(bins);
        this.notes = List.copyOf(notes);
    }

    /** Returns the width of a bin. */
    public double width() {
        return width;
    }

    /** Returns the bins from left to right, the empty ones included. */
    public List<Bin> bins() {
        return bins;
    }

    /** Returns what to know about the bins. */
    public List<Note> notes() {
        return notes;
    }

    /** Returns the sum of the squared residuals. */
    public double deviance() {
        return bins.stream().mapToDouble(bin -> bin.residual() * bin.residual()).sum();
    }

    /**
     * One bin.
     *
     * @param centre where it lies
     * @param count y, the effective sample size times the fraction of the weight in it
     * @param fitted μ, the kernel-weighted mean of the counts
     * @param residual sign(y − μ) √(2(y ln(y/μ) − y + μ))
     * @param smooth the local quadratic fit of the residuals in the nearest 15% of the bins
     */
    public record Bin(double centre, double count, double fitted, double residual, double smooth) { }
}
