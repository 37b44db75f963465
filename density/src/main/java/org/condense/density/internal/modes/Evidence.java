package org.condense.density.internal.modes;

import java.util.List;
import java.util.function.Supplier;

/**
 * What the peaks of an estimate are tested against.
 *
 * @param samples the observations behind the estimate, in one or more alignments, each built on first use
 * @param effectiveSize that of the estimate
 * @param bandwidth the standard deviation of the estimate's kernel
 */
public record Evidence(List<? extends Supplier<LocalSample>> samples, Supplier<Rounding> rounding, double effectiveSize,
    double bandwidth) { }
