package org.condense.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Dependence;
import org.condense.bandwidth.internal.Knots;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Weights;

/**
 * What dependence between rows does to the variance of an estimate. Each calculation passes over the rows in a window,
 * so it is done at the curve's landmarks, when they are first needed, and interpolated between them.
 */
final class CorrelatedErrors {
    /** The mean design effect along the curve is taken at about this many landmarks. */
    private static final int AVERAGED = 12;

    private final RegressionCurve curve;
    private final PilotBandwidth pilot;
    private final int[] order;
    private final double[] sortedX;
    private final Knots landmarks;
    private final Dependence dependence;
    private final int[] blocks;
    /** The curve's degrees of freedom, each times the design effect of a local fit. */
    private final double spent;
    private final Map<List<Object>, Inflation> known = new ConcurrentHashMap<>();

    /**
     * Two estimates of the variance, each divided by Σ a²/w for the estimate's coefficients a.
     *
     * @param designEffect from the model of {@link Dependence}, in units of σ²
     * @param sandwich from the residuals of each cluster, which also covers curves that differ in slope or shape
     */
    private record Inflation(double designEffect, double sandwich) { }

    CorrelatedErrors(RegressionCurve curve, PilotBandwidth pilot, Dependence found) {
        this.curve = curve;
        this.pilot = pilot;
        RegressionData data = curve.problem().data();
        order = Ordering.of(data.x().values());
        sortedX = Ordering.pick(data.x().values(), order);
        double[] places = curve.landmarks();
        landmarks = new Knots(data.periodic().map(x -> IntStream.rangeClosed(0, places.length)
            .mapToDouble(k -> k < places.length ? places[k] : places[0] + x.period()).toArray()).orElse(places));
        blocks = found.series() ? null : found.blocks();
        Dependence raw = found.remeasured(curve::residual, 1);
        spent = curve.residuals().spent() * IntStream.range(0, AVERAGED).mapToDouble(k -> inflation(raw,
            curve.at(places[(2 * k + 1) * places.length / (2 * AVERAGED)]).influence(0)).designEffect())
            .average().orElseThrow();
        dependence = found.remeasured(curve::residual, spent / raw.designEffect());
    }

    Dependence dependence() {
        return dependence;
    }

    /** The variance of the errors, of which the curve absorbs more than it would of independent ones. */
    double variance() {
        double size = curve.problem().data().size();
        return Math.max(curve.residuals().variance(), curve.residuals().rss() / Math.max(size / 2, size - spent));
    }

    /** For Student's t: the number of clusters, or the effective size of a series, less what the curve takes. */
    double degreesOfFreedom() {
        double units = dependence.series() ? dependence.effectiveSize() : dependence.blockCount();
        return Math.min(curve.residuals().degreesOfFreedom(),
            Math.max(2, units * (1 - spent / curve.problem().data().size())));
    }

    /** What takes the place of σ² in the variance of a derivative at x, corrected for bias or not. */
    double inflated(double variance, int derivative, double x, boolean corrected) {
        DoubleFunction<Influence> influence = at -> corrected
            ? curve.correction(derivative, at, pilot.at(at)).influence() : curve.at(at).influence(derivative);
        double[] places = landmarks.positions();
        double inside = Math.max(places[0], Math.min(places[places.length - 1], x));
        int knot = landmarks.locate(inside);
        double t = landmarks.fraction(knot, inside);
        double sum = 0;
        for (int k = knot; k <= (t > 0 ? knot + 1 : knot); k++) {
            double place = places[k];
            Inflation here = known.computeIfAbsent(List.of(derivative, corrected, k),
                key -> inflation(dependence, influence.apply(place)));
            // The sandwich is noisy where few clusters have weight, so it may only widen an interval.
            sum += (k == knot ? 1 - t : t) * Math.max(variance * here.designEffect(), here.sandwich());
        }
        return sum;
    }

    private Inflation inflation(Dependence model, Influence influence) {
        int first = Ordering.countBelow(sortedX, influence.low());
        int[] rows = Arrays.copyOfRange(order, first, Ordering.countUpTo(sortedX, influence.high()));
        Weights weights = curve.problem().data().rows().rowWeights();
        double[] coefficients = new double[rows.length];
        Arrays.setAll(coefficients, k -> weights.at(rows[k]) * influence.ofRowAt(sortedX[first + k]));
        double sandwich = 0;
        if (blocks != null) {
            double[] sums = new double[model.blockCount()];
            for (int k = 0; k < rows.length; k++) {
                sums[blocks[rows[k]]] += coefficients[k] * curve.residual(rows[k]);
            }
            double norm = influence.norm();
            sandwich = Arrays.stream(sums).map(sum -> (sum / norm) * (sum / norm)).sum();
        }
        return new Inflation(model.designEffect(rows, coefficients), sandwich);
    }
}
