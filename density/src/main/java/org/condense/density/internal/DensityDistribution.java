package org.condense.density.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.RealDistribution;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;
import org.condense.density.Mode;
import org.condense.density.ModeEvidence;
import org.condense.density.ModeHypothesis;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.Extrema;
import org.condense.density.internal.distribution.HighestDensityRegions;
import org.condense.density.internal.distribution.IsotonicDensity;
import org.condense.density.internal.modes.Evidence;
import org.condense.density.internal.modes.SupportedModes;

/** The one implementation of {@link Distribution}: everything that follows from a {@link Density}. */
public class DensityDistribution implements Distribution {
    /** By convention, peaks whose prominence is below this fraction of the highest are not listed as modes. */
    public static final double PROMINENT = 0.05;
    /** The most draws in one call. */
    public static final int MOST_DRAWS = 10_000_000;

    private final boolean onlySupported;
    private final Lazy<Extrema> estimated;
    private final Lazy<SupportedModes> supported;
    /** The extrema of the density that users see. */
    private final Lazy<Extrema> extrema;
    private final Supplier<Density> density;

    /** With {@code onlySupported}, the peaks that the evidence does not support are flattened. */
    public DensityDistribution(Density estimate, Evidence evidence, boolean onlySupported) {
        this.onlySupported = onlySupported;
        estimated = new Lazy<>(() -> new Extrema(estimate));
        supported = new Lazy<>(() -> new SupportedModes(estimated.get(), evidence));
        extrema = onlySupported ? new Lazy<>(() -> withOnly(support().peaks(), estimated.get())) : estimated;
        density = onlySupported ? () -> extrema.get().density() : () -> estimate;
    }

    protected DensityDistribution(DensityDistribution other) {
        onlySupported = other.onlySupported;
        estimated = other.estimated;
        supported = other.supported;
        extrema = other.extrema;
        density = other.density;
    }

    public final Density function() {
        return density.get();
    }

    public final SupportedModes support() {
        return supported.get();
    }

    /** Unless the hypothesis names a test, it is the one that decides the modes if only supported modes are shown. */
    public final boolean takesMultiscaleTest(ModeHypothesis hypothesis) {
        return hypothesis.method().map(ModeHypothesis.Method.MULTISCALE::equals).orElse(onlySupported);
    }

    /** The peaks of the estimate before any was flattened. */
    public final List<Mode> estimatedPeaks(double leastProminence) {
        return estimated.get().modes(leastProminence);
    }

    @Override
    public final List<Mode> modes() {
        return modes(onlySupported ? 0 : PROMINENT);
    }

    @Override
    public final List<ModeEvidence> modeEvidence() {
        return support().assess(modes(), function());
    }

    @Override
    public final double density(double y) {
        return function().density(number(y));
    }

    @Override
    public final double logDensity(double y) {
        return function().logDensity(number(y));
    }

    @Override
    public final double cdf(double y) {
        return function().cdf(number(y));
    }

    @Override
    public final double survival(double y) {
        return function().survival(number(y));
    }

    @Override
    public final double quantile(double p) {
        return function().quantile(Arguments.probability("p", p));
    }

    @Override
    public final double mean() {
        return function().mean();
    }

    @Override
    public final double variance() {
        return function().variance();
    }

    @Override
    public final Interval bounds() {
        return new Interval(function().bounds().lower(), function().bounds().upper());
    }

    @Override
    public final double[] sample(int count, long seed) {
        double[] draws = new double[Arguments.between("count", count, 0, MOST_DRAWS)];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(draws, i -> function().draw(random));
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
        return new HighestDensityRegions(extrema.get(), onlySupported).withMass(p);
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

    private static Extrema withOnly(List<Integer> peaks, Extrema all) {
        return peaks.size() == all.peaks().size() ? all.withoutFaintPeaks() : new IsotonicDensity(all, peaks).extrema();
    }

    private static double number(double y) {
        Arguments.require(!Double.isNaN(y), "y", "a number", y);
        return y;
    }
}
