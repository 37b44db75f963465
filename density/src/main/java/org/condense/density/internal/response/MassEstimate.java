package org.condense.density.internal.response;

import java.util.Comparator;
import java.util.List;
import org.condense.density.PointMass;

/**
 * The probabilities of the values that are estimated apart from the curve.
 *
 * @param masses from left to right
 * @param rest the probability that they leave to the curve, which is above 0
 * @param effectiveSize that of the probabilities
 */
public record MassEstimate(List<PointMass> masses, double rest, double effectiveSize) {
    public static final MassEstimate NONE = new MassEstimate(List.of(), 1, Double.POSITIVE_INFINITY);

    public MassEstimate {
        masses = masses.stream().sorted(Comparator.comparingDouble(PointMass::location)).toList();
    }

    /** The effective sample size of the whole, given that of the curve, whose rows are a fraction of all. */
    public double effectiveSizeWith(double ofCurve) {
        return Math.min(effectiveSize, ofCurve / rest);
    }
}
