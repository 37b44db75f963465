package org.condense.density.univariate;

/**
 * The criteria that apply to every estimator, with values that can be compared across estimators. Lower is better.
 * N is the effective sample size, and f<sub>−i</sub> the estimate at x<sub>i</sub> without that observation.
 */
public enum DensityCriterion {
    /** Likelihood cross-validation: −2N Σ p<sub>i</sub> ln f<sub>−i</sub>. */
    LCV,
    /** −2N Σ p<sub>i</sub> ln f(x<sub>i</sub>) + 2ν, where ν is the fitted degrees of freedom. */
    AIC,
    /** Least squares cross-validation: ∫ f² − 2 Σ p<sub>i</sub> f<sub>−i</sub>. */
    LSCV;

    /** NaN or +∞ where a density under the logarithm is not positive. */
    double of(DensityEstimate estimate) {
        CriterionSums criterionSums = estimate.criterionSums();
        return switch (this) {
            case LCV -> criterionSums.lcv();
            case AIC -> criterionSums.aic();
            case LSCV -> estimate.squareIntegral() - 2 * criterionSums.meanLeaveOneOut();
        };
    }
}
