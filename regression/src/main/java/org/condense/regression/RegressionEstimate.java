package org.condense.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Lazy;

/**
 * The estimate of the curve, or of a derivative, at one point, with its uncertainty. Immutable and thread-safe. The
 * bias and the corrected interval need a pilot fit, whose bandwidth is selected on first use. An interval for a
 * circular mean is centred on it, so its ends may lie outside the turn in which the mean is given.
 */
public final class RegressionEstimate {
    private final RegressionFit fit;
    private final double x;
    private final double value;
    private final int order;
    private final Lazy<Double> standardError;
    private final Lazy<Double> bias;
    private final Lazy<Double> correctedStandardError;
    private final Map<Double, PointFit.Correction> corrections = new ConcurrentHashMap<>(2);

    RegressionEstimate(RegressionFit fit, int order, double x) {
        this.fit = fit;
        this.order = order;
        this.x = x;
        // One local fit gives both the value and its error; only numbers are kept, since a fit holds its whole window.
        Map<Double, Double> errorFactors = new HashMap<>(2);
        value = fit.wrapped(order, fit.across(x, at -> {
            PointFit local = fit.curve().at(at);
            errorFactors.put(at, local.errorFactor(order));
            return local.derivative(order);
        }));
        Uncertainty uncertainty = fit.uncertainty();
        standardError = new Lazy<>(() -> Math.hypot(fit.spreadAt(order, x),
            fit.across(x, at -> uncertainty.sigma(order, at, false) * errorFactors.get(at))));
        bias = new Lazy<>(() -> fit.across(x, at -> correction(at).bias()));
        correctedStandardError = new Lazy<>(() -> Math.hypot(fit.spreadAt(order, x),
            fit.across(x, at -> uncertainty.sigma(order, at, true) * correction(at).errorFactor())));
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
        return standardError.get();
    }

    /** Returns the estimated bias, which is exact for a polynomial of two more degrees without noise. */
    public double bias() {
        return bias.get();
    }

    /** Returns the standard error of the bias-corrected estimate, including the error in the estimated bias. */
    public double correctedStandardError() {
        return correctedStandardError.get();
    }

    /**
     * Returns value ± t · standard error, at a level such as 0.95. It is an interval for the expected value of the
     * estimate, so it undercovers the true curve at peaks and troughs.
     */
    public Interval interval(double level) {
        return around(value, fit.uncertainty().tQuantile(level) * standardError());
    }

    /** Returns value − bias ± t · corrected standard error, an interval for the true curve, at a level like 0.95. */
    public Interval correctedInterval(double level) {
        return around(value - bias(), fit.uncertainty().tQuantile(level) * correctedStandardError());
    }

    /** Returns the warnings for this point, as {@link RegressionFit#notesAt} does. */
    public List<Note> notes() {
        return fit.notesAt(x);
    }

    private PointFit.Correction correction(double at) {
        return corrections.computeIfAbsent(at,
            key -> fit.curve().correction(order, at, fit.uncertainty().pilot().at(at)));
    }

    private Interval around(double middle, double half) {
        double limited = Math.min(half, fit.widestHalf(order));
        return new Interval(middle - limited, middle + limited);
    }
}
