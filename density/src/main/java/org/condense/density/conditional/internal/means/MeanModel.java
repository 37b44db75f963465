package org.condense.density.conditional.internal.means;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.condense.density.conditional.internal.features.Feature;
import org.condense.density.conditional.internal.features.FeatureTable;

/** The mean of y at any point of a table: a weighted sum of regressions. Thread-safe. */
public final class MeanModel {
    private final List<Feature> features;
    private final List<Regressor> parts;
    private final double[] weights;
    private final double centre;
    private final double scale;

    /** The weights sum to at most 1, and the rest goes to the centre. */
    MeanModel(List<Feature> features, List<Regressor> parts, double[] weights, double centre, double scale) {
        this.features = features;
        this.parts = parts;
        this.weights = weights;
        this.centre = centre;
        this.scale = scale;
    }

    /** The mean at a point, in which NaN is a missing value. A new level has no effect of its own. */
    public double at(double[] x) {
        return of(encode(x));
    }

    public double[] encode(double[] x) {
        return FeatureTable.encode(features, x);
    }

    /** The mean for {@link #encode encoded} features. */
    public double of(double[] encoded) {
        return combine(k -> parts.get(k).predict(encoded));
    }

    double combine(IntToDoubleFunction prediction) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] > 0 ? weights[k] * prediction.applyAsDouble(k) : 0;
        }
        return centre + scale * sum;
    }
}
