package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Rows;

/**
 * The location and scale that y is measured from: a level plus a curve for each predictor that matters, and a product
 * of such curves.
 */
record Adjustment(double level, List<Term> means, List<Term> scales) {
    static final Adjustment NONE = new Adjustment(0, List.of(), List.of());

    /** A curve along one predictor, and the map from its values to their part in the location or the scale. */
    record Term(int predictor, Smooth smooth, DoubleUnaryOperator link) { }

    /** The location and scale at one x, and the least number of rows that any of their curves rests on there. */
    record Frame(double location, double scale, double size) { }

    Adjustment withScales(List<Term> newScales) {
        return new Adjustment(level, means, newScales);
    }

    Frame at(double[] x) {
        double location = level;
        double scale = 1;
        double size = Double.POSITIVE_INFINITY;
        for (Term term : means) {
            Smooth.Value value = term.smooth().at(x[term.predictor()]);
            location += term.link().applyAsDouble(value.estimate());
            size = Math.min(size, value.size());
        }
        for (Term term : scales) {
            Smooth.Value value = term.smooth().at(x[term.predictor()]);
            scale *= term.link().applyAsDouble(value.estimate());
            size = Math.min(size, value.size());
        }
        return new Frame(location, scale, size);
    }

    /** The rows with (y − location)/scale for y. */
    Rows residuals(Rows rows) {
        if (equals(NONE)) {
            return rows;
        }
        double[] y = rows.response().values();
        double[] residuals = new double[y.length];
        Arrays.setAll(residuals, i -> y[i] - level);
        for (Term term : means) {
            double[] x = rows.predictorColumns().get(term.predictor()).values();
            Arrays.setAll(residuals, i -> residuals[i] - term.link().applyAsDouble(term.smooth().atRow(x[i])));
        }
        for (Term term : scales) {
            double[] x = rows.predictorColumns().get(term.predictor()).values();
            Arrays.setAll(residuals, i -> residuals[i] / term.link().applyAsDouble(term.smooth().atRow(x[i])));
        }
        return rows.withResponse(rows.response().name(), residuals);
    }

    boolean uses(int predictor) {
        return Stream.concat(means.stream(), scales.stream())
            .anyMatch(term -> term.predictor() == predictor);
    }

    /** The selection with the bandwidths of the curves among its details. */
    Selection describe(Selection selection, int predictors) {
        Selection result = selection;
        for (Term term : means) {
            result = result.withDetail(name("mean", term, predictors), term.smooth().typicalBandwidth());
        }
        for (Term term : scales) {
            result = result.withDetail(name("scale", term, predictors), term.smooth().typicalBandwidth());
        }
        return result;
    }

    private static String name(String curve, Term term, int predictors) {
        return curve + "_bandwidth" + (predictors > 1 ? term.predictor() + 1 : "");
    }
}
