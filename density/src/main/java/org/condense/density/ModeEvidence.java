package org.condense.density;

import java.util.OptionalDouble;
import org.condense.bandwidth.Interval;

/** How sure the data are of one {@link Mode}. Immutable; not for others to implement. */
public interface ModeEvidence {
    /** Returns the mode. */
    Mode mode();

    /**
     * Returns the p-value for the dips that separate the mode from the supported modes beside it, the larger of the two
     * if there are two. It allows for the search over all places and widths. It is empty for a distribution's only
     * mode.
     */
    OptionalDouble pValue();

    /** Returns whether the data support it: it is the highest mode, or its p-value is at most 0.05. */
    boolean supported();

    /** Returns an approximate 95% confidence interval for the location. */
    Interval locationInterval();

    /** Returns an approximate 95% confidence interval for the mode's {@link Mode#mass probability}. */
    Interval massInterval();
}
