package org.condense.density.internal.modes;

import java.util.OptionalDouble;
import org.condense.bandwidth.Interval;
import org.condense.density.Mode;
import org.condense.density.ModeEvidence;

/** The one implementation of {@link ModeEvidence}. */
public record AssessedMode(Mode mode, OptionalDouble pValue, boolean supported, Interval locationInterval,
        Interval massInterval) implements ModeEvidence {
    /** The normal quantile for 95% intervals. */
    public static final double Z = 1.96;

    /** Wilson's interval for a probability. A mode that is alone has all the probability for certain. */
    public static Interval wilson(double p, double effectiveSize, double z) {
        double q = z * z / effectiveSize;
        double margin = Math.sqrt(q * (p * (1 - p) + q / 4));
        return p >= 1 ? new Interval(1, 1) : new Interval(Math.max(0, (p + q / 2 - margin) / (1 + q)),
            Math.min(1, (p + q / 2 + margin) / (1 + q)));
    }

    /** The same evidence for the mode at another place. */
    public static ModeEvidence moved(ModeEvidence evidence, Mode mode, Interval location) {
        return new AssessedMode(mode, evidence.pValue(), evidence.supported(), location, evidence.massInterval());
    }
}
