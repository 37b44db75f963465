package org.condense.density.conditional.internal.model;

import org.condense.density.internal.distribution.Density;

/**
 * What a model says at one x.
 *
 * @param effectiveSampleSize 1/Σw² over the weights that rows have in the estimate
 * @param bandwidth the width of the finest feature along y that the estimate can show
 * @param widened whether the bandwidth across x had to be widened to reach any rows
 */
public record LocalEstimate(Density density, double effectiveSampleSize, double bandwidth, boolean widened) { }
