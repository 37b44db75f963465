package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Weights;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The shares that maximise Σ w ln Σ share · density, by Newton's method. With the total of the shares as a penalty in
 * place of a constraint, the maximum still has them sum to 1.
 */
final class Stacking {
    /** Each component starts with this many rows in its favour, which steadies the shares of a small sample. */
    private static final double PRIOR = 0.5;
    /** A component that accounts for fewer rows than this gets no share. */
    private static final double LEAST_SUPPORT = 0.1;
    private static final int MOST_ROUNDS = 100;

    private Stacking() { }

    /** Each array holds one component's densities at the left-out rows, and 0 for rows that were not scored. */
    static double[] shares(List<float[]> densities, Weights weights) {
        int count = densities.size();
        float[][] columns = densities.toArray(float[][]::new);
        int[] rows = IntStream.range(0, columns[0].length).filter(i -> columns[0][i] > 0).toArray();
        double perWeight = weights.effectiveSize() / weights.total();
        double size = perWeight * Arrays.stream(rows).mapToDouble(weights::at).sum() + count * PRIOR;
        double[] shares = new double[count];
        Arrays.fill(shares, 1.0 / count);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Execution.checkInterrupt();
            double[] gradient = new double[count];
            double[][] curvature = new double[count][count];
            accumulate(columns, rows, weights, shares, gradient, curvature);
            for (int k = 0; k < count; k++) {
                gradient[k] = perWeight * gradient[k] + PRIOR / shares[k] - size;
                for (int l = 0; l <= k; l++) {
                    curvature[k][l] = perWeight * curvature[k][l] + (k == l ? PRIOR / (shares[k] * shares[k]) : 0);
                    curvature[l][k] = curvature[k][l];
                }
            }
            if (step(shares, gradient, curvature) < 1e-6) {
                break;
            }
        }
        // A component that only the prior holds up can be so much too wide that it would swamp the variance.
        Arrays.setAll(shares, k -> shares[k] * size - PRIOR < LEAST_SUPPORT ? 0 : shares[k]);
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    private static void accumulate(float[][] columns, int[] rows, Weights weights, double[] shares, double[] gradient,
            double[][] curvature) {
        for (int i : rows) {
            double mixed = 0;
            for (int k = 0; k < shares.length; k++) {
                mixed += shares[k] * columns[k][i];
            }
            double inverse = 1 / mixed;
            for (int k = 0; k < shares.length; k++) {
                double ratio = weights.at(i) * columns[k][i] * inverse;
                gradient[k] += ratio;
                for (int l = 0; l <= k; l++) {
                    curvature[k][l] += ratio * columns[l][i] * inverse;
                }
            }
        }
    }

    /** Takes the Newton step, shortened so that no share loses more than nine tenths, and returns its length. */
    private static double step(double[] shares, double[] gradient, double[][] curvature) {
        DMatrixRMaj direction = new DMatrixRMaj(shares.length, 1);
        CommonOps_DDRM.solveSPD(new DMatrixRMaj(curvature),
            new DMatrixRMaj(gradient), direction);
        double fraction = 1;
        double length = 0;
        for (int k = 0; k < shares.length; k++) {
            fraction = direction.get(k) < 0 ? Math.min(fraction, -0.9 * shares[k] / direction.get(k)) : fraction;
            length = Math.max(length, Math.abs(direction.get(k)));
        }
        for (int k = 0; k < shares.length; k++) {
            shares[k] += fraction * direction.get(k);
        }
        return length;
    }
}
