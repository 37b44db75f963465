package org.condense.density.conditional;

import java.util.Arrays;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Sample;

/** Criteria as plain sums over rows, at a cost of n³. */
final class Definitions {
    private Definitions() { }

    static double q(Sample sample, double a, double b, Penalty penalty) {
        double[] x = sample.x();
        double[] y = sample.y();
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double at = x[i];
            double[] kernel = Arrays.stream(x).map(other -> Models.normal(other, at, a)).toArray();
            double total = Arrays.stream(kernel).sum();
            double[] residual = Arrays.stream(kernel).map(k -> -k / total).toArray();
            residual[i] += 1;
            for (int j = 0; j < x.length; j++) {
                for (int k = 0; k < x.length; k++) {
                    sum += penalty.factor(kernel[i] / total) * residual[j] * residual[k]
                        * Models.normal(y[j], y[k], Math.sqrt(2) * b);
                }
            }
        }
        return sum / x.length;
    }
}
