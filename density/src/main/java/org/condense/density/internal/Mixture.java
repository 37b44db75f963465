package org.condense.density.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.internal.Lazy;

/** Densities with the same bounds, mixed in positive shares that sum to 1. */
public final class Mixture implements Shape {
    private final List<Shape> parts;
    private final double[] shares;
    private final Lazy<double[]> mesh;

    public Mixture(List<Shape> parts, double[] shares) {
        this.parts = List.copyOf(parts);
        this.shares = shares.clone();
        mesh = new Lazy<>(() -> {
            double[][] meshes = this.parts.stream().map(Shape::mesh).toArray(double[][]::new);
            return smooth() ? Meshes.finest(meshes) : Meshes.union(meshes);
        });
    }

    /** ln Σ exp(term), without overflow. */
    public static double logSumExp(double[] terms) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double term : terms) {
            largest = Math.max(largest, term);
        }
        double sum = 0;
        for (double term : terms) {
            sum += Math.exp(term - largest);
        }
        return Double.isInfinite(largest) ? largest : largest + Math.log(sum);
    }

    @Override
    public double density(double y) {
        return mix(part -> part.density(y));
    }

    @Override
    public double logDensity(double y) {
        double[] terms = new double[shares.length];
        Arrays.setAll(terms, k -> Math.log(shares[k]) + parts.get(k).logDensity(y));
        return logSumExp(terms);
    }

    @Override
    public double cdf(double y) {
        return Math.min(1, mix(part -> part.cdf(y)));
    }

    @Override
    public double survival(double y) {
        return Math.min(1, mix(part -> part.survival(y)));
    }

    @Override
    public Bounds bounds() {
        return parts.get(0).bounds();
    }

    @Override
    public double[] mesh() {
        return mesh.get();
    }

    @Override
    public boolean smooth() {
        return parts.stream().allMatch(Shape::smooth);
    }

    @Override
    public double mean() {
        return mix(Shape::mean);
    }

    @Override
    public double variance() {
        double mean = mean();
        return mix(part -> part.variance() + Math.pow(part.mean() - mean, 2));
    }

    @Override
    public double draw(SplittableRandom random) {
        double left = random.nextDouble();
        int k = 0;
        while (k + 1 < shares.length && left >= shares[k]) {
            left -= shares[k++];
        }
        return parts.get(k).draw(random);
    }

    private double mix(ToDoubleFunction<Shape> quantity) {
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            sum += shares[k] * quantity.applyAsDouble(parts.get(k));
        }
        return sum;
    }
}
