package org.condense.density.univariate;

/**
 * The kinds of estimate. Below, p<sub>i</sub> is a row's fraction of the weight, and u<sub>i</sub> = (x<sub>i</sub> −
 * x)/h. With binned sums, the cost of a density at one x does not grow with n; with exact sums it is O(n).
 */
public enum DensityEstimator {
    /**
     * f(x) = Σ p<sub>i</sub> K(u<sub>i</sub>)/h (Rosenblatt 1956; Parzen 1962), reflected at known bounds. Its default
     * selector is {@code sj}.
     */
    KERNEL,
    /**
     * The same with the kernel K(u)(μ<sub>4</sub> − μ<sub>2</sub>u²)/(μ<sub>4</sub> − μ<sub>2</sub>²) (Lejeune and
     * Sarda 1992). It flattens peaks less, but can be negative. Its default selector is {@code dpi}.
     */
    FOURTH_ORDER,
    /**
     * Local likelihood (Loader 1996; Hjort and Jones 1996): f(x) = exp P(0), where the line P maximises
     * Σ p<sub>i</sub> K(u<sub>i</sub>) P(u<sub>i</sub>) − h ∫ K(u) exp P(u) du. It needs no reflection at a bound,
     * and its mass is not exactly 1. Its default selector is {@code lscv}.
     */
    LOG_LINEAR,
    /**
     * As {@link #LOG_LINEAR}, with a quadratic P: as faithful to peaks as the fourth-order estimate, and never
     * negative. Its mass is not exactly 1. Its default selector is {@code lscv}.
     */
    LOG_QUADRATIC;

    /** Whether the bias is of order h⁴, so that it wants a larger bandwidth than the kernel estimate. */
    boolean higherOrder() {
        return this == FOURTH_ORDER || this == LOG_QUADRATIC;
    }

    NamedDensitySelector defaultSelector() {
        return switch (this) {
            case KERNEL -> NamedDensitySelector.SJ;
            case FOURTH_ORDER -> NamedDensitySelector.DPI;
            case LOG_LINEAR, LOG_QUADRATIC -> NamedDensitySelector.LSCV;
        };
    }
}
