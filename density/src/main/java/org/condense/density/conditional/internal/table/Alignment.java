package org.condense.density.conditional.internal.table;

/** How the y of a nearby row is carried over to the point x. */
public enum Alignment {
    /** As it is. */
    NONE,
    /** As the same multiple of the scale from the mean. */
    STANDARDISED;

    /** The part of a row's y that is carried over. */
    double value(double y, double mean, double scale) {
        return this == NONE ? y : (y - mean) / scale;
    }

    /** At the point, a value stands for the standardised error (value − origin) · factor. */
    double origin(Located point) {
        return this == NONE ? point.mean() : 0;
    }

    double factor(Located point) {
        return this == NONE ? 1 / point.scale() : 1;
    }
}
