package org.condense.bandwidth.internal;

/** A function of one bandwidth: a criterion to minimise, or the difference between the sides of an equation. */
@FunctionalInterface
public interface Criterion {
    /**
     * The value at h; NaN counts as +∞. It is called from several threads at once.
     *
     * @param binningBandwidth the bandwidth that sets the bin width. It equals h during the scan. Near a minimum it is
     *     smaller and fixed, so that the function is smooth there. Exact sums ignore it.
     */
    double value(double h, double binningBandwidth);
}
