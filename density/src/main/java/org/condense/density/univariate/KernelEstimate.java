package org.condense.density.univariate;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.KernelSums;
import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.internal.distribution.Mixture;
import org.condense.density.internal.distribution.TabulatedDensity;

/**
 * The kernel and the fourth-order estimate. The kernels are even, so reflecting the data at the bounds is the same as
 * summing over the mirror images of the point.
 */
final class KernelEstimate implements DensityEstimate {
    private static final double ROOT_TWO = Math.sqrt(2);
    /** Below this fraction of the weight, the terms beyond the kernel's reach can matter. */
    private static final double ISOLATED = 1e-12;

    private final KernelWindow window;
    private final boolean fourthOrder;
    private final KernelSums sums;
    private final double total;

    private KernelEstimate(KernelWindow window, boolean fourthOrder, DoubleUnaryOperator profile) {
        this.window = window;
        this.fourthOrder = fourthOrder;
        this.sums = new KernelSums(window.nodes(), profile, window.kernel().reach(), window.h());
        this.total = window.weights().total();
    }

    static KernelEstimate plain(KernelWindow window) {
        return new KernelEstimate(window, false, window.kernel()::density);
    }

    static KernelEstimate fourthOrder(KernelWindow window) {
        return new KernelEstimate(window, true, fourthOrderKernel(window.kernel()));
    }

    static DoubleUnaryOperator fourthOrderKernel(Kernel kernel) {
        double second = kernel.moment(2);
        double fourth = kernel.moment(4);
        double scale = 1 / (fourth - second * second);
        return u -> kernel.density(u) * (fourth - second * u * u) * scale;
    }

    @Override
    public double at(double x) {
        return window.bounds().contains(x) && Double.isFinite(x)
            ? (sums.at(x) + overMirrors(x, sums, sums::at)) / (total * window.h()) : 0;
    }

    @Override
    public CriterionSums criterionSums() {
        Nodes nodes = window.nodes();
        double h = window.h();
        double peak = sums.profile().applyAsDouble(0);
        double[] direct = sums.others();
        CriterionSums criterionSums = new CriterionSums(nodes, window.weights());
        for (int g = 0; g < direct.length; g++) {
            int node = g;
            double x = nodes.positions()[g];
            double unit = nodes.observationWeights()[g];
            double others = direct[g] + overMirrors(x, sums, image -> sums.without(node, image));
            double self = peak + overMirrors(x, sums, image -> sums.profile().applyAsDouble((image - x) / h));
            // Binning moved part of each row to the neighbouring nodes, and that part must be left out with the row.
            double binnedAway = peak - sums.own(g);
            double all = others + nodes.mass()[g] * self;
            double weightWithoutOne = CriterionSums.weightWithoutOne(nodes, g);
            double leaveOneOut = others + weightWithoutOne * self + unit * binnedAway;
            boolean isolated = weightWithoutOne == 0 && leaveOneOut < ISOLATED * total && window.gaussian()
                && !fourthOrder;
            double scale = h * (total - unit);
            // A fourth-order estimate can be negative at an isolated observation, which then counts in full.
            double influence = all > 0 ? unit * (self - binnedAway) / all : 1;
            criterionSums.add(g, Math.log(all / (total * h)), leaveOneOut / scale,
                (isolated ? logOthers(g) : Math.log(leaveOneOut)) - Math.log(scale), influence);
        }
        return criterionSums;
    }

    @Override
    public double squareIntegral() {
        if (!window.gaussian()) {
            return window.squareIntegral(this::at);
        }
        // The kernel convolved with itself, in units of √2·h.
        DoubleUnaryOperator profile = !fourthOrder ? Normal::density
            : u -> Normal.density(u) * (27 + u * u * (u * u - 14)) / 16;
        KernelSums twice = new KernelSums(window.nodes(), profile, sums.reach(), ROOT_TWO * window.h());
        double sum = twice.pairs();
        for (int g = 0; g < window.nodes().size(); g++) {
            sum += window.nodes().mass()[g] * overMirrors(window.nodes().positions()[g], twice, twice::at);
        }
        return sum / total / total / twice.h();
    }

    @Override
    public Normalised normalised() {
        if (!fourthOrder) {
            return new Normalised(window.mixture(), 1);
        }
        TabulatedDensity clipped = new TabulatedDensity(this::at, window.mesh(), window.bounds());
        return new Normalised(clipped, clipped.rawMass());
    }

    /** The sum of a term over the mirror images of x, without x itself, that the given sums can reach. */
    private double overMirrors(double x, KernelSums reaching, DoubleUnaryOperator term) {
        double radius = reaching.reach() * reaching.h();
        if (x - window.bounds().lower() > radius && window.bounds().upper() - x > radius) {
            return 0;
        }
        return images(x, radius).skip(1).map(term).sum();
    }

    /** The logarithm of the sum over the other nodes, for a node so far from them that the sum may underflow. */
    private double logOthers(int node) {
        double[] positions = window.nodes().positions();
        if (!window.bounds().any()) {
            return LocalMoments.of(window, positions[node], node).logWeight();
        }
        return Mixture.softmax(images(positions[node], positions[positions.length - 1] - positions[0])
            .map(image -> LocalMoments.of(window, image, node).logWeight()).toArray());
    }

    private DoubleStream images(double x, double radius) {
        DoubleStream.Builder images = DoubleStream.builder();
        window.bounds().forEachImage(x, radius, images);
        return images.build();
    }
}
