package org.condense.density.univariate;

import org.condense.density.internal.distribution.Density;

/** One estimator at one bandwidth on one set of nodes. */
interface DensityEstimate {
    /** The raw estimate, 0 outside the bounds. */
    double at(double x);

    /** The estimate's values at the observations, with and without each, summed for the criteria. */
    CriterionSums criterionSums();

    /** ∫ f². */
    double squareIntegral();

    /** The estimate clipped at 0 and scaled to mass 1. */
    Normalised normalised();

    /** A density, and the mass that it had before it was scaled. */
    record Normalised(Density density, double rawMass) { }
}
