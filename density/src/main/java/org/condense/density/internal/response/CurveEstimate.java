package org.condense.density.internal.response;

import org.condense.density.internal.DensityDistribution;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.modes.Evidence;

/**
 * An estimate of the smooth part of a distribution.
 *
 * @param onlySupported whether peaks that the evidence does not support are flattened
 */
public record CurveEstimate(Density density, Evidence evidence, boolean onlySupported) {
    DensityDistribution distribution() {
        return new DensityDistribution(density, evidence, onlySupported);
    }
}
