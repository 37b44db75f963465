package org.condense.density.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;

/** Weighted kernels of one bandwidth, folded at the bounds. */
public final class KernelMixture implements Shape {
    private static final double NEGLIGIBLE = 1e-17;
    private static final int MOST_KINKS = 2000;

    private final Kernel kernel;
    private final double h;
    private final double radius;
    private final Bounds bounds;
    /** In increasing order, mirror images included. */
    private final double[] centres;
    private final double[] weights;
    /** The weight of the centres before, and from, each index. */
    private final double[] before;
    private final double[] after;
    private final double belowLower;
    private final double aboveUpper;
    private final Lazy<double[]> mesh = new Lazy<>(this::buildMesh);

    /** The weights need not sum to 1, but none may be negative. Neither array is kept. */
    public KernelMixture(Kernel kernel, double h, double[] at, double[] weight, Bounds bounds) {
        this.kernel = kernel;
        this.h = h;
        this.radius = kernel.reach() * h;
        this.bounds = bounds;
        double total = Arrays.stream(weight).sum();
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int i = 0; i < at.length; i++) {
            double share = weight[i] / total;
            if (share > 0) {
                bounds.forEachImage(bounds.fold(at[i]), radius, image -> {
                    places.add(image);
                    shares.add(share);
                });
            }
        }
        double[] unsorted = places.build().toArray();
        int[] order = Ordering.of(unsorted);
        centres = Ordering.pick(unsorted, order);
        weights = Ordering.pick(shares.build().toArray(), order);
        int count = centres.length;
        before = new double[count + 1];
        after = new double[count + 1];
        for (int i = 0; i < count; i++) {
            before[i + 1] = before[i] + weights[i];
            after[count - 1 - i] = after[count - i] + weights[count - 1 - i];
        }
        belowLower = below(bounds.lower());
        aboveUpper = above(bounds.upper());
    }

    @Override
    public double density(double y) {
        double sum = 0;
        int to = bounds.contains(y) ? Ordering.countUpTo(centres, Math.nextUp(y + radius)) : 0;
        for (int i = Ordering.countBelow(centres, Math.nextDown(y - radius)); i < to; i++) {
            sum += weights[i] * kernel.density((y - centres[i]) / h);
        }
        return sum / h;
    }

    @Override
    public double logDensity(double y) {
        double density = density(y);
        // Near the data, the kernels that were cut off add nothing.
        if (density * h > 1e-9 || kernel != Kernel.GAUSSIAN || !bounds.contains(y) || Double.isInfinite(y)) {
            return Math.log(density);
        }
        double[] terms = new double[centres.length];
        Arrays.setAll(terms, i -> Math.log(weights[i]) - 0.5 * ((y - centres[i]) / h) * ((y - centres[i]) / h));
        return Mixture.logSumExp(terms) + Math.log(kernel.density(0) / h);
    }

    @Override
    public double cdf(double y) {
        return y >= bounds.upper() ? 1 : Math.max(0, Math.min(1, below(y) - belowLower));
    }

    @Override
    public double survival(double y) {
        return y <= bounds.lower() ? 1 : Math.max(0, Math.min(1, above(y) - aboveUpper));
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double[] mesh() {
        return mesh.get();
    }

    @Override
    public double mean() {
        if (bounds.any()) {
            return Shape.super.mean();
        }
        double origin = centres[pick(0.5)];
        double sum = 0;
        for (int i = 0; i < centres.length; i++) {
            sum += weights[i] * (centres[i] - origin);
        }
        return origin + sum;
    }

    @Override
    public double variance() {
        if (bounds.any()) {
            return Shape.super.variance();
        }
        double mean = mean();
        double sum = h * h * kernel.moment(2);
        for (int i = 0; i < centres.length; i++) {
            sum += weights[i] * (centres[i] - mean) * (centres[i] - mean);
        }
        return sum;
    }

    @Override
    public double draw(SplittableRandom random) {
        while (true) {
            double y = centres[pick(random.nextDouble())] + h * noise(random);
            if (bounds.contains(y)) {
                return y;
            }
        }
    }

    private int pick(double share) {
        return Math.min(centres.length, Ordering.countUpTo(before, share * before[centres.length])) - 1;
    }

    private double noise(SplittableRandom random) {
        if (kernel == Kernel.GAUSSIAN) {
            return random.nextGaussian();
        }
        while (true) {
            double u = random.nextDouble(-1, 1);
            if (random.nextDouble() * kernel.density(0) <= kernel.density(u)) {
                return u;
            }
        }
    }

    /** The mass of all kernels below y. The window is long on the side from which a far tail reaches y. */
    private double below(double y) {
        int from = Ordering.countBelow(centres, y - radius);
        double sum = before[from];
        for (int i = from; i < centres.length && centres[i] - y < (sum > 1e-9 ? radius : 4 * radius); i++) {
            sum += weights[i] * kernel.cdf((y - centres[i]) / h);
        }
        return sum;
    }

    private double above(double y) {
        int to = Ordering.countUpTo(centres, y + radius);
        double sum = after[to];
        for (int i = to - 1; i >= 0 && y - centres[i] < (sum > 1e-9 ? radius : 4 * radius); i--) {
            sum += weights[i] * kernel.cdf((centres[i] - y) / h);
        }
        return sum;
    }

    private double[] buildMesh() {
        DoubleStream.Builder weighty = DoubleStream.builder();
        for (int i = 0; i < centres.length; i++) {
            if (weights[i] > NEGLIGIBLE) {
                weighty.add(centres[i]);
            }
        }
        double[] points = weighty.build().toArray();
        if (kernel == Kernel.GAUSSIAN) {
            return Meshes.around(points, 8.5 * h, h / 4, bounds);
        }
        double[] even = Meshes.around(points, h, h / 16, bounds);
        return points.length > MOST_KINKS ? even : Meshes.union(even, Meshes.kinks(points, h, bounds));
    }
}
