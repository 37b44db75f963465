package org.condense.density.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Knots;
import org.condense.bandwidth.internal.Lazy;
import org.condense.density.PointMass;
import org.condense.density.internal.DensityDistribution;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.distribution.Histogram;
import org.condense.density.internal.distribution.Mixture;
import org.condense.density.internal.modes.Evidence;
import org.condense.density.internal.modes.LocalSample;

/** The probability of each index of a discrete variable, from the curve and the point masses. */
final class CellProbabilities {
    /** Tails with less probability are not tabulated. */
    private static final double TAIL = 1e-9;
    /** Beyond this many cells, the curve is smooth enough to be interpolated between the points of its mesh. */
    private static final int MOST_EVALUATED = 2000;
    /** A bandwidth that spreads as a cell does, about. */
    private static final double CELL_BANDWIDTH = 0.3;

    private final DiscreteValues values;
    private final CurveEstimate curve;
    private final MassEstimate estimate;
    /** The distribution of the jittered index, for its modes. */
    private final DensityDistribution spread;
    private final Histogram histogram;
    private final Lazy<DensityDistribution> tails;

    CellProbabilities(DiscreteResponse response, CurveEstimate curve, MassEstimate estimate) {
        values = response.values();
        this.curve = curve;
        this.estimate = estimate;
        tails = new Lazy<>(curve::distribution);
        Histogram raw = tabulated();
        Evidence evidence = curve.evidence();
        spread = new DensityDistribution(raw, new Evidence(evidence.samples().stream()
            .map(sample -> new Lazy<>(() -> withMasses(sample.get()))).toList(), response::rounding,
            estimate.effectiveSizeWith(evidence.effectiveSize()), Math.max(CELL_BANDWIDTH, evidence.bandwidth())),
            curve.onlySupported());
        histogram = spread.modes().size() == spread.estimatedPeaks().size() || !curve.onlySupported() ? raw
            : new Histogram(raw.first(), IntStream.range(0, raw.heights().length)
                .mapToDouble(k -> spread.density(raw.first() + k)).toArray());
    }

    Histogram histogram() {
        return histogram;
    }

    DensityDistribution spread() {
        return spread;
    }

    /** The log probability of an index, which is finite also beyond the table. */
    double log(double index) {
        double probability = histogram.density(index);
        return probability > TAIL || !values.has(index) ? Math.log(probability)
            : Math.max(Math.log(probability), Math.log(estimate.rest()) + tails.get().logDensity(index));
    }

    private Histogram tabulated() {
        Density density = curve.density();
        double[] masses = indices();
        double from = Math.floor(density.quantile(TAIL) + 0.5);
        double to = Math.max(from, Math.ceil(density.quantile(1 - TAIL) - 0.5));
        double first = Arrays.stream(masses).reduce(from, Math::min);
        double[] heights = new double[(int) (Arrays.stream(masses).reduce(to, Math::max) - first + 1)];
        DoubleUnaryOperator height = to - from < MOST_EVALUATED ? density::density : interpolated(density);
        Arrays.setAll(heights, k -> height.applyAsDouble(first + k));
        Arrays.stream(masses).forEach(index -> heights[(int) (index - first)] = 0);
        if (Arrays.stream(heights).sum() < 0.5) {
            // So narrow a curve can fall between the indices.
            Arrays.setAll(heights, k -> density.cdf(first + k + 0.5) - density.cdf(first + k - 0.5));
        }
        double factor = estimate.rest() / Arrays.stream(heights).sum();
        Arrays.setAll(heights, k -> factor * heights[k]);
        for (int m = 0; m < masses.length; m++) {
            heights[(int) (masses[m] - first)] += estimate.masses().get(m).probability();
        }
        return new Histogram(first, heights);
    }

    private static DoubleUnaryOperator interpolated(Density density) {
        double[] mesh = density.mesh();
        double[] heights = Arrays.stream(mesh).map(density::density).toArray();
        Knots knots = new Knots(mesh);
        return y -> y < mesh[0] || y > mesh[mesh.length - 1] ? 0 : knots.interpolate(heights, y);
    }

    /** The curve's rows are spread over a cell already; those at the masses are added. */
    private LocalSample withMasses(LocalSample sample) {
        double[] masses = indices();
        double[] probabilities = estimate.masses().stream().mapToDouble(PointMass::probability).toArray();
        return sample.map(cells -> width -> masses.length == 0 ? cells.apply(width - 1)
            : Mixture.of(List.of(cells.apply(width - 1), LocalSample.cells(masses, probabilities, 1).apply(width)),
                estimate.rest(), 1 - estimate.rest()))
            .discounted(estimate.effectiveSizeWith(sample.effectiveSize()) / sample.effectiveSize());
    }

    private double[] indices() {
        return estimate.masses().stream().mapToDouble(mass -> values.cell(mass.location())).toArray();
    }
}
