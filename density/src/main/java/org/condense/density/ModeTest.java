package org.condense.density;

import java.util.List;
import java.util.OptionalDouble;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;

/**
 * The result of a test that a density has at most k modes. Immutable; not for others to implement.
 *
 * <p>In Silverman's (1981) test, the critical bandwidth h<sub>k</sub> is the smallest at which the Gaussian kernel
 * estimate has at most k modes. Samples are drawn from that estimate, shrunk to the variance of the data, and the
 * p-value is the fraction of them that have more than k modes at h<sub>k</sub>. A small p-value says that the data need
 * more smoothing to lose their extra modes than chance explains.
 */
public interface ModeTest {
    /** Returns what was tested, and how. */
    ModeHypothesis hypothesis();

    /** Returns the test that was run. */
    default ModeHypothesis.Method method() {
        return ModeHypothesis.Method.SILVERMAN;
    }

    /** Returns the interval in which modes were counted. */
    Interval interval();

    /**
     * Returns h<sub>k</sub>, a standard deviation, whichever test was run. It is 0 if no bandwidth gives more than k
     * modes.
     */
    double criticalBandwidth();

    /**
     * Returns the p-value. It is conservative: at level 0.05 either test rejects about 1% of normal samples or fewer.
     */
    double pValue();

    /**
     * Returns the p-value with Hall and York's (2001) calibration, which exists for a test of one mode in a
     * univariate density. Compare it with the level of the hypothesis only: another level gives another value. The
     * multiscale test needs no calibration, and gives its p-value here too.
     */
    OptionalDouble calibratedPValue();

    /** Returns whether the hypothesis is rejected at its level, by the calibrated p-value if there is one. */
    default boolean rejected() {
        return calibratedPValue().orElse(pValue()) <= hypothesis().level();
    }

    /** Returns what to know before trusting the result. */
    List<Note> notes();
}
