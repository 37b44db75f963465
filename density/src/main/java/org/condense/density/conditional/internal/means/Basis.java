package org.condense.density.conditional.internal.means;

/** Functions of the features, of which a regression is a weighted sum. The last is the constant 1. */
sealed interface Basis permits SplineBasis, RadialBasis {
    int size();

    /** Writes the values to the start of the array. */
    void evaluate(double[] features, double[] values);
}
