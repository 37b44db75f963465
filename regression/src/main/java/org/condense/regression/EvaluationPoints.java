package org.condense.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;

/** Weighted points over which a function of the fit is averaged. */
final class EvaluationPoints {
    final double[] x;
    final double[] weights;

    private EvaluationPoints(double[] x, double[] weights) {
        this.x = x;
        this.weights = weights;
    }

    static EvaluationPoints equal(double[] x) {
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        return new EvaluationPoints(x, weights);
    }

    /**
     * The nodes in [from, to). With binned sums, neighbours are pooled until about maxPoints remain. Each pool is
     * represented by one of its nodes, drawn by weight, so that the points cannot alias a periodic curve.
     */
    static EvaluationPoints of(Nodes nodes, int from, int to, int maxPoints, Execution execution) {
        double[] x = Arrays.copyOfRange(nodes.positions(), from, to);
        double[] mass = Arrays.copyOfRange(nodes.mass(), from, to);
        if (execution.exact() || x.length <= maxPoints) {
            return new EvaluationPoints(x, mass);
        }
        double maxWeight = Residuals.total(mass) / maxPoints;
        SplittableRandom random = new SplittableRandom(0);
        int count = 0;
        for (int g = 0; g < x.length; count++) {
            double position = x[g];
            double pooled = mass[g++];
            for (; g < x.length && pooled + mass[g] <= maxWeight; g++) {
                pooled += mass[g];
                position = random.nextDouble() * pooled < mass[g] ? x[g] : position;
            }
            x[count] = position;
            mass[count] = pooled;
        }
        return new EvaluationPoints(Arrays.copyOf(x, count), Arrays.copyOf(mass, count));
    }
}
