package org.condense.density;

/** What kind of values the variable takes whose distribution is estimated. Later releases may add more. */
public enum ResponseKind {
    /**
     * Decided from the data, with a note: discrete, continuous with point masses, or continuous. This is what the
     * default estimators do.
     */
    AUTO,
    /**
     * One curve, with no point masses but those that are given and those at detection limits. This is what an estimator
     * does if it, its selector or a bandwidth was named.
     */
    CONTINUOUS,
    /** Counts, ratings or 0/1: a probability for each value. */
    DISCRETE
}
