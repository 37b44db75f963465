package org.condense.density.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Lazy;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** The one implementation of {@link Distribution}: everything that follows from a {@link Shape}. */
public class ShapeDistribution implements Distribution {
    /** The most draws in one call. */
    public static final int MOST_DRAWS = 10_000_000;

    private final Shape shape;
    private final Lazy<Relief> relief;

    public ShapeDistribution(Shape shape) {
        this.shape = shape;
        this.relief = new Lazy<>(() -> new Relief(shape));
    }

    /** The quantile function. Upper quantiles come from the survival function, which keeps their precision. */
    static double invert(Shape shape, double p) {
        DoubleUnaryOperator excess = p <= 0.5 ? y -> shape.cdf(y) - p : y -> (1 - p) - shape.survival(y);
        double[] mesh = shape.mesh();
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
        return Roots.between(excess, shape.bounds().clamp(mesh[low] - beyond), mesh[high]);
    }

    public final Shape shape() {
        return shape;
    }

    @Override
    public final double density(double y) {
        return shape.density(number(y));
    }

    @Override
    public final double logDensity(double y) {
        return shape.logDensity(number(y));
    }

    @Override
    public final double cdf(double y) {
        return shape.cdf(number(y));
    }

    @Override
    public final double survival(double y) {
        return shape.survival(number(y));
    }

    @Override
    public final double quantile(double p) {
        return invert(shape, Arguments.probability("p", p));
    }

    @Override
    public final double mean() {
        return shape.mean();
    }

    @Override
    public final double variance() {
        return shape.variance();
    }

    @Override
    public final Interval bounds() {
        return new Interval(shape.bounds().lower(), shape.bounds().upper());
    }

    @Override
    public final double[] sample(int count, long seed) {
        double[] draws = new double[Arguments.between("count", count, 0, MOST_DRAWS)];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(draws, i -> shape.draw(random));
        return draws;
    }

    @Override
    public final List<Mode> modes(double leastProminence) {
        Arguments.require(leastProminence >= 0 && leastProminence <= 1, "leastProminence", "from 0 to 1",
            leastProminence);
        return relief.get().modes(leastProminence);
    }

    @Override
    public final List<Interval> highestDensityRegion(double p) {
        Arguments.probability("p", p);
        return new Regions(shape, relief.get()).withMass(p);
    }

    @Override
    public final RealDistribution asRealDistribution(long seed) {
        return new CommonsView(this, seed);
    }

    private static double number(double y) {
        Arguments.require(!Double.isNaN(y), "y", "a number", y);
        return y;
    }
}
