package org.condense.regression;

import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/**
 * The lag-1 autocorrelation of the residuals in the order of x, which is positive where a curve misses detail. Tied
 * rows are pooled, so their order does not matter.
 *
 * @param z the correlation divided by its standard error, which allows for unequal variances
 * @param distinct the number of distinct values of x
 */
record ResidualAutocorrelation(double correlation, double z, int distinct) {
    /** Chosen by judgement, so that independent errors exceed it about 3 times in 100,000. */
    private static final double CRITICAL_Z = 4;

    /** The rows must be sorted by x. The fit is the centre plus a linear interpolation of its values at the nodes. */
    static ResidualAutocorrelation of(Rows sorted, double centre, Nodes nodes, double[] fittedAtNodes) {
        double[] x = sorted.predictor().values();
        double[] y = sorted.response().values();
        Weights weights = sorted.rowWeights();
        double unit = 1 / sorted.response().range();
        double products = 0;
        double squaredProducts = 0;
        double squares = 0;
        double previous = 0;
        int distinct = 0;
        for (int i = 0; i < x.length; distinct++) {
            double position = x[i];
            double fitted = nodes.knots().interpolate(fittedAtNodes, position);
            double sum = 0;
            double weight = 0;
            for (; i < x.length && x[i] == position; i++) {
                sum += weights.at(i) * (y[i] - centre - fitted);
                weight += weights.at(i);
            }
            double residual = weight == 1 ? sum * unit : sum * unit / Math.sqrt(weight);
            products += residual * previous;
            squaredProducts += residual * previous * residual * previous;
            squares += residual * residual;
            previous = residual;
        }
        return squaredProducts > 0
            ? new ResidualAutocorrelation(products / squares, products / Math.sqrt(squaredProducts), distinct)
            : new ResidualAutocorrelation(0, 0, distinct);
    }

    boolean significant() {
        return z > CRITICAL_Z;
    }

    /** A weaker test, which also detects strong detail that is confined to too few rows for z to be large. */
    boolean suspicious() {
        return significant() || (z > CRITICAL_Z / 2 && correlation * Math.sqrt(distinct) > 1.5 * CRITICAL_Z);
    }
}
