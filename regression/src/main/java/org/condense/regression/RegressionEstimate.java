package org.condense.regression;

import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Lazy;

/**
 * The estimate of the curve, or of a derivative, at one point, with its uncertainty. Immutable and thread-safe. The
 * bias and the corrected interval need a pilot fit, whose bandwidth is selected on first use.
 */
public final class RegressionEstimate {
    private final RegressionFit fit;
    private final double x;
    private final double value;
    private final double errorFactor;
    private final Lazy<Double> sigma;
    private final Lazy<PointFit.Correction> correction;

    RegressionEstimate(RegressionFit fit, int order, double x) {
        this.fit = fit;
        this.x = x;
        PointFit point = fit.pointFit(x);
        value = point.derivative(order);
        errorFactor = point.errorFactor(order);
        sigma = new Lazy<>(() -> Math.sqrt(fit.errorVariance() == ErrorVariance.CONSTANT ? fit.variance()
            : fit.localVariance(x)));
        correction = new Lazy<>(() -> fit.correction(order, x));
    }

    /** Returns the point. */
    public double x() {
        return x;
    }

    /** Returns the estimate. */
    public double value() {
        return value;
    }

    /** Returns the standard error of the estimate. */
    public double standardError() {
        return sigma.get() * errorFactor;
    }

    /** Returns the estimated bias, which is exact for a polynomial of two more degrees without noise. */
    public double bias() {
        return correction.get().bias();
    }

    /** Returns the standard error of the bias-corrected estimate, including the error in the estimated bias. */
    public double correctedStandardError() {
        return sigma.get() * correction.get().errorFactor();
    }

    /**
     * Returns value ± t · standard error, at a level such as 0.95. It is an interval for the expected value of the
     * estimate, so it undercovers the true curve at peaks and troughs.
     */
    public Interval interval(double level) {
        return around(value, fit.tQuantile(level) * standardError());
    }

    /** Returns value − bias ± t · corrected standard error, an interval for the true curve, at a level like 0.95. */
    public Interval correctedInterval(double level) {
        return around(value - bias(), fit.tQuantile(level) * correctedStandardError());
    }

    /** Returns the warnings for this point, as {@link RegressionFit#notesAt} does. */
    public List<Note> notes() {
        return fit.notesAt(x);
    }

    private static Interval around(double middle, double half) {
        return new Interval(middle - half, middle + half);
    }
}
