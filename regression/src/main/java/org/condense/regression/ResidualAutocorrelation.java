package org.condense.regression;

import org.condense.bandwidth.internal.Nodes;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;

/**
 * How alike the residuals at neighbouring values of x are: the sign of detail that a curve misses. Tied rows are
 * pooled, so their order does not matter.
 *
 * @param score the correlation in units of its standard error, which allows for unequal variances
 * @param places the number of distinct values of x
 */
record ResidualAutocorrelation(double correlation, double score, int places) {
    private static final double SIGNIFICANT = 4;

    /** Of rows in the order of x, about the broken line that has these values, plus the centre, at the nodes. */
    static ResidualAutocorrelation of(Rows sorted, double centre, Nodes nodes, double[] values) {
        double[] x = sorted.predictor().values();
        double[] y = sorted.response().values();
        Weights weights = sorted.rowWeights();
        double unit = 1 / sorted.response().range();
        double products = 0;
        double squaredProducts = 0;
        double squares = 0;
        double last = 0;
        int places = 0;
        for (int i = 0; i < x.length; places++) {
            double place = x[i];
            double fitted = nodes.knots().interpolate(values, place);
            double sum = 0;
            double weight = 0;
            for (; i < x.length && x[i] == place; i++) {
                sum += weights.at(i) * (y[i] - centre - fitted);
                weight += weights.at(i);
            }
            double residual = weight == 1 ? sum * unit : sum * unit / Math.sqrt(weight);
            products += residual * last;
            squaredProducts += residual * last * residual * last;
            squares += residual * residual;
            last = residual;
        }
        return squaredProducts > 0
            ? new ResidualAutocorrelation(products / squares, products / Math.sqrt(squaredProducts), places)
            : new ResidualAutocorrelation(0, 0, places);
    }

    boolean significant() {
        return score > SIGNIFICANT;
    }

    /** Also holds where strong detail is confined to so few rows that the score cannot be large. */
    boolean suspicious() {
        return significant() || (score > SIGNIFICANT / 2 && correlation * Math.sqrt(places) > 1.5 * SIGNIFICANT);
    }
}
