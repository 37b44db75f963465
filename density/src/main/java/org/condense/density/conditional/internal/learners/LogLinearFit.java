package org.condense.density.conditional.internal.learners;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.condense.bandwidth.internal.Ordering;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.TabulatedDensity;
import org.condense.regression.internal.LocalWeights;

/**
 * Hyndman and Yao's estimator. For a given slope θ the best level is Σ w e<sup>θd</sup> v / Σ w e<sup>2θd</sup>, a
 * kernel mixture with tilted weights, so a few mixtures serve the search for θ at every y.
 */
final class LogLinearFit {
    /** Slopes run to this change in ln f for each standard deviation of the kernel; beyond it one row decides. */
    private static final double STEEPEST = 2.5;
    /** The best of this many slopes is refined by a parabola through its neighbours. */
    private static final int SLOPES = 21;

    /** For one slope: the tilted mixture, and the logarithms of Σ w e^(θd) and Σ w e^(2θd). */
    private record Tilt(Density density, double logFirst, double logSecond) { }

    private LogLinearFit() { }

    /** The estimate at x, given the model's local constant estimate there. */
    static Density at(KernelModel model, double x, Density constant) {
        LocalWeights near = model.weights().smoother(x, 0);
        double[] positions = near.nodes().positions();
        double sd = model.kernelWidths().orElseThrow()[0];
        // Far outside the data a log-linear trend means nothing, so it is followed only to their edge.
        double centre = Math.max(positions[near.from()], Math.min(positions[near.to() - 1], x));
        List<Tilt> tilts = new ArrayList<>();
        for (int k = 0; k < SLOPES; k++) {
            double slope = STEEPEST * (2.0 * k / (SLOPES - 1) - 1) / sd;
            IntToDoubleFunction factor = g -> Math.exp(Math.max(-100, Math.min(100, slope * (positions[g] - centre))));
            IntToDoubleFunction tilted = g -> near.weight(g) * factor.applyAsDouble(g);
            tilts.add(new Tilt(model.weights().kernels(near, tilted).density(model.kernel, constant.bounds()),
                Math.log(IntStream.range(near.from(), near.to()).mapToDouble(tilted).sum()),
                Math.log(IntStream.range(near.from(), near.to())
                    .mapToDouble(g -> tilted.applyAsDouble(g) * factor.applyAsDouble(g)).sum())));
        }
        // The estimate is the local constant one times a correction, which varies slowly enough to interpolate.
        double[] mesh = constant.mesh();
        double[] corrections = Arrays.stream(mesh).map(y -> correction(tilts, y)).toArray();
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(
            IntStream.range(0, mesh.length).asDoubleStream().toArray(), corrections);
        return new TabulatedDensity(y -> constant.density(y) * Math.exp(spline.value(index(mesh, y))), mesh,
            constant.bounds());
    }

    /** Where y lies among the points, as a fractional index. */
    private static double index(double[] mesh, double y) {
        int k = Math.max(0, Math.min(mesh.length - 2, Ordering.countUpTo(mesh, y) - 1));
        return k + Math.max(0, Math.min(1, (y - mesh[k]) / (mesh[k + 1] - mesh[k])));
    }

    /** The logarithm of the best level over the level at slope 0. */
    private static double correction(List<Tilt> tilts, double y) {
        double[] levels = new double[SLOPES];
        double[] gains = new double[SLOPES];
        int best = SLOPES / 2;
        for (int k = 0; k < SLOPES; k++) {
            double logSum = tilts.get(k).logFirst() + tilts.get(k).density().logDensity(y);
            levels[k] = logSum - tilts.get(k).logSecond();
            gains[k] = logSum + levels[k];
        }
        if (!Arrays.stream(gains).allMatch(Double::isFinite)) {
            return 0;
        }
        for (int k = 0; k < SLOPES; k++) {
            best = gains[k] > gains[best] + 1e-12 ? k : best;
        }
        int k = Math.max(1, Math.min(SLOPES - 2, best));
        double curvature = gains[k - 1] - 2 * gains[k] + gains[k + 1];
        double t = curvature < -1e-12 ? Math.max(-1, Math.min(1, (gains[k - 1] - gains[k + 1]) / (2 * curvature)))
            : best - k;
        return levels[k] - levels[SLOPES / 2]
            + t * (levels[k + 1] - levels[k - 1] + t * (levels[k - 1] - 2 * levels[k] + levels[k + 1])) / 2;
    }
}
