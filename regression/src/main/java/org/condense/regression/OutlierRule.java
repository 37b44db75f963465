package org.condense.regression;

/**
 * How far outliers are treated: the few rows, if any, that are separated from the rest, in x or in y, by a gap wider
 * than the range of the rest. A long tail without gaps has none, and a peak of the curve that several neighbouring rows
 * confirm is not one.
 */
public enum OutlierRule {
    /**
     * They are set aside, with a note. An outlier in x is still used for estimates near its own x; an outlier in y
     * alone is not used. The default.
     */
    SET_ASIDE,
    /** They count like every other row, as in the textbook estimator. */
    KEEP
}
