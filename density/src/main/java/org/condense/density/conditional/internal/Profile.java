package org.condense.density.conditional.internal;

/** A function of y on a lattice, stored as the stretches of columns where it is not 0. */
final class Profile {
    /** The start and end of each stretch, in turn. */
    final int[] stretches;
    final double[] values;
    /**
     * Whether there is one stretch, in an array as long as the lattice. That takes more memory than stretches packed
     * end to end, but the JIT vectorises a loop only if all its arrays have the same index.
     */
    final boolean aligned;

    Profile(int[] stretches, double[] values, boolean aligned) {
        this.stretches = stretches;
        this.values = values;
        this.aligned = aligned;
    }

    /** Where the first stretch starts among the values. */
    int start() {
        return aligned ? stretches[0] : 0;
    }

    double sumOfSquares() {
        return ProductWeights.dot(values, values);
    }
}
