package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.Kernels;
import org.condense.density.conditional.internal.Neighbourhoods;
import org.condense.density.conditional.internal.Resolution;
import org.condense.density.internal.KernelMixture;
import org.condense.density.internal.Mixture;
import org.condense.density.internal.Shape;
import org.condense.density.internal.Tabulated;
import org.condense.regression.internal.LocalWeights;

/** A kernel estimator at its bandwidths. */
final class KernelPart implements Part {
    /** The share of the local constant estimate in a clipped one, which keeps its log density finite. */
    private static final double TRACE = 1e-9;

    private final ConditionalEstimator estimator;
    private final Selection selection;
    private final Adjustment adjustment;
    private final Settings settings;
    private final Rows rows;
    private final Lazy<Neighbourhoods> neighbourhoods;
    /** The part that this one is a resample of, or null. */
    private final KernelPart original;
    /** A confidence band asks about one x for each resample. */
    private volatile Latest latest;

    private record Latest(List<Double> x, Resolution resolution) { }

    /** The rows are sorted by x, and hold y itself. */
    KernelPart(ConditionalEstimator estimator, Selection selection, Adjustment adjustment, Settings settings,
            Rows rows) {
        this(estimator, selection, adjustment, settings, rows, null);
    }

    private KernelPart(ConditionalEstimator estimator, Selection selection, Adjustment adjustment, Settings settings,
            Rows rows, KernelPart original) {
        this.estimator = estimator;
        this.selection = selection;
        this.adjustment = adjustment;
        this.settings = settings;
        this.rows = rows;
        neighbourhoods = new Lazy<>(() -> new Neighbourhoods(adjustment.residuals(rows), settings.kernel(),
            Bandwidths.a(selection, rows.predictors()), selection.bandwidth("b"), settings.execution()));
        this.original = original;
    }

    @Override
    public Part on(Rows otherRows) {
        return new KernelPart(estimator, selection, adjustment, settings, otherRows, this);
    }

    @Override
    public ConditionalEstimator estimator() {
        return estimator;
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public Adjustment adjustment() {
        return adjustment;
    }

    double localSize(double[] x) {
        return x.length > 1 ? neighbourhoods.get().at(x).size()
            : 1 / neighbourhoods.get().smoother(x[0], 0).sumOfSquares();
    }

    /** Whether x is three standard deviations of the kernel, or an eighth of the range, from every row. */
    boolean inGap(double[] x) {
        if (x.length > 1) {
            return false;
        }
        double radius = Math.min(3 * selection.bandwidth("a") * Math.sqrt(settings.kernel().moment(2)),
            rows.predictor().range() / 8);
        double[] sorted = rows.predictor().values();
        int above = Ordering.countBelow(sorted, x[0] - radius);
        return above == sorted.length || sorted[above] > x[0] + radius;
    }

    @Override
    public Estimate at(double[] x) {
        Neighbourhoods.Local local = neighbourhoods.get().at(x);
        Adjustment.Frame frame = adjustment.at(x);
        Shape constant = settings.estimator().composite() ? layered(x, local, frame)
            : mixture(local.kernels(), w -> w, frame.location(), frame.scale());
        if (estimator.degree() == 0) {
            return new Estimate(constant, Math.min(local.size(), frame.size()), local.widened());
        }
        LocalWeights smoother = neighbourhoods.get().smoother(x[0], estimator.degree());
        Shape corrected = estimator == ConditionalEstimator.LOG_LINEAR
            ? new LogLinear(neighbourhoods.get(), kernels -> mixture(kernels, w -> w, 0, 1), settings)
                .at(x[0], selection.bandwidth("a"), constant)
            : clipped(neighbourhoods.get().kernels(smoother, smoother::weight));
        return new Estimate(new Mixture(List.of(corrected, constant), new double[] {1 - TRACE, TRACE}),
            Math.min(local.size(), 1 / smoother.sumOfSquares()), smoother.bandwidth() > selection.bandwidth("a"));
    }

    /** A resample keeps the bandwidths of the original. */
    private Shape layered(double[] x, Neighbourhoods.Local local, Adjustment.Frame frame) {
        Resolution resolution = original == null ? new Resolution(local, settings.kernel()) : original.resolution(x);
        List<Kernels> layers = resolution.layers(local.kernels());
        List<Shape> shapes = layers.stream().map(layer -> mixture(layer, w -> w, frame.location(), frame.scale()))
            .toList();
        return shapes.size() == 1 ? shapes.get(0)
            : new Mixture(shapes, layers.stream().mapToDouble(Kernels::total).toArray());
    }

    private Resolution resolution(double[] x) {
        List<Double> point = Arrays.stream(x).boxed().toList();
        Latest known = latest;
        if (known == null || !known.x().equals(point)) {
            known = new Latest(point, new Resolution(neighbourhoods.get().at(x), settings.kernel()));
            latest = known;
        }
        return known.resolution();
    }

    /** The estimate from weights of both signs, as the difference of two mixtures. */
    private Shape clipped(Kernels kernels) {
        Shape plus = mixture(kernels, w -> Math.max(0, w), 0, 1);
        double negative = Arrays.stream(kernels.weights).map(w -> Math.max(0, -w)).sum();
        if (negative == 0) {
            return plus;
        }
        Shape minus = mixture(kernels, w -> Math.max(0, -w), 0, 1);
        return new Tabulated(y -> (1 + negative) * plus.density(y) - negative * minus.density(y),
            mixture(kernels, Math::abs, 0, 1).mesh(), settings.bounds());
    }

    private Shape mixture(Kernels kernels, DoubleUnaryOperator weight, double location, double scale) {
        double[] centres = new double[kernels.centres.length];
        double[] weights = new double[centres.length];
        for (int k = 0; k < centres.length; k++) {
            centres[k] = location + scale * kernels.centres[k];
            weights[k] = weight.applyAsDouble(kernels.weights[k]);
        }
        return new KernelMixture(settings.kernel(), scale * kernels.bandwidth, centres, weights, settings.bounds());
    }
}
