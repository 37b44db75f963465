package org.condense.density.conditional.internal.learners;

import java.util.Arrays;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Weights;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The weights λ that maximise Σ w<sub>i</sub> ln Σ λ<sub>k</sub> f<sub>ki</sub>, by Newton's method. Their sum is a
 * penalty in place of a constraint, which still makes it 1 at the maximum.
 */
public final class StackingWeights {
    /**
     * Each component starts with half a row in its favour, as under Jeffreys's prior, which steadies a small sample.
     */
    private static final double PRIOR = 0.5;
    /** A component gets weight 0 if its posterior probabilities, summed over the rows, come to less than this. */
    private static final double LEAST_SUPPORT = 0.1;
    private static final int MOST_ITERATIONS = 100;

    private StackingWeights() { }

    /** Each array holds one component's leave-one-out densities at the validation rows. */
    public static double[] of(float[][] densities, Weights rowWeights) {
        int count = densities.length;
        double perWeight = rowWeights.effectiveSize() / rowWeights.total();
        double size = rowWeights.effectiveSize() + count * PRIOR;
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Execution.checkInterrupt();
            double[] gradient = new double[count];
            double[][] curvature = new double[count][count];
            accumulate(densities, rowWeights, weights, gradient, curvature);
            for (int k = 0; k < count; k++) {
                gradient[k] = perWeight * gradient[k] + PRIOR / weights[k] - size;
                for (int l = 0; l <= k; l++) {
                    curvature[k][l] = perWeight * curvature[k][l] + (k == l ? PRIOR / (weights[k] * weights[k]) : 0);
                    curvature[l][k] = curvature[k][l];
                }
            }
            if (step(weights, gradient, curvature) < 1e-6) {
                break;
            }
        }
        // A component that only the prior supports may be so wide that even a tiny weight would swamp the variance.
        Arrays.setAll(weights, k -> weights[k] * size - PRIOR < LEAST_SUPPORT ? 0 : weights[k]);
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** The densities of the mixture with these weights. */
    public static float[] mix(float[][] densities, double[] weights) {
        float[] mixed = new float[densities[0].length];
        for (int k = 0; k < weights.length; k++) {
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] += (float) (weights[k] * densities[k][i]);
            }
        }
        return mixed;
    }

    private static void accumulate(float[][] densities, Weights rowWeights, double[] weights, double[] gradient,
            double[][] curvature) {
        for (int i = 0; i < densities[0].length; i++) {
            double mixed = 0;
            for (int k = 0; k < weights.length; k++) {
                mixed += weights[k] * densities[k][i];
            }
            double inverse = 1 / mixed;
            for (int k = 0; k < weights.length; k++) {
                double ratio = rowWeights.at(i) * densities[k][i] * inverse;
                gradient[k] += ratio;
                for (int l = 0; l <= k; l++) {
                    curvature[k][l] += ratio * densities[l][i] * inverse;
                }
            }
        }
    }

    /** Takes the Newton step, shortened so that no weight loses more than nine tenths, and returns its length. */
    private static double step(double[] weights, double[] gradient, double[][] curvature) {
        DMatrixRMaj direction = new DMatrixRMaj(weights.length, 1);
        CommonOps_DDRM.solveSPD(new DMatrixRMaj(curvature),
            new DMatrixRMaj(gradient), direction);
        double fraction = 1;
        double length = 0;
        for (int k = 0; k < weights.length; k++) {
            fraction = direction.get(k) < 0 ? Math.min(fraction, -0.9 * weights[k] / direction.get(k)) : fraction;
            length = Math.max(length, Math.abs(direction.get(k)));
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] += fraction * direction.get(k);
        }
        return length;
    }
}
