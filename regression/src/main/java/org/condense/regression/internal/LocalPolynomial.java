package org.condense.regression.internal;

import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Nodes;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The weights of a local polynomial fit. {@link Widening} enlarges the bandwidth so that a fit always exists. It uses
 * QR, which on a very skewed x loses about a digit less than the orthogonal polynomials of the selectors.
 */
public final class LocalPolynomial extends LocalWeights {
    private final int degree;
    private final QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
    private final DMatrixRMaj design = new DMatrixRMaj(1, 1);
    private final DMatrixRMaj q = new DMatrixRMaj(1, 1);
    private final DMatrixRMaj r = new DMatrixRMaj(1, 1);
    private double[] roots = new double[0];
    /** The polynomial is in (x − centre)/spread, which keeps it well conditioned even far outside the data. */
    private double centre;
    private double spread;
    private double point;

    public LocalPolynomial(Nodes nodes, Kernel kernel, int degree) {
        super(nodes, kernel);
        this.degree = degree;
    }

    @Override
    public void at(double x, double h) {
        point = x;
        bandwidth = Math.max(h, Widening.least(nodes.positions(), kernel, degree, x));
        window(x, kernel.reach() * bandwidth);
        decompose();
        coefficient(0, 1);
    }

    /**
     * After {@link #at}: sets the weights to those of β<sub>v</sub>, the derivative of order v divided by v!. Measuring
     * x in the given unit keeps high orders from overflowing.
     */
    public void coefficient(int order, double unit) {
        int columns = degree + 1;
        double[] functional = new double[columns];
        double term = Math.pow(spread / unit, -order);
        for (int k = order; k < columns; k++) {
            functional[k] = term;
            term *= (point - centre) / spread * (k + 1) / (k + 1 - order);
        }
        for (int k = 0; k < columns; k++) {
            for (int j = 0; j < k; j++) {
                functional[k] -= r.unsafe_get(j, k) * functional[j];
            }
            functional[k] /= r.unsafe_get(k, k);
        }
        for (int i = 0; i < to - from; i++) {
            double sum = 0;
            for (int k = 0; k < columns; k++) {
                sum += q.data[i * columns + k] * functional[k];
            }
            weights[i] = roots[i] * sum;
        }
    }

    @Override
    void leaveOneOut(int node, double h) {
        at(nodes.positions()[node], h);
        weights[node - from] = 0;
        weightOfOthers = normalise();
    }

    private void decompose() {
        double[] positions = nodes.positions();
        int count = to - from;
        if (roots.length < count) {
            roots = new double[weights.length];
        }
        double total = 0;
        double offset = 0;
        for (int i = 0; i < count; i++) {
            double weight = nodes.mass()[from + i] * kernel.density((positions[from + i] - point) / bandwidth);
            roots[i] = Math.sqrt(weight);
            total += weight;
            offset += weight * (positions[from + i] - positions[from]);
        }
        centre = positions[from] + offset / total;
        spread = Math.min(bandwidth, positions[to - 1] - positions[from]);
        design.reshape(count, degree + 1);
        for (int i = 0, at = 0; i < count; i++) {
            double u = (positions[from + i] - centre) / spread;
            double term = roots[i];
            for (int k = 0; k <= degree; k++) {
                design.data[at++] = term;
                term *= u;
            }
        }
        qr.decompose(design);
        qr.getQ(q, true);
        qr.getR(r, true);
    }
}
