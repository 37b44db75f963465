package org.condense.density.conditional.internal;

/** A function of y on a lattice, stored as the stretches of columns where it is not 0. */
final class Profile {
    /** The start and end of each stretch, in turn. */
    final int[] stretches;
    final double[] values;

    Profile(int[] stretches, double[] values) {
        this.stretches = stretches;
        this.values = values;
    }

    double sumOfSquares() {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
