package org.condense.bandwidth;

/** What the weights of a sample mean. */
public enum WeightKind {
    /** Whole numbers: how often each row was observed. Results equal those on the repeated rows. */
    COUNTS,
    /** How much of the population each row stands for. Each row is one observation, and only ratios matter. */
    SAMPLING,
    /** Inverse variances of y, for regression. Each row is one observation, and only ratios matter. */
    PRECISION
}
