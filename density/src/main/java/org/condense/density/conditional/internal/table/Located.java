package org.condense.density.conditional.internal.table;

/**
 * A point x as the forests see it.
 *
 * @param features those of the predictors, and then the mean and the scale
 */
@SuppressWarnings("ArrayRecordComponent")
record Located(double[] features) {
    double mean() {
        return features[features.length - 2];
    }

    double scale() {
        return features[features.length - 1];
    }
}
