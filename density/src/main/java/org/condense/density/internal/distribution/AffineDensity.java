package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.condense.bandwidth.internal.Lazy;

/** The density of location + scale · Z. The bounds of Z are these bounds, {@link Bounds#standardised standardised}. */
public final class AffineDensity implements Density {
    private final Density z;
    private final double location;
    private final double scale;
    private final Bounds bounds;
    private final Lazy<double[]> mesh = new Lazy<>(this::buildMesh);

    public AffineDensity(Density z, double location, double scale, Bounds bounds) {
        this.z = z;
        this.location = location;
        this.scale = scale;
        this.bounds = bounds;
    }

    @Override
    public double density(double y) {
        return bounds.contains(y) ? z.density((y - location) / scale) / scale : 0;
    }

    @Override
    public double logDensity(double y) {
        return bounds.contains(y) ? z.logDensity((y - location) / scale) - Math.log(scale) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double y) {
        return z.cdf((y - location) / scale);
    }

    @Override
    public double survival(double y) {
        return z.survival((y - location) / scale);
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
    public boolean smooth() {
        return z.smooth();
    }

    @Override
    public double mean() {
        return location + scale * z.mean();
    }

    @Override
    public double variance() {
        return scale * scale * z.variance();
    }

    @Override
    public double draw(SplittableRandom random) {
        return toY(z.draw(random));
    }

    /** Takes each bound to its own exactly, whatever the rounding. */
    private double toY(double value) {
        return value <= z.bounds().lower() ? bounds.lower()
            : value >= z.bounds().upper() ? bounds.upper() : bounds.clamp(location + scale * value);
    }

    private double[] buildMesh() {
        double[] points = z.mesh().clone();
        Arrays.setAll(points, k -> toY(points[k]));
        return Meshes.union(points);
    }
}
