package org.condense.density.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;
import org.condense.density.Mode;
import org.condense.density.internal.distribution.RankedProbabilityScore;

/** What every {@link Distribution} offers to scores, mode tests and the view for Commons Math. */
public abstract class EstimatedDistribution implements Distribution {
    /** The most draws in one call. */
    public static final int MOST_DRAWS = 10_000_000;

    /** One draw. */
    public abstract double draw(SplittableRandom random);

    /** Increasing points that enclose all the mass, between which the cdf is nearly a cubic. A shared array. */
    public abstract double[] knots();

    /** The integral of the squared density, plus the squares of any point masses beside it. */
    public abstract double roughness();

    /** The p-value of the multiscale test for at most so many modes. */
    public abstract double modePValue(int most);

    /** The peaks of the estimate before any was flattened, however low. */
    public abstract List<Mode> estimatedPeaks();

    /** The number of modes that the data support. */
    public abstract int supportedModes();

    /** The logarithm of the likelihood of an observation y: its density, or its probability at a point mass. */
    public double logLikelihood(double y) {
        return logDensity(y);
    }

    /** The continuous ranked probability score, as a function of the observed y. */
    public DoubleUnaryOperator crps() {
        return new RankedProbabilityScore(this::cdf, knots());
    }

    @Override
    public final double[] sample(int count, long seed) {
        double[] draws = new double[Arguments.between("count", count, 0, MOST_DRAWS)];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(draws, i -> draw(random));
        return draws;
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

    protected static double number(double y) {
        Arguments.require(!Double.isNaN(y), "y", "a number", y);
        return y;
    }
}
