package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.internal.Lazy;

/** Densities with the same bounds, mixed in positive weights that sum to 1. */
public final class Mixture implements Density {
    private final List<Density> parts;
    private final double[] weights;
    private final Lazy<double[]> mesh;

    public Mixture(List<Density> parts, double[] weights) {
        this.parts = List.copyOf(parts);
        this.weights = weights.clone();
        mesh = new Lazy<>(() -> {
            double[][] meshes = this.parts.stream().map(Density::mesh).toArray(double[][]::new);
            return smooth() ? Meshes.finest(meshes) : Meshes.union(meshes);
        });
    }

    /** A single part is returned as it is. */
    public static Density of(List<Density> parts, double... weights) {
        return parts.size() == 1 ? parts.get(0) : new Mixture(parts, weights);
    }

    /** Replaces each term t by exp(t)/Σ exp(t), and returns ln Σ exp(t), without overflow. */
    public static double softmax(double[] terms) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double term : terms) {
            largest = Math.max(largest, term);
        }
        double sum = 0;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = Math.exp(terms[k] - largest);
            sum += terms[k];
        }
        for (int k = 0; k < terms.length; k++) {
            terms[k] /= sum;
        }
        return Double.isInfinite(largest) ? largest : largest + Math.log(sum);
    }

    /** Draws an index below the count, with probabilities that sum to 1. */
    public static int drawComponent(IntToDoubleFunction weight, int count, SplittableRandom random) {
        double left = random.nextDouble();
        int k = 0;
        while (k + 1 < count && left >= weight.applyAsDouble(k)) {
            left -= weight.applyAsDouble(k++);
        }
        return k;
    }

    @Override
    public double density(double y) {
        return mix(part -> part.density(y));
    }

    @Override
    public double logDensity(double y) {
        double[] terms = new double[weights.length];
        Arrays.setAll(terms, k -> Math.log(weights[k]) + parts.get(k).logDensity(y));
        return softmax(terms);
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
        return parts.stream().allMatch(Density::smooth);
    }

    @Override
    public double mean() {
        return mix(Density::mean);
    }

    @Override
    public double variance() {
        double mean = mean();
        return mix(part -> part.variance() + Math.pow(part.mean() - mean, 2));
    }

    @Override
    public double draw(SplittableRandom random) {
        return parts.get(drawComponent(k -> weights[k], weights.length, random)).draw(random);
    }

    private double mix(ToDoubleFunction<Density> quantity) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * quantity.applyAsDouble(parts.get(k));
        }
        return sum;
    }
}
