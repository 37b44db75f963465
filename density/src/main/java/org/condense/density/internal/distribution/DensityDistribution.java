package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** The one implementation of {@link Distribution}: everything that follows from a {@link Density}. */
public class DensityDistribution implements Distribution {
    /** By convention, peaks whose prominence is below this fraction of the highest are not listed as modes. */
    public static final double PROMINENT = 0.05;
    /** The most draws in one call. */
    public static final int MOST_DRAWS = 10_000_000;

    private final Density density;
    private final Lazy<Extrema> extrema;

    public DensityDistribution(Density density) {
        this.density = density;
        this.extrema = new Lazy<>(() -> new Extrema(density));
    }

    /** The quantile function. Upper quantiles come from the survival function, which keeps their precision. */
    static double invert(Density density, double p) {
        DoubleUnaryOperator excess = p <= 0.5 ? y -> density.cdf(y) - p : y -> (1 - p) - density.survival(y);
        double[] mesh = density.mesh();
        int low = 0;
        int high = mesh.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (excess.applyAsDouble(mesh[middle]) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        // The mesh ends where about 1e-17 of the mass is left; smaller tails lie within 200 steps beyond it.
        double beyond = low == 0 ? 200 * (mesh[high] - mesh[low]) : 0;
        return Roots.between(excess, density.bounds().clamp(mesh[low] - beyond), mesh[high]);
    }

    public final Density function() {
        return density;
    }

    @Override
    public final double density(double y) {
        return density.density(number(y));
    }

    @Override
    public final double logDensity(double y) {
        return density.logDensity(number(y));
    }

    @Override
    public final double cdf(double y) {
        return density.cdf(number(y));
    }

    @Override
    public final double survival(double y) {
        return density.survival(number(y));
    }

    @Override
    public final double quantile(double p) {
        return invert(density, Arguments.probability("p", p));
    }

    @Override
    public final double mean() {
        return density.mean();
    }

    @Override
    public final double variance() {
        return density.variance();
    }

    @Override
    public final Interval bounds() {
        return new Interval(density.bounds().lower(), density.bounds().upper());
    }

    @Override
    public final double[] sample(int count, long seed) {
        double[] draws = new double[Arguments.between("count", count, 0, MOST_DRAWS)];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(draws, i -> density.draw(random));
        return draws;
    }

    @Override
    public final List<Mode> modes(double leastProminence) {
        Arguments.require(leastProminence >= 0 && leastProminence <= 1, "leastProminence", "from 0 to 1",
            leastProminence);
        return extrema.get().modes(leastProminence);
    }

    @Override
    public final List<Interval> highestDensityRegion(double p) {
        Arguments.probability("p", p);
        return new HighestDensityRegions(density, extrema.get()).withMass(p);
    }

    @Override
    public final RealDistribution asRealDistribution(long seed) {
        return new RealDistributionView(this, seed);
    }

    @Override
    public String toString() {
        return "Distribution[mean=" + Text.number(mean()) + ", sd=" + Text.number(standardDeviation()) + ", modes="
            + modes().stream().map(mode -> Text.number(mode.location())).toList() + "]";
    }

    private static double number(double y) {
        Arguments.require(!Double.isNaN(y), "y", "a number", y);
        return y;
    }
}
