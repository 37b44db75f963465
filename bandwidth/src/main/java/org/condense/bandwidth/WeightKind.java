package org.condense.bandwidth;

/** What the weights of a sample mean. */
public enum WeightKind {
    /** Whole numbers: how often each row was observed. Results equal those on the repeated rows. */
    COUNTS,
    /** Survey weights: how much of the population a row represents. A row is one observation; only ratios matter. */
    SAMPLING,
    /** Inverse variances of y, for regression. Each row is one observation, and only ratios matter. */
    PRECISION
}
