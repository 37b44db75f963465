package org.condense.density.conditional;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.density.conditional.internal.Neighbourhoods;
import org.condense.density.internal.Bounds;
import org.condense.density.internal.KernelMixture;
import org.condense.density.internal.Shape;

/**
 * Widens b where a slice is far broader, or rests on far fewer rows, than is usual. Cross-validation serves the x where
 * most rows lie, and elsewhere its b would show noise as modes. The best b for a slice grows with its breadth, 1/∫f²,
 * and falls with the fifth root of its size.
 */
final class Breadth {
    /** Slices within this factor of the usual one keep b as it is. */
    private static final double USUAL_SPAN = 1.5;
    private static final int PROBES = 9;

    private final Supplier<Neighbourhoods> neighbourhoods;
    private final Kernel kernel;
    private final Lazy<Double> usual;
    /** A confidence band asks about one x for each resample. */
    private volatile Latest latest = new Latest(Double.NaN, 1);

    private record Latest(double x, double factor) { }

    Breadth(Supplier<Neighbourhoods> neighbourhoods, Column predictor, Kernel kernel) {
        this.neighbourhoods = neighbourhoods;
        this.kernel = kernel;
        usual = new Lazy<>(() -> Column.of(IntStream.range(0, PROBES)
            .mapToDouble(k -> need(predictor.quantile((k + 0.5) / PROBES))).toArray()).quantile(0.5));
    }

    /** What to multiply b by at x: 1 or more. */
    double factor(double x) {
        Latest known = latest;
        if (known.x() != x) {
            known = new Latest(x, Math.max(1, need(x) / (USUAL_SPAN * usual.get())));
            latest = known;
        }
        return known.factor();
    }

    private double need(double x) {
        Neighbourhoods.Local local = neighbourhoods.get().at(new double[] {x});
        Neighbourhoods.Kernels kernels = local.kernels();
        Shape shape = new KernelMixture(kernel, kernels.bandwidth, kernels.centres, kernels.weights, Bounds.NONE);
        double[] mesh = shape.mesh();
        double square = 0;
        for (int k = 1; k + 1 < mesh.length; k++) {
            square += Math.pow(shape.density(mesh[k]), 2) * (mesh[k + 1] - mesh[k - 1]) / 2;
        }
        return Math.pow(local.size(), -0.2) / square;
    }
}
