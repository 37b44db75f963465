package org.condense.density;

import java.util.List;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.Interval;
import org.condense.density.internal.DensityDistribution;

/**
 * An estimated continuous distribution: of one variable, or of y at a given x. Immutable and thread-safe.
 * Only Condense's estimators make distributions: this interface is not for others to implement.
 */
public interface Distribution {
    /** Returns the density at y. */
    double density(double y);

    /** Returns the logarithm of the density. With the Gaussian kernel it is finite however far out y lies. */
    double logDensity(double y);

    /** Returns P(Y ≤ y). */
    double cdf(double y);

    /** Returns P(Y &gt; y), accurate also where it is tiny. */
    double survival(double y);

    /** Returns the y at which the cdf is p, for p above 0 and below 1. */
    double quantile(double p);

    /** Returns the mean. */
    double mean();

    /** Returns the variance, which includes that of the kernel. */
    double variance();

    /** Returns the square root of the variance. */
    default double standardDeviation() {
        return Math.sqrt(variance());
    }

    /** Returns the known bounds, outside which the density is 0. They are infinite unless they were given. */
    Interval bounds();

    /** Returns independent draws, the same for the same seed. */
    double[] sample(int count, long seed);

    /**
     * Returns the modes from left to right. A default estimator has just those that the data support, however low,
     * and its density has no other peaks. If an estimator, a selector or a bandwidth was named, they are the peaks
     * whose prominence is at least 5% of the height of the highest.
     */
    default List<Mode> modes() {
        return modes(DensityDistribution.PROMINENT);
    }

    /** Returns, for each of the {@link #modes()}, how sure the data are of it. */
    default List<ModeEvidence> modeEvidence() {
        throw new UnsupportedOperationException("only Condense's own distributions have evidence for their modes");
    }

    /**
     * Returns, from left to right, the modes whose prominence is at least this fraction of the height of the highest.
     */
    List<Mode> modes(double leastProminence);

    /** Returns the shortest set with probability p, as disjoint intervals from left to right (Hyndman 1996). */
    List<Interval> highestDensityRegion(double p);

    /** Returns a view for Commons Math. The view holds a generator with this seed, so it serves one thread. */
    RealDistribution asRealDistribution(long seed);
}
