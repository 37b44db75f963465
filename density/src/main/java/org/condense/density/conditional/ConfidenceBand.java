package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Note;

/**
 * A pointwise band for the density at one x, from resampling the rows at fixed bandwidths, shares, and mean and scale
 * curves. It covers the expectation of the estimate, and so allows for noise but not for the bias of smoothing.
 * Immutable; each array is a copy, with an entry for each y.
 */
public final class ConfidenceBand {
    private final double[] y;
    private final double[] estimate;
    private final double[] lower;
    private final double[] upper;
    private final double level;
    private final List<Note> notes;

    ConfidenceBand(double[] y, double[] estimate, double[] lower, double[] upper, double level, List<Note> notes) {
        this.y = y;
        this.estimate = estimate;
        this.lower = lower;
        this.upper = upper;
        this.level = level;
        this.notes = List.copyOf(notes);
    }

    /** Returns the values of y. */
    public double[] y() {
        return y.clone();
    }

    /** Returns the estimated density. */
    public double[] estimate() {
        return estimate.clone();
    }

    /** Returns the lower limits. */
    public double[] lower() {
        return lower.clone();
    }

    /** Returns the upper limits. */
    public double[] upper() {
        return upper.clone();
    }

    /** Returns the confidence level at each single y. */
    public double level() {
        return level;
    }

    /** Returns what to know before trusting the band. */
    public List<Note> notes() {
        return notes;
    }
}
