package org.condense.regression;

import org.condense.bandwidth.internal.Text;
import org.condense.regression.internal.EquivalentKernel;
import org.condense.regression.internal.LocalPolynomial;

/** The final fit at one point. It gives derivatives, not coefficients, in the units of the data. */
final class PointFit {
    private final NodeResponse response;
    private final NodeResponse repeated;
    private final LocalPolynomial weights;
    private final double centre;
    private final double x;
    /** The unit of x in all sums. Powers of the data's own unit could overflow where the answer does not. */
    private final double unit;

    PointFit(Smoother smoother, NodeResponse response, double x, double h) {
        this.response = response;
        repeated = response.repeated();
        this.x = x;
        centre = smoother.data().centre();
        weights = new LocalPolynomial(repeated.nodes(), smoother.kernel(), smoother.degree());
        weights.at(x, h);
        unit = Math.min(weights.bandwidth(), smoother.data().x().range());
    }

    double derivative(int order) {
        weights.coefficient(order, unit);
        return asDerivative(weights.apply(repeated.values()) + (order == 0 ? centre : 0), order);
    }

    /** The standard error of a derivative, divided by σ. */
    double errorFactor(int order) {
        return asDerivative(influence(order).norm(), order);
    }

    /** The weights of a derivative, up to a factor. */
    Influence influence(int order) {
        return new Influence(response, weights.from(), row(order, weights.from(), weights.to()));
    }

    /** The estimated bias of a derivative, from a pilot fit of two more degrees on the same nodes. */
    Correction correction(int order, int degree, PointFit pilot) {
        int from = Math.min(weights.from(), pilot.weights.from());
        double[] corrected = row(order, from, Math.max(weights.to(), pilot.weights.to()));
        double[] positions = repeated.nodes().positions();
        double bias = 0;
        for (int power = degree + 1; power <= degree + 2; power++) {
            double moment = 0;
            for (int j = weights.from(); j < weights.to(); j++) {
                moment += weights.weight(j) * Math.pow((positions[j] - x) / unit, power);
            }
            pilot.weights.coefficient(power, unit);
            bias += moment * pilot.weights.apply(repeated.values());
            for (int j = pilot.weights.from(); j < pilot.weights.to(); j++) {
                corrected[j - from] -= moment * pilot.weights.weight(j);
            }
        }
        Influence influence = new Influence(response, from, corrected);
        return new Correction(asDerivative(bias, order), asDerivative(influence.norm(), order), influence);
    }

    /** The weights of a coefficient on the nodes in [from, to), which must hold the window. */
    private double[] row(int order, int from, int to) {
        weights.coefficient(order, unit);
        double[] row = new double[to - from];
        for (int j = weights.from(); j < weights.to(); j++) {
            row[j - from] = weights.weight(j);
        }
        return row;
    }

    private double asDerivative(double coefficient, int order) {
        double value = coefficient * EquivalentKernel.factorial(order);
        for (int k = 0; k < order; k++) {
            value /= unit;
        }
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the fit at x = " + Text.exact(x)
                + " is too large to compute; ask for a point nearer the data, or change the units");
        }
        if (value == 0 && coefficient != 0) {
            throw new IllegalArgumentException("derivative " + order + " at x = " + Text.exact(x)
                + " is too small to compute; measure x in larger units");
        }
        return value;
    }

    /** A bias; and, of the estimate less that bias, the standard error divided by σ, and the weights. */
    record Correction(double bias, double errorFactor, Influence influence) { }
}
