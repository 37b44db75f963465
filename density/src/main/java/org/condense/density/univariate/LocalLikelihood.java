package org.condense.density.univariate;

import java.util.Optional;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.condense.bandwidth.Kernel;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/**
 * Newton's method for the local likelihood where it has no closed form: finds the polynomial q for which K(u) exp q(u)
 * has, on an interval, mass 1 and the moments of the data. The polynomial is in z = u − mean, for good conditioning.
 */
final class LocalLikelihood {
    private static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(40);
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 30;
    private static final double TOLERANCE = 1e-9;

    private final double mean;
    private final double variance;
    /** What centring the kernel took out of q at u = 0. */
    private final double offset;
    private final double[] places = new double[2 * LEGENDRE.getNumberOfPoints()];
    private final double[] logWeights = new double[places.length];

    /** Integrates over [from, to], in two parts that meet at the split. */
    LocalLikelihood(Kernel kernel, double mean, double variance, double from, double split, double to) {
        this.mean = mean;
        this.variance = variance;
        // A Gaussian moved to the mean differs by a line, which q absorbs. Far from the data, u² would swamp q.
        offset = kernel == Kernel.GAUSSIAN ? -0.5 * mean * mean : 0;
        int count = LEGENDRE.getNumberOfPoints();
        for (int k = 0; k < places.length; k++) {
            double half = (k < count ? from - split : to - split) / 2;
            double u = split + half * (1 + LEGENDRE.getPoint(k % count));
            double weight = Math.abs(half) * LEGENDRE.getWeight(k % count);
            places[k] = u - mean;
            logWeights[k] = kernel == Kernel.GAUSSIAN
                ? Math.log(weight * kernel.density(0)) - 0.5 * places[k] * places[k]
                : Math.log(weight * kernel.density(u));
        }
    }

    /** The fit of the given degree, from a guess at the curvature of q; empty if there is none. */
    Optional<LocalFit> solve(int degree, double curvature) {
        DMatrix3 beta = new DMatrix3(0, 0, degree >= 2 ? curvature : 0);
        beta.a1 = -largestExponent(beta);
        beta.a1 -= Math.log(moments(beta)[0]);
        double[] m = moments(beta);
        DMatrix3x3 inverse = new DMatrix3x3();
        DMatrix3 step = new DMatrix3();
        for (int steps = 0; steps < MOST_STEPS && CommonOps_DDF3.invert(information(m, degree), inverse); steps++) {
            DMatrix3 gradient = new DMatrix3(1 - m[0], degree >= 1 ? -m[1] : 0,
                degree >= 2 ? (variance - m[2]) / 2 : 0);
            CommonOps_DDF3.mult(inverse, gradient, step);
            if (CommonOps_DDF3.elementMaxAbs(step) < TOLERANCE * Math.max(1, CommonOps_DDF3.elementMaxAbs(beta))) {
                DMatrix3 basis = new DMatrix3(1, degree >= 1 ? -mean : 0, degree >= 2 ? mean * mean / 2 : 0);
                CommonOps_DDF3.addEquals(beta, step);
                CommonOps_DDF3.mult(inverse, basis, step);
                return Optional.of(new LocalFit(offset + CommonOps_DDF3.dot(beta, basis),
                    CommonOps_DDF3.dot(basis, step)));
            }
            double before = likelihood(beta, m);
            CommonOps_DDF3.addEquals(beta, step);
            m = moments(beta);
            for (int halvings = 0; !(likelihood(beta, m) >= before - 1e-12 * (1 + Math.abs(before))); halvings++) {
                if (halvings == MOST_HALVINGS) {
                    return Optional.empty();
                }
                CommonOps_DDF3.scale(0.5, step);
                CommonOps_DDF3.subtractEquals(beta, step);
                m = moments(beta);
            }
        }
        return Optional.empty();
    }

    private double likelihood(DMatrix3 beta, double[] moments) {
        return beta.a1 + beta.a3 * variance / 2 - moments[0];
    }

    /** ∫ K A Aᵀ exp q for A = (1, z, z²/2), with the identity in place of the terms beyond the degree. */
    private static DMatrix3x3 information(double[] m, int degree) {
        return switch (degree) {
            case 0 -> new DMatrix3x3(m[0], 0, 0, 0, 1, 0, 0, 0, 1);
            case 1 -> new DMatrix3x3(m[0], m[1], 0, m[1], m[2], 0, 0, 0, 1);
            default -> new DMatrix3x3(m[0], m[1], m[2] / 2, m[1], m[2], m[3] / 2, m[2] / 2, m[3] / 2, m[4] / 4);
        };
    }

    /** ∫ z<sup>r</sup> K exp q, for r from 0 to 4. */
    private double[] moments(DMatrix3 beta) {
        double[] moments = new double[5];
        for (int k = 0; k < places.length; k++) {
            double term = Math.exp(exponent(beta, k));
            for (int r = 0; r < moments.length; r++) {
                moments[r] += term;
                term *= places[k];
            }
        }
        return moments;
    }

    private double largestExponent(DMatrix3 beta) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < places.length; k++) {
            largest = Math.max(largest, exponent(beta, k));
        }
        return largest;
    }

    private double exponent(DMatrix3 beta, int k) {
        return logWeights[k] + beta.a1 + places[k] * (beta.a2 + 0.5 * beta.a3 * places[k]);
    }

    /** The factors, the first as a logarithm, that turn the kernel estimate and its influence into those of the fit. */
    record LocalFit(double logFactor, double influenceFactor) { }
}
