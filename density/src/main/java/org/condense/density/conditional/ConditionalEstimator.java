package org.condense.density.conditional;

/**
 * The estimators of f(y | x). Below, w<sub>j</sub>(x) is the kernel weight of row j at bandwidth a, scaled to sum to 1,
 * and K<sub>b</sub> is the kernel at bandwidth b. Each costs one sort and a few passes over the rows.
 */
public enum ConditionalEstimator {
    /**
     * {@link #KERNEL}, {@link #MEAN_ADJUSTED}, {@link #LOCATION_SCALE} and {@link #MIXTURE}, each tuned by itself, with
     * the weights that maximise the leave-one-out likelihood (stacking; Smyth and Wolpert 1999). The default.
     */
    BLEND("the estimators below, weighted by how well they predict rows that they did not see"),
    /** Σ w<sub>j</sub>(x) K<sub>b</sub>(y − Y<sub>j</sub>) (Rosenblatt 1969; Bashtannyk and Hyndman 2001). */
    KERNEL("the values of y seen near x, as they are"),
    /**
     * The kernel estimator of the residuals from a local linear mean m(x), shifted by m(x) (Hyndman, Bashtannyk and
     * Grunwald 1996). With several predictors, m is a sum of one curve for each.
     */
    MEAN_ADJUSTED("a shape that follows the mean of y"),
    /** As {@link #MEAN_ADJUSTED}, with the residuals also divided by a smooth of their absolute values. */
    LOCATION_SCALE("a shape that follows the mean of y and stretches with its spread"),
    /**
     * The local linear regression of K<sub>b</sub>(y − Y<sub>j</sub>) on x, clipped at 0 and scaled to mass 1 (Fan,
     * Yao and Tong 1996). For one predictor.
     */
    LOCAL_LINEAR("the values of y seen near x, corrected for a trend in the density"),
    /** As {@link #LOCAL_LINEAR}, with a local quadratic. */
    LOCAL_QUADRATIC("the values of y seen near x, corrected for trend and curvature in the density"),
    /**
     * The local least squares fit of exp(θ₀ + θ₁(X<sub>j</sub> − x)) to K<sub>b</sub>(y − Y<sub>j</sub>), scaled to
     * mass 1 (Hyndman and Yao 1998). It takes the bandwidths of {@link #LOCAL_LINEAR}. For one predictor.
     */
    LOG_LINEAR("the values of y seen near x, corrected for a trend in the log density"),
    /**
     * One to four normals whose means, log standard deviations and log odds may be linear or quadratic in x (a mixture
     * of experts), with BIC choosing their number and their terms. It is fitted to y, or to the residuals of {@link
     * #MEAN_ADJUSTED} or {@link #LOCATION_SCALE}, whichever has the best leave-one-out likelihood. It reports the
     * bandwidths of that kernel estimator, and no normal is narrower than half its b. Where so simple a shape suits the
     * data, it needs far fewer rows than kernels do.
     */
    MIXTURE("a few bell curves that move with x, no narrower than half of b");

    private final String meaning;

    ConditionalEstimator(String meaning) {
        this.meaning = meaning;
    }

    /** Returns what the estimator describes, in a few plain words that may change between releases. */
    public String meaning() {
        return meaning;
    }

    /** Returns the {@link ConditionalSelector#names name} of its selector for so many predictors, if none is given. */
    public String defaultSelector(int predictors) {
        return switch (this) {
            case KERNEL, LOCAL_LINEAR, LOCAL_QUADRATIC, LOG_LINEAR -> predictors > 1 ? "lcv" : "combination";
            default -> "lcv";
        };
    }
}
