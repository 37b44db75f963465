package org.condense.density.conditional.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Normal;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.Bounds;

/**
 * Leave-one-out sums taken row by row, for any number of predictors. With exact sums this is the definition. Otherwise
 * at most {@link #MOST_SCORED} rows are scored, each against all the others.
 */
public final class RowSums {
    public static final int MOST_SCORED = 2000;
    private static final int STRETCH = 64;

    private final Rows rows;
    private final Bounds bounds;
    private final Execution execution;

    RowSums(Rows rows, Bounds bounds, Execution execution) {
        this.rows = rows;
        this.bounds = bounds;
        this.execution = execution;
    }

    double logLikelihood(double[] h, Targets targets, float[] densities) {
        double b = h[h.length - 1];
        int[] scored = scored();
        double[] mass = rows.weights();
        double[] sources = rows.response().values();
        return execution.sum(scored.length, STRETCH, (from, to) -> {
            ProductWeights near = new ProductWeights(rows, mass, h, execution.exact());
            double[] kernels = new double[sources.length];
            DoubleUnaryOperator estimate = target -> {
                Arrays.fill(kernels, 0);
                ProductWeights.addSquares(kernels, sources, target, b);
                ProductWeights.decay(kernels, execution.exact());
                return ProductWeights.dot(kernels, near.weights) * Normal.PEAK / b;
            };
            LogScore score = new LogScore(targets, densities);
            for (int k = from; k < to; k++) {
                int i = scored[k];
                if (!targets.skipped().get(i)) {
                    near.without(i);
                    score.add(i, targets.folded(i, Responses.EXACT_REACH * b + rows.response().range(), estimate));
                }
            }
            return score.total();
        }) * rows.size() / scored.length;
    }

    Losses losses(double[] h) {
        double b = h[h.length - 1];
        int[] scored = scored();
        double[] mass = rows.weights();
        double[] sources = rows.response().values();
        Lattice lattice = new Lattice(rows.response(), b / 2, Responses.FILTERED_REACH * b, bounds);
        double[] taps = Responses.taps(b, lattice.step(), 1);
        Losses losses = new Losses(scored.length);
        execution.sum(scored.length, STRETCH, (from, to) -> {
            ProductWeights near = new ProductWeights(rows, mass, h, execution.exact());
            Sheet raw = new Sheet(lattice);
            Sheet fit = new Sheet(lattice);
            for (int k = from; k < to; k++) {
                near.without(scored[k]);
                fit.clear();
                raw.clear();
                for (int j = 0; j < sources.length; j++) {
                    if (execution.exact()) {
                        fit.addNormal(sources[j], b, near.weights[j], Responses.EXACT_REACH);
                    } else if (near.weights[j] > 1e-9) {
                        raw.deposit(sources[j], near.weights[j]);
                    }
                }
                if (!execution.exact()) {
                    fit.convolve(raw, taps);
                }
                fit.fold();
                raw.clear();
                raw.addNormal(sources[scored[k]], b, 1, Responses.EXACT_REACH);
                raw.fold();
                losses.weight[k] = mass[scored[k]];
                losses.remainder[k] = near.remainder();
                losses.responseSquare[k] = raw.inner(raw);
                losses.product[k] = raw.inner(fit);
                losses.fitSquare[k] = fit.inner(fit);
            }
            return 0;
        });
        return losses;
    }

    private int[] scored() {
        return Subsample.of(rows.size(), execution.exact() ? rows.size() : MOST_SCORED);
    }
}
