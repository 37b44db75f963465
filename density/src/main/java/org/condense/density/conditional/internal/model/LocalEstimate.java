package org.condense.density.conditional.internal.model;

import java.util.Map;
import java.util.function.Supplier;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.modes.LocalSample;

/**
 * What a model says at one x.
 *
 * @param effectiveSampleSize 1/Σw² over the weights that rows have in the estimate
 * @param bandwidth the width of the finest feature along y that the estimate can show
 * @param widened whether the bandwidth across x had to be widened to reach any rows
 * @param samples the weighted values of y that the estimate is made from, if any, against which its modes are tested;
 *     by whatever weights them
 */
public record LocalEstimate(Density density, double effectiveSampleSize, double bandwidth, boolean widened,
    Map<Object, Supplier<LocalSample>> samples) { }
