package org.condense.regression;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.regression.internal.Widening;

/** How closely the values of x lie, and so which bandwidths make sense. Large samples are sorted only if need be. */
final class PredictorSpacing {
    /** No method asks for more distinct values than this. */
    private static final int PLENTY = 48;
    private static final int MOST_PROBES = 20_000;
    private static final int FINE_STEPS = 4000;

    private final Column x;
    private final Execution execution;
    private final Lazy<Integer> distinct = new Lazy<>(this::countDistinct);
    private final Map<Integer, Double> medians = new ConcurrentHashMap<>();

    PredictorSpacing(Column x, Execution execution) {
        this.x = x;
        this.execution = execution;
    }

    /** The number of distinct values, or a number that is enough for every method. */
    int distinct() {
        return distinct.get();
    }

    double highest(Kernel kernel) {
        return kernel == Kernel.GAUSSIAN ? x.range() : 2 * x.range();
    }

    /** The bandwidth below which a typical fit of this degree all but interpolates. */
    double lowest(Kernel kernel, int degree) {
        return factor(kernel) * medians.computeIfAbsent(Math.min(degree + 3, distinct()), this::medianDistance);
    }

    /** The nearest allowed bandwidth. What is undefined, as 0/0 is, becomes the highest. */
    double clamp(Kernel kernel, int degree, double h) {
        if (!(h < highest(kernel))) {
            return highest(kernel);
        }
        if (!execution.exact() && x.size() > MOST_PROBES) {
            // Among m distinct values, the median distance to the k-th nearest is below 4kL/m.
            int known = x.axis().binned(x.range() / FINE_STEPS).size();
            if (h > factor(kernel) * 4 * (degree + 3) * x.range() / known) {
                return h;
            }
        }
        return Math.max(h, lowest(kernel, degree));
    }

    private static double factor(Kernel kernel) {
        return kernel == Kernel.GAUSSIAN ? 0.5 : Widening.factor(kernel);
    }

    private double medianDistance(int rank) {
        double[] values = x.distinct();
        double[] distances = new double[execution.exact() ? values.length : Math.min(values.length, MOST_PROBES)];
        double stride = (values.length - 1.0) / (distances.length - 1);
        Arrays.setAll(distances, i -> Widening.distance(values, values[(int) Math.round(i * stride)], rank));
        // Among a few replicated values, those that lie close together must not be merged.
        double closer = values.length < PLENTY && x.ties().discrete() ? x.ties().finestGap() / x.ties().medianGap() : 1;
        return closer * Column.of(distances).quantile(0.5);
    }

    private Integer countDistinct() {
        double[] values = x.values();
        double[] seen = new double[PLENTY];
        int count = 0;
        for (int i = 0; i < values.length && count < PLENTY; i++) {
            int k = count - 1;
            while (k >= 0 && seen[k] != values[i]) {
                k--;
            }
            if (k < 0) {
                seen[count++] = values[i];
            }
        }
        return count;
    }
}
