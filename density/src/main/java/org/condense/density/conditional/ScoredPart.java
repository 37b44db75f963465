package org.condense.density.conditional;

/** A component of a blend, and its density at each left-out row. */
final class ScoredPart {
    final Part part;
    final float[] densities;

    ScoredPart(Part part, float[] densities) {
        this.part = part;
        this.densities = densities;
    }
}
