package org.condense.bandwidth.internal;

/** A local minimum of a criterion, or a root of an equation. */
public record Candidate(double bandwidth, double value, Kind kind) {
    /** Where a minimum lies, or which way the function passes through a root as the bandwidth grows. */
    public enum Kind { LOWER_END, INTERIOR, UPPER_END, FALLING_ROOT, RISING_ROOT }
}
