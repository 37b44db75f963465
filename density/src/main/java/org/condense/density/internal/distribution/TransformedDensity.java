package org.condense.density.internal.distribution;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.internal.Lazy;

/** The density of y, given that of its value z on another scale. The bounds of z are these bounds on that scale. */
public final class TransformedDensity implements Density {
    /** The slope of the scale changes by about a fifth at most over this fraction of its bend. */
    private static final double STEP = 0.2;

    private final Density z;
    private final AsinhScale scale;
    private final Bounds bounds;
    private final Lazy<double[]> mesh = new Lazy<>(this::buildMesh);
    private final Lazy<double[]> moments = new Lazy<>(this::meanAndVariance);

    public TransformedDensity(Density z, AsinhScale scale, Bounds bounds) {
        this.z = z;
        this.scale = scale;
        this.bounds = bounds;
    }

    @Override
    public double density(double y) {
        return bounds.contains(y) ? z.density(scale.apply(y)) * scale.slope(y) : 0;
    }

    @Override
    public double logDensity(double y) {
        return bounds.contains(y) ? z.logDensity(scale.apply(y)) + Math.log(scale.slope(y)) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double y) {
        return z.cdf(scale.apply(y));
    }

    @Override
    public double survival(double y) {
        return z.survival(scale.apply(y));
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double[] mesh() {
        return mesh.get();
    }

    /** The kinks at the ends of the data are too slight to need points of their own. */
    @Override
    public boolean smooth() {
        return z.smooth();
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
    public double draw(SplittableRandom random) {
        return toY(z.draw(random));
    }

    /** Takes each bound to its own exactly, whatever the rounding. */
    private double toY(double value) {
        return value <= z.bounds().lower() ? bounds.lower()
            : value >= z.bounds().upper() ? bounds.upper() : bounds.clamp(scale.invert(value));
    }

    /** The mesh of z, with more points wherever the scale bends within one of its steps. */
    private double[] buildMesh() {
        double[] coarse = z.mesh();
        double from = scale.apply(scale.low());
        double to = scale.apply(scale.high());
        DoubleStream.Builder points = DoubleStream.builder();
        for (int k = 0; k < coarse.length; k++) {
            points.add(toY(coarse[k]));
            double end = k + 1 < coarse.length ? Math.min(to, coarse[k + 1]) : Double.NEGATIVE_INFINITY;
            double at = Math.max(from, coarse[k]);
            for (at += STEP * scale.bend(at); at + STEP * scale.bend(at) / 4 < end; at += STEP * scale.bend(at)) {
                points.add(toY(at));
            }
        }
        return Meshes.union(points.build().toArray());
    }

    private double[] meanAndVariance() {
        double centre = toY(z.mesh()[z.mesh().length / 2]);
        double[] sums = new double[3];
        Meshes.forEachGaussPoint(mesh(), 1, (y, weight) -> {
            double mass = weight * density(y);
            sums[0] += mass;
            sums[1] += mass * (y - centre);
            sums[2] += mass * (y - centre) * (y - centre);
        });
        double shift = sums[1] / sums[0];
        return new double[] {centre + shift, sums[2] / sums[0] - shift * shift};
    }
}
