package org.condense.density.conditional.internal.selection;

import org.condense.bandwidth.Selection;

/** Chooses, for the Gaussian kernel, the bandwidths (a₁, …, b) that a problem does not fix. */
@FunctionalInterface
public interface BandwidthSelector {
    Selection select(BandwidthProblem problem);
}
