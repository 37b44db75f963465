package org.condense.density.univariate;

import org.condense.density.internal.Shape;

/** One estimator at one bandwidth on one set of nodes. */
interface Estimate {
    /** The raw estimate, 0 outside the bounds. */
    double at(double x);

    /** How the estimate fares at the observations. */
    Scores scores();

    /** ∫ f². */
    double squareIntegral();

    /** The estimate clipped at 0 and scaled to mass 1. */
    Normalised normalised();

    /** A density, and the mass that it had before it was scaled. */
    record Normalised(Shape shape, double rawMass) { }
}
