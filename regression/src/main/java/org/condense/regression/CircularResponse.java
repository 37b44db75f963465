package org.condense.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Turn;

/**
 * An angle y, replaced by the working response μ + sin(y − μ)/R, as in Fisher scoring. The pilot curve μ is the
 * direction of the smoothed sine and cosine, made continuous along x, and R is the mean cosine about it. An ordinary
 * regression of that response estimates the circular mean, with the right standard errors.
 *
 * @param rise how much μ gains once round a periodic x
 */
record CircularResponse(Rows rows, double rise) {
    /** Takes estimators of the pilot curve, of which the first that finds a direction is used. */
    static CircularResponse of(Rows rows, Turn turn, List<LocalRegression> pilots) {
        Column y = rows.response();
        double radians = 2 * Math.PI / turn.period();
        int[] order = Ordering.of(rows.predictor().values());
        for (LocalRegression pilot : pilots) {
            Component sine = Component.of(rows, pilot, value -> Math.sin(radians * value));
            Component cosine = Component.of(rows, pilot, value -> Math.cos(radians * value));
            double[] path = turn.unwrap(Arrays.stream(order)
                .mapToDouble(i -> Math.atan2(sine.fitted[i], cosine.fitted[i]) / radians).toArray());
            double resultant = 0;
            for (int k = 0; k < order.length; k++) {
                resultant += y.weights().at(order[k]) * Math.cos(radians * (y.values()[order[k]] - path[k]));
            }
            resultant /= y.weights().total();
            // Rayleigh's test, with the degrees of freedom that the pilot spent on following the noise.
            double freedom = sine.freedom + cosine.freedom;
            double size = y.weights().effectiveSize();
            if (resultant > Math.min(0.8, Math.sqrt((freedom + 2 * Math.sqrt(2 * freedom)) / (2 * size)))) {
                double[] working = new double[order.length];
                for (int k = 0; k < order.length; k++) {
                    working[order[k]] = path[k]
                        + Math.sin(radians * (y.values()[order[k]] - path[k])) / (radians * resultant);
                }
                return new CircularResponse(rows.withResponse(y.name(), working),
                    turn.period() * Math.rint((path[path.length - 1] - path[0]) / turn.period()));
            }
        }
        throw new UnusableDataException(y.name() + " has no mean direction, since its values are spread evenly round "
            + "the circle, or in opposite directions; use conditional, which shows their whole distribution");
    }

    /** The sine or cosine of y, smoothed at each row. */
    private static final class Component {
        private final double[] fitted;
        private final double freedom;

        private Component(double[] fitted, double freedom) {
            this.fitted = fitted;
            this.freedom = freedom;
        }

        static Component of(Rows rows, LocalRegression pilot, DoubleUnaryOperator function) {
            double[] values = Arrays.stream(rows.response().values()).map(function).toArray();
            RegressionFit fit = pilot.fit(rows.withResponse(rows.response().name(), values));
            double[] fitted = fit.residuals();
            Arrays.setAll(fitted, i -> values[i] - fitted[i]);
            return new Component(fitted, fit.degreesOfFreedom());
        }
    }
}
