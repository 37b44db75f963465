package org.condense.charts.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.Distribution;

/**
 * A conditional fit along its first predictor, as charts see it.
 *
 * @param rows the rows of the fit that have weight
 * @param given the distribution of y at a value of the first predictor
 * @param held a sentence on where any other predictors are held; may be empty
 */
public record Sweep(Rows rows, DoubleFunction<Distribution> given, String method, String held, Notation notation,
        Execution execution) {
    public Column x() {
        return rows.predictorColumns().get(0);
    }

    public Column y() {
        return rows.response();
    }

    /** The stretch of x over which the fit is drawn. */
    public Scale along() {
        return notation.applied(Scatter.extent(x()));
    }

    public List<Distribution> slices(double[] at) {
        return execution.map(at.length, k -> given.apply(at[k]));
    }

    /** An axis for y that holds the data and the tails of the slices. */
    public Scale yAxis(List<Distribution> slices) {
        Scale data = Scatter.extent(y());
        Scale axis = data;
        for (int k = 0; k < slices.size(); k += 1 + slices.size() / 25) {
            axis = Silhouette.widened(axis, slices.get(k), data.padded(-0.15));
        }
        return axis;
    }

    /** A figure whose title ends in "y given x". */
    public Figure figure(String subject, List<Panel> panels, String caption) {
        return Figure.of(subject + " " + y().name() + " given " + x().name(), method, panels, held, caption);
    }

    /** "x = value". */
    public String naming(double at) {
        return x().name() + " = " + notation.value(at, along());
    }
}
