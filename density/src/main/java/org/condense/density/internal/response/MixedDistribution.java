package org.condense.density.internal.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Lazy;
import org.condense.density.Mode;
import org.condense.density.ModeEvidence;
import org.condense.density.PointMass;
import org.condense.density.internal.DensityDistribution;
import org.condense.density.internal.EstimatedDistribution;
import org.condense.density.internal.distribution.Meshes;
import org.condense.density.internal.distribution.Mixture;

/** Point masses, and a continuous distribution with the rest of the probability. */
final class MixedDistribution extends EstimatedDistribution {
    /** Keeps a probability within the curve away from 0 and 1, which rounding could reach. */
    private static final double EDGE = 1e-15;

    private final DensityDistribution curve;
    private final List<PointMass> masses;
    private final double rest;
    private final MixedModes modes;
    private final Lazy<List<ModeEvidence>> evidence;

    MixedDistribution(DensityDistribution curve, MassEstimate estimate) {
        this.curve = curve;
        masses = estimate.masses();
        rest = estimate.rest();
        modes = new MixedModes(curve, estimate);
        evidence = new Lazy<>(modes::evidence);
    }

    @Override
    public double density(double y) {
        return rest * curve.density(y);
    }

    @Override
    public double logDensity(double y) {
        return Math.log(rest) + curve.logDensity(y);
    }

    @Override
    public double logLikelihood(double y) {
        double probability = probability(y);
        return probability > 0 ? Math.log(probability) : logDensity(y);
    }

    @Override
    public List<PointMass> pointMasses() {
        return masses;
    }

    @Override
    public double probability(double y) {
        return overMasses(location -> location == number(y) ? 1 : 0);
    }

    @Override
    public double cdf(double y) {
        return y >= bounds().high() ? 1 : Math.min(1, rest * curve.cdf(y) + overMasses(at -> at <= y ? 1 : 0));
    }

    @Override
    public double survival(double y) {
        return y < bounds().low() ? 1 : Math.min(1, rest * curve.survival(y) + overMasses(at -> at > y ? 1 : 0));
    }

    @Override
    public double quantile(double p) {
        double left = Arguments.probability("p", p);
        for (PointMass mass : masses) {
            double below = rest * curve.cdf(mass.location());
            if (left <= below) {
                break;
            }
            if (left <= below + mass.probability()) {
                return mass.location();
            }
            left -= mass.probability();
        }
        return curve.quantile(Math.max(EDGE, Math.min(1 - EDGE, left / rest)));
    }

    @Override
    public double mean() {
        double origin = masses.get(0).location();
        return origin + rest * (curve.mean() - origin) + overMasses(location -> location - origin);
    }

    @Override
    public double variance() {
        double mean = mean();
        return rest * (curve.variance() + Math.pow(curve.mean() - mean, 2)) + overMasses(at -> Math.pow(at - mean, 2));
    }

    @Override
    public Interval bounds() {
        return curve.bounds();
    }

    @Override
    public List<Mode> modes() {
        return modeEvidence().stream().map(ModeEvidence::mode).toList();
    }

    @Override
    public List<Mode> modes(double leastProminence) {
        Set<Double> prominent = curve.modes(leastProminence).stream().map(Mode::location).collect(Collectors.toSet());
        return modes().stream().filter(mode -> probability(mode.location()) > 0 || prominent.contains(mode.location()))
            .toList();
    }

    @Override
    public List<ModeEvidence> modeEvidence() {
        return evidence.get();
    }

    @Override
    public double modePValue(int most) {
        return modes.pValue(most);
    }

    @Override
    public int supportedModes() {
        return (int) modeEvidence().stream().filter(ModeEvidence::supported).count();
    }

    /** Those of the curve that were flattened are left out. */
    @Override
    public List<Mode> estimatedPeaks() {
        return modes();
    }

    /** Point masses take up no room, so they come first: the largest first, and none for which no rows speak. */
    @Override
    public List<Interval> highestDensityRegion(double p) {
        double left = Arguments.probability("p", p);
        List<PointMass> candidates = new ArrayList<>(
            modes.masses().stream().mapToDouble(PointMass::probability).sum() + rest > p ? modes.masses() : masses);
        candidates.sort(Comparator.comparingDouble(mass -> -mass.probability()));
        List<Double> points = new ArrayList<>();
        for (int k = 0; k < candidates.size() && left > 0; k++) {
            points.add(candidates.get(k).location());
            left -= candidates.get(k).probability();
        }
        List<Interval> pieces = left > 0 ? curve.highestDensityRegion(Math.min(1 - EDGE, left / rest)) : List.of();
        return Stream.concat(pieces.stream(), points.stream()
                .filter(point -> pieces.stream().noneMatch(piece -> piece.contains(point)))
                .map(point -> new Interval(point, point)))
            .sorted(Comparator.comparingDouble(Interval::low)).toList();
    }

    @Override
    public double roughness() {
        return rest * rest * curve.roughness() + overMasses(this::probability);
    }

    @Override
    public double draw(SplittableRandom random) {
        int k = Mixture.drawComponent(each -> masses.get(each).probability(), masses.size() + 1, random);
        return k < masses.size() ? masses.get(k).location() : curve.draw(random);
    }

    @Override
    public double[] knots() {
        return Meshes.union(curve.coarseKnots(), masses.stream().mapToDouble(PointMass::location).toArray());
    }

    /** The sum over the point masses of a function of the location, times the probability. */
    private double overMasses(DoubleUnaryOperator function) {
        double sum = 0;
        for (PointMass mass : masses) {
            sum += mass.probability() * function.applyAsDouble(mass.location());
        }
        return sum;
    }
}
