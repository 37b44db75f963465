package org.condense.bandwidth;

import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Normal;

/**
 * A symmetric density K, which gives an observation at distance d the weight K(d / h).
 *
 * <p>The bandwidth h is the standard deviation of the Gaussian kernel, and the half-width of the others, which vanish
 * outside [−1, 1].
 */
public enum Kernel {
    /** exp(−u²/2) / √(2π). */
    GAUSSIAN(0, 0),
    /** (3/4)(1 − u²). */
    EPANECHNIKOV(2, 1),
    /** (15/16)(1 − u²)². */
    BIWEIGHT(2, 2),
    /** (35/32)(1 − u²)³. */
    TRIWEIGHT(2, 3),
    /** (70/81)(1 − |u|³)³. */
    TRICUBE(3, 3),
    /** 1 − |u|. */
    TRIANGULAR(1, 1),
    /** 1/2. */
    UNIFORM(1, 0);

    // Every compact kernel is height · (1 − |u|^inner)^outer.
    private final int inner;
    private final int outer;
    private final double height;

    Kernel(int inner, int outer) {
        this.inner = inner;
        this.outer = outer;
        this.height = 0.5 / integral(0, inner, outer, 1);
    }

    /** Returns K(u). */
    public double density(double u) {
        if (this == GAUSSIAN) {
            return Normal.density(u);
        }
        double distance = Math.abs(u);
        return distance > 1 ? 0 : height * power(1 - power(distance, inner), outer);
    }

    /** Returns the integral of K up to u. */
    public double cdf(double u) {
        if (this == GAUSSIAN) {
            return Normal.cdf(u);
        }
        double distance = Math.abs(u);
        double tail = distance >= 1 ? 0 : Math.max(0, 0.5 - height * integral(0, inner, outer, distance));
        return u < 0 ? tail : 1 - tail;
    }

    /** Returns ∫ u<sup>order</sup> K(u) du. */
    public double moment(int order) {
        Arguments.atLeast("order", order, 0);
        if (order % 2 == 1) {
            return 0;
        }
        if (this == GAUSSIAN) {
            return order == 0 ? 1 : (order - 1) * moment(order - 2);
        }
        return 2 * height * integral(order, inner, outer, 1);
    }

    /** Returns ∫ K(u)² du. */
    public double roughness() {
        return this == GAUSSIAN ? 0.5 / Math.sqrt(Math.PI) : 2 * height * height * integral(0, inner, 2 * outer, 1);
    }

    /** Returns the bandwidth at which this kernel smooths as much as the Gaussian does at bandwidth 1. */
    public double canonicalFactor() {
        return Math.pow(roughness() / power(moment(2), 2) / GAUSSIAN.roughness(), 0.2);
    }

    /** Returns the |u| beyond which K is 0, or for the Gaussian 10, where it is below 2e-22 of its peak. */
    public double reach() {
        return this == GAUSSIAN ? 10 : 1;
    }

    /** The integral of u^order (1 − u^inner)^outer from 0 to end, by the binomial theorem. */
    private static double integral(int order, int inner, int outer, double end) {
        double sum = 0;
        double coefficient = 1;
        for (int k = 0; k <= outer; k++) {
            int exponent = order + inner * k + 1;
            sum += coefficient * power(end, exponent) / exponent;
            coefficient *= (k - outer) / (k + 1.0);
        }
        return sum;
    }

    private static double power(double base, int exponent) {
        double product = 1;
        for (int k = 0; k < exponent; k++) {
            product *= base;
        }
        return product;
    }
}
