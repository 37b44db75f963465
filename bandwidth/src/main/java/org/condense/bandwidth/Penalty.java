package org.condense.bandwidth;

/**
 * A factor P(q) that turns squared residuals into an estimate of prediction error, where q is the leverage of an
 * observation (the weight of its own response in its fitted value), or the mean leverage.
 */
public enum Penalty {
    /** Generalised cross-validation: 1 / (1 − q)². */
    GCV,
    /** Shibata's: 1 + 2q. */
    SHI,
    /** Akaike's information criterion: exp(2q). */
    AIC,
    /** Akaike's finite prediction error: (1 + q) / (1 − q). */
    FPE,
    /** Rice's T: 1 / (1 − 2q). */
    T;

    /** Returns P(q), which is infinite at and beyond its pole. */
    public double factor(double q) {
        return switch (this) {
            case GCV -> q < 1 ? 1 / ((1 - q) * (1 - q)) : Double.POSITIVE_INFINITY;
            case SHI -> 1 + 2 * q;
            case AIC -> Math.exp(2 * q);
            case FPE -> q < 1 ? (1 + q) / (1 - q) : Double.POSITIVE_INFINITY;
            case T -> q < 0.5 ? 1 / (1 - 2 * q) : Double.POSITIVE_INFINITY;
        };
    }
}
