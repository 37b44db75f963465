package org.condense.regression;

/**
 * What becomes of far outliers: the few rows, if any, that a gap wider than all the other values cuts off, in x or in
 * y. A long but unbroken tail holds none, and nor does a peak of the curve on which several neighbouring rows agree.
 */
public enum OutlierRule {
    /**
     * They are set aside, with a note. A row that is far in x still decides the fit out where it lies; a row that is
     * far in y alone is not used. The default.
     */
    SET_ASIDE,
    /** They count like every other row, as in the textbook estimator. */
    KEEP
}
