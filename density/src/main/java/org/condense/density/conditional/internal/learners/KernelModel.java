package org.condense.density.conditional.internal.learners;

import java.util.Arrays;
import java.util.Optional;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.conditional.internal.model.LocalEstimate;
import org.condense.density.conditional.internal.sums.KernelWeights;
import org.condense.density.internal.distribution.Bounds;

/** The local constant kernel estimator Σ w<sub>j</sub>(x) K<sub>b</sub>(y − Y<sub>j</sub>). */
public final class KernelModel implements ConditionalModel {
    final Kernel kernel;
    final double[] a;
    final double b;
    private final Execution execution;
    /** Built on first use, since a component with stacking weight 0 is never evaluated. */
    private final Lazy<KernelWeights> weights;

    KernelModel(Rows rows, Kernel kernel, double[] a, double b, Execution execution) {
        this.kernel = kernel;
        this.a = a;
        this.b = b;
        this.execution = execution;
        weights = new Lazy<>(() -> new KernelWeights(rows, kernel, a, b, execution));
    }

    @Override
    public LocalEstimate at(double[] x, Bounds bounds) {
        KernelWeights.Local local = weights().at(x);
        return new LocalEstimate(local.kernels().density(kernel, bounds), local.effectiveSampleSize(), b,
            local.widened());
    }

    @Override
    public KernelModel refit(Rows resample) {
        return new KernelModel(resample, kernel, a, b, execution);
    }

    @Override
    public Optional<double[]> kernelWidths() {
        return Optional.of(Arrays.stream(a).map(h -> h * Math.sqrt(kernel.moment(2))).toArray());
    }

    KernelWeights weights() {
        return weights.get();
    }

    double effectiveSampleSize(double[] x) {
        return x.length > 1 ? weights().at(x).effectiveSampleSize() : 1 / weights().smoother(x[0], 0).sumOfSquares();
    }
}
