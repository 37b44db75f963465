package org.condense.density.univariate;

import java.util.Optional;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.TabulatedDensity;
import org.condense.density.univariate.LocalLikelihood.LocalFit;

/** The local likelihood estimate with ln f a polynomial of degree 1 or 2. It depends on three local moments alone. */
record LogPolynomialEstimate(KernelWindow window, int degree) implements DensityEstimate {
    /**
     * Below this fraction of the kernel's variance the window holds in effect one value, where a quadratic makes an
     * unbounded spike. The Gaussian fit is then given this variance, and the others drop to a line.
     */
    private static final double LEAST_VARIANCE = 0.01;
    /** A bound this many standard deviations from the fitted normal cuts off less than 1e-15 of it. */
    private static final double CLEAR = 8;

    @Override
    public double at(double x) {
        return Math.exp(logAt(x));
    }

    /** The second derivative of the local quadratic model times h³, for the Gaussian kernel without bounds. */
    double curvature(double x) {
        LocalMoments moments = window.moments(x);
        double variance = Math.max(LEAST_VARIANCE, moments.variance());
        double slope = moments.mean() / variance;
        return Math.exp(logDensity(x, moments, window.weights().total())) * window.h()
            * (slope * slope + 1 - 1 / variance);
    }

    @Override
    public CriterionSums criterionSums() {
        Nodes nodes = window.nodes();
        double peak = window.kernel().density(0);
        double total = window.weights().total();
        CriterionSums criterionSums = new CriterionSums(nodes, window.weights());
        for (int g = 0; g < nodes.size(); g++) {
            Execution.checkInterrupt();
            double x = nodes.positions()[g];
            double unit = nodes.observationWeights()[g];
            LocalMoments others = LocalMoments.of(window, x, g);
            LocalMoments all = others.plus(peak * nodes.mass()[g]);
            LocalFit fit = fit(x, all);
            double logLeaveOneOut = logDensity(x, others.plus(peak * CriterionSums.weightWithoutOne(nodes, g)),
                total - unit);
            criterionSums.add(g, all.logWeight() + fit.logFactor() - Math.log(total * window.h()),
                Math.exp(logLeaveOneOut),
                logLeaveOneOut, unit * peak / Math.exp(all.logWeight()) * fit.influenceFactor());
            if (degree == 2 && spiked(all)) {
                criterionSums.markSpiked();
            }
        }
        return criterionSums;
    }

    @Override
    public double squareIntegral() {
        return window.squareIntegral(this::at);
    }

    @Override
    public Normalised normalised() {
        TabulatedDensity table = new TabulatedDensity(this::at, window.mesh(), window.bounds());
        return new Normalised(new LogTailed(table, this), table.rawMass());
    }

    private double logAt(double x) {
        return window.bounds().contains(x) && Double.isFinite(x)
            ? logDensity(x, window.moments(x), window.weights().total()) : Double.NEGATIVE_INFINITY;
    }

    private double logDensity(double x, LocalMoments moments, double total) {
        return moments.empty() ? Double.NEGATIVE_INFINITY
            : moments.logWeight() + fit(x, moments).logFactor() - Math.log(total * window.h());
    }

    /** In units of h. Between bounds that are closer than the kernel is wide, it is their distance that counts. */
    private double leastVariance() {
        double width = (window.bounds().upper() - window.bounds().lower()) / window.h();
        return LEAST_VARIANCE * Math.min(window.kernel().moment(2), width * width / 12);
    }

    private boolean spiked(LocalMoments moments) {
        return moments.variance() < leastVariance();
    }

    private LocalFit fit(double x, LocalMoments moments) {
        double lower = (window.bounds().lower() - x) / window.h();
        double upper = (window.bounds().upper() - x) / window.h();
        double least = leastVariance();
        // Weight that lies on a bound makes a spike as well, even for a line, and gets the same least width.
        double mean = Math.max(lower + Math.sqrt(least), Math.min(upper - Math.sqrt(least), moments.mean()));
        if (window.gaussian()) {
            return gaussianFit(mean, degree == 1 ? 1 : Math.max(least, moments.variance()), lower, upper);
        }
        return solve(new LocalLikelihood(window.kernel(), mean, moments.variance(), Math.max(-1, lower), 0,
            Math.min(1, upper)), spiked(moments) ? 1 : degree, 0);
    }

    private LocalFit gaussianFit(double mean, double variance, double lower, double upper) {
        double sd = Math.sqrt(variance);
        double room = Math.min(mean - lower, upper - mean);
        if (!(room < CLEAR * sd)) {
            double z = mean * mean / variance;
            return new LocalFit(-z / 2 - Math.log(sd), degree == 1 ? 1 + z : 1 + z + (z - 1) * (z - 1) / 2);
        }
        // On a half-line nothing wider than an exponential can be fitted: more would make the density grow without end.
        double possible = Math.min(variance, 0.98 * room * room);
        boolean enclosed = upper - lower < 2 * CLEAR * sd;
        double span = enclosed ? upper - lower : 3 * CLEAR * Math.sqrt(possible);
        return solve(new LocalLikelihood(window.kernel(), mean, enclosed ? variance : possible,
            Math.max(lower, mean - span), mean, Math.min(upper, mean + span)), degree, 1 - 1 / variance);
    }

    /** Drops a degree where there is no fit, as when the weight lies at the very edge of the window. */
    private static LocalFit solve(LocalLikelihood likelihood, int highest, double curvature) {
        for (int tried = highest; tried >= 0; tried--) {
            Optional<LocalFit> fit = likelihood.solve(tried, curvature);
            if (fit.isPresent()) {
                return fit.get();
            }
        }
        return new LocalFit(0, 1);
    }

    /** The table, with a logarithm that stays finite where the density underflows. */
    private record LogTailed(TabulatedDensity table, LogPolynomialEstimate estimate) implements Density {
        @Override
        public double logDensity(double y) {
            return estimate.logAt(y) - Math.log(table.rawMass());
        }

        @Override
        public double density(double y) {
            return table.density(y);
        }

        @Override
        public double cdf(double y) {
            return table.cdf(y);
        }

        @Override
        public double survival(double y) {
            return table.survival(y);
        }

        @Override
        public Bounds bounds() {
            return table.bounds();
        }

        @Override
        public double[] mesh() {
            return table.mesh();
        }
    }
}
