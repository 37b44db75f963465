package org.condense.regression;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Nodes;

/** Weighted points over which a function of the fit is averaged. */
final class EvaluationPoints {
    private final double[] x;
    private final double[] weights;

    private EvaluationPoints(double[] x, double[] weights) {
        this.x = x;
        this.weights = weights;
    }

    double[] x() {
        return x;
    }

    double[] weights() {
        return weights;
    }

    static EvaluationPoints equal(double[] x) {
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        return new EvaluationPoints(x, weights);
    }

    /**
     * The nodes in [from, to). On the binned path, neighbours are pooled until no more than about the given number of
     * places remain. Each pool has at most its share of the weight, and stands at one of its nodes, drawn by weight so
     * that the places cannot keep step with a periodic curve.
     */
    static EvaluationPoints of(Nodes nodes, int from, int to, int most, Execution execution) {
        double[] x = Arrays.copyOfRange(nodes.positions(), from, to);
        double[] mass = Arrays.copyOfRange(nodes.mass(), from, to);
        if (execution.exact() || x.length <= most) {
            return new EvaluationPoints(x, mass);
        }
        double share = Residuals.total(mass) / most;
        SplittableRandom random = new SplittableRandom(0);
        int count = 0;
        for (int g = 0; g < x.length; count++) {
            double place = x[g];
            double pooled = mass[g++];
            for (; g < x.length && pooled + mass[g] <= share; g++) {
                pooled += mass[g];
                place = random.nextDouble() * pooled < mass[g] ? x[g] : place;
            }
            x[count] = place;
            mass[count] = pooled;
        }
        return new EvaluationPoints(Arrays.copyOf(x, count), Arrays.copyOf(mass, count));
    }
}
