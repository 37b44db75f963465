package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.density.conditional.internal.inference.BootstrapBand;

/**
 * A pointwise band for the density at one x, from resampling the rows at fixed bandwidths, stacking weights, and mean
 * and scale curves. It covers the expectation of the estimate, and so allows for noise but not for the bias of
 * smoothing. Immutable; each array is a copy, with an entry for each y.
 */
public final class ConfidenceBand {
    private final BootstrapBand.Limits limits;

    ConfidenceBand(BootstrapBand.Limits limits) {
        this.limits = limits;
    }

    /** Returns the values of y. */
    public double[] y() {
        return limits.y().clone();
    }

    /** Returns the estimated density. */
    public double[] estimate() {
        return limits.estimate().clone();
    }

    /** Returns the lower limits. */
    public double[] lower() {
        return limits.lower().clone();
    }

    /** Returns the upper limits. */
    public double[] upper() {
        return limits.upper().clone();
    }

    /** Returns the confidence level at each single y. */
    public double level() {
        return limits.level();
    }

    /** Returns what to know before trusting the band. */
    public List<Note> notes() {
        return limits.notes();
    }
}
