package org.condense.density.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.condense.bandwidth.internal.Ordering;

/** Any function made into a density: clipped at 0 and scaled to mass 1 by quadrature over a mesh. */
public final class TabulatedDensity implements Density {
    private static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(4);

    private final DoubleUnaryOperator raw;
    private final Bounds bounds;
    private final double[] mesh;
    private final double[] before;
    private final double[] after;

    /** The points must be a {@link Density#mesh() mesh} for the function, which is positive somewhere among them. */
    public TabulatedDensity(DoubleUnaryOperator raw, double[] points, Bounds bounds) {
        this.raw = raw;
        this.bounds = bounds;
        mesh = withZeros(raw, points);
        double[] pieces = new double[mesh.length - 1];
        before = new double[mesh.length];
        after = new double[mesh.length];
        for (int k = 0; k < pieces.length; k++) {
            pieces[k] = integrate(this::clipped, mesh[k], mesh[k + 1]);
            before[k + 1] = before[k] + pieces[k];
        }
        for (int k = pieces.length - 1; k >= 0; k--) {
            after[k] = after[k + 1] + pieces[k];
        }
    }

    /** The integral over one step of a mesh. */
    public static double integrate(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        return half * LEGENDRE.integrate(u -> function.applyAsDouble(from + half * (1 + u)));
    }

    /** The mass of the clipped function, before it was scaled. */
    public double rawMass() {
        return after[0];
    }

    @Override
    public double density(double y) {
        return bounds.contains(y) && Double.isFinite(y) ? clipped(y) / rawMass() : 0;
    }

    @Override
    public double cdf(double y) {
        int k = Ordering.countUpTo(mesh, y) - 1;
        return k < 0 ? 0 : k == mesh.length - 1 ? 1
            : Math.min(1, Math.min(before[k + 1], before[k] + integrate(this::clipped, mesh[k], y)) / rawMass());
    }

    @Override
    public double survival(double y) {
        int k = Ordering.countBelow(mesh, y);
        return k == 0 ? 1 : k == mesh.length ? 0
            : Math.min(after[k - 1], after[k] + integrate(this::clipped, y, mesh[k])) / rawMass();
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double[] mesh() {
        return mesh;
    }

    private double clipped(double y) {
        return Math.max(0, raw.applyAsDouble(y));
    }

    /** Clipping leaves a kink at each change of sign, which quadrature must not straddle. */
    private static double[] withZeros(DoubleUnaryOperator raw, double[] points) {
        DoubleStream.Builder all = DoubleStream.builder().add(points[0]);
        double previous = raw.applyAsDouble(points[0]);
        for (int k = 1; k < points.length; k++) {
            double value = raw.applyAsDouble(points[k]);
            if (Math.signum(previous) * Math.signum(value) < 0) {
                all.add(Roots.between(raw, points[k - 1], points[k]));
            }
            all.add(points[k]);
            previous = value;
        }
        return Meshes.union(all.build().toArray());
    }
}
