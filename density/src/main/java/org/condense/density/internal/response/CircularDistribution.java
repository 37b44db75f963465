package org.condense.density.internal.response;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Turn;
import org.condense.density.Mode;
import org.condense.density.ModeEvidence;
import org.condense.density.internal.DensityDistribution;
import org.condense.density.internal.EstimatedDistribution;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.Meshes;
import org.condense.density.internal.distribution.RankedProbabilityScore;
import org.condense.density.internal.distribution.WrappedDensity;
import org.condense.density.internal.modes.AssessedMode;
import org.condense.density.internal.modes.Evidence;

/** A distribution of angles. The circle is cut open where the density is lowest, so that no mode or region is split. */
final class CircularDistribution extends EstimatedDistribution {
    private final Turn circle;
    private final double period;
    private final double cut;
    private final DensityDistribution opened;
    /** The mean direction and the circular variance. */
    private final Lazy<double[]> moments = new Lazy<>(this::meanAndVariance);

    CircularDistribution(Turn circle, CurveEstimate curve) {
        this.circle = circle;
        period = circle.period();
        Density whole = new WrappedDensity(curve.density(), circle.start(), period);
        double[] mesh = whole.mesh();
        cut = mesh[Ordering.argMax(mesh.length, k -> -whole.density(mesh[k]))];
        Evidence evidence = curve.evidence();
        opened = new DensityDistribution(new WrappedDensity(curve.density(), cut, period),
            new Evidence(evidence.samples().stream().map(sample -> new Lazy<>(() -> sample.get()
                .map(cells -> width -> new WrappedDensity(cells.apply(width), cut, period)))).toList(),
                evidence.rounding(), evidence.effectiveSize(), evidence.bandwidth()), curve.onlySupported());
    }

    @Override
    public OptionalDouble period() {
        return OptionalDouble.of(period);
    }

    @Override
    public double density(double y) {
        return opened.density(open(y));
    }

    @Override
    public double logDensity(double y) {
        return opened.logDensity(open(y));
    }

    @Override
    public double cdf(double y) {
        if (y == circle.end()) {
            return 1;
        }
        double start = open(circle.start());
        return Math.max(0, Math.min(1, opened.cdf(open(y)) - opened.cdf(start) + (open(y) < start ? 1 : 0)));
    }

    @Override
    public double survival(double y) {
        return 1 - cdf(y);
    }

    @Override
    public double quantile(double p) {
        double reached = Arguments.probability("p", p) + opened.cdf(open(circle.start()));
        return circle.wrap(reached == 1 ? cut : opened.quantile(reached % 1));
    }

    @Override
    public double mean() {
        return moments.get()[0];
    }

    @Override
    public double variance() {
        return moments.get()[1];
    }

    @Override
    public Interval bounds() {
        return new Interval(circle.start(), circle.end());
    }

    @Override
    public List<Mode> modes() {
        return wrapped(opened.modes());
    }

    @Override
    public List<Mode> modes(double leastProminence) {
        return wrapped(opened.modes(leastProminence));
    }

    @Override
    public List<ModeEvidence> modeEvidence() {
        return opened.modeEvidence().stream()
            .map(each -> AssessedMode.moved(each, wrapped(each.mode()), wrapped(each.locationInterval())))
            .sorted(Comparator.comparingDouble(each -> each.mode().location())).toList();
    }

    @Override
    public double modePValue(int most) {
        return opened.modePValue(most);
    }

    @Override
    public int supportedModes() {
        return opened.supportedModes();
    }

    @Override
    public List<Mode> estimatedPeaks() {
        return wrapped(opened.estimatedPeaks());
    }

    @Override
    public List<Interval> highestDensityRegion(double p) {
        return opened.highestDensityRegion(p).stream().map(this::wrapped)
            .sorted(Comparator.comparingDouble(Interval::low)).toList();
    }

    @Override
    public double roughness() {
        return opened.roughness();
    }

    /**
     * The score with distances along the circle (Grimit and others 2006). It is the usual integral, with the
     * probability of the half circle that starts at each point in place of the cdf.
     */
    @Override
    public DoubleUnaryOperator crps() {
        double half = period / 2;
        double[] knots = Meshes.union(Arrays.stream(opened.coarseKnots()).map(y -> y > cut + half ? y - half : y)
            .toArray(), new double[] {cut + half});
        DoubleUnaryOperator ahead = t -> opened.cdf(t + half) - opened.cdf(t);
        DoubleUnaryOperator inFirstHalf = new RankedProbabilityScore(t -> 1 - ahead.applyAsDouble(t), knots);
        DoubleUnaryOperator inSecondHalf = new RankedProbabilityScore(ahead, knots);
        return y -> open(y) < cut + half ? inFirstHalf.applyAsDouble(open(y))
            : inSecondHalf.applyAsDouble(open(y) - half);
    }

    @Override
    public double draw(SplittableRandom random) {
        return circle.wrap(opened.draw(random));
    }

    @Override
    public double[] knots() {
        return Meshes.union(Arrays.stream(opened.knots()).map(circle::wrap).toArray(),
            new double[] {circle.start(), circle.end()});
    }

    private double open(double y) {
        return new Turn(cut, period).wrap(Arguments.finite("y", y));
    }

    private List<Mode> wrapped(List<Mode> modes) {
        return modes.stream().map(this::wrapped).sorted(Comparator.comparingDouble(Mode::location)).toList();
    }

    private Mode wrapped(Mode mode) {
        return new Mode(circle.wrap(mode.location()), mode.density(), mode.prominence(), mode.mass());
    }

    private Interval wrapped(Interval arc) {
        double start = circle.wrap(arc.low());
        return new Interval(start, start + (arc.high() - arc.low()));
    }

    /** The variance is −2 ln R, for the mean resultant length R, which for a wrapped normal is that of the normal. */
    private double[] meanAndVariance() {
        double radians = 2 * Math.PI / period;
        double[] sums = new double[3];
        Meshes.forEachGaussPoint(opened.knots(), 1, (y, weight) -> {
            double mass = weight * opened.density(y);
            sums[0] += mass;
            sums[1] += mass * Math.cos(radians * y);
            sums[2] += mass * Math.sin(radians * y);
        });
        double length = Math.max(Double.MIN_NORMAL, Math.min(1, Math.hypot(sums[1], sums[2]) / sums[0]));
        return new double[] {circle.wrap(Math.atan2(sums[2], sums[1]) / radians),
            -2 * Math.log(length) / (radians * radians)};
    }
}
