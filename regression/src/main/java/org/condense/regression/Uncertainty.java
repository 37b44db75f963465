package org.condense.regression;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.TDistribution;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Dependence;
import org.condense.bandwidth.internal.Lazy;

/** The variance about a curve, and the quantiles for its intervals. Each is computed when it is first needed. */
final class Uncertainty {
    private static final int MAX_CACHED_LEVELS = 16;

    private final RegressionCurve curve;
    private final PilotBandwidth pilot;
    private final Lazy<Optional<CorrelatedErrors>> correlated;
    private final Lazy<Double> variance;
    private final Map<Double, Double> tQuantiles = new ConcurrentHashMap<>();

    /** Takes the pilot's bandwidth, or null to select it, and the dependence to allow for. */
    Uncertainty(RegressionCurve curve, Selection givenPilot, Supplier<Dependence> allowed) {
        this.curve = curve;
        pilot = new PilotBandwidth(curve, givenPilot, this::dependence);
        correlated = new Lazy<>(() -> Optional.of(allowed.get()).filter(Dependence::found)
            .map(found -> new CorrelatedErrors(curve, pilot, found)));
        variance = new Lazy<>(
            () -> correlated.get().map(CorrelatedErrors::variance).orElseGet(() -> curve.residuals().variance()));
    }

    PilotBandwidth pilot() {
        return pilot;
    }

    /** The dependence that is allowed for, measured about this curve. */
    Dependence dependence() {
        return correlated.get().map(CorrelatedErrors::dependence).orElse(Dependence.NONE);
    }

    double variance() {
        return variance.get();
    }

    double localVariance(double x) {
        double g = pilot.at(x);
        Smoother smoother = curve.smootherAt(x).withDegree(curve.problem().degree() + 2);
        Column column = smoother.data().x();
        // Beyond the data, the variance is taken to be that at their end.
        double inside = smoother.data().periodic().isPresent() ? x : Math.max(column.min(), Math.min(column.max(), x));
        return smoother.workspace().at(smoother.fine(g), inside, g).localVariance();
    }

    /** What multiplies the error factor of a derivative at x, corrected for bias or not: σ on independent rows. */
    double sigma(int order, double x, boolean corrected) {
        double here = curve.problem().errorVariance() == ErrorVariance.CONSTANT ? variance() : localVariance(x);
        return Math.sqrt(correlated.get().map(errors -> errors.inflated(here, order, x, corrected)).orElse(here));
    }

    double tQuantile(double level) {
        Arguments.probability("level", level);
        if (tQuantiles.size() > MAX_CACHED_LEVELS) {
            tQuantiles.clear();
        }
        // Below one degree of freedom the quantile is huge, so 1 is used; a note says that the fit interpolates.
        return tQuantiles.computeIfAbsent(level, key -> -new TDistribution(null, Math.max(1, correlated.get()
            .map(CorrelatedErrors::degreesOfFreedom).orElseGet(() -> curve.residuals().degreesOfFreedom())))
            .inverseCumulativeProbability((1 - level) / 2));
    }
}
