package org.condense.density.conditional.internal.table;

/** How the y of a nearby row is carried over to the point x. */
public enum Alignment {
    /** As it is. */
    NONE,
    /** Shifted by the difference between the two means. */
    SHIFTED,
    /** Its error is also stretched by the ratio of the two scales. */
    STRETCHED;

    /** The part of a row's y that is carried over. */
    double value(double y, double mean, double scale) {
        return switch (this) {
            case NONE -> y;
            case SHIFTED -> y - mean;
            case STRETCHED -> (y - mean) / scale;
        };
    }

    /** At the point, a value stands for the standardised error (value − origin) · factor. */
    double origin(Located point) {
        return this == NONE ? point.mean() : 0;
    }

    double factor(Located point) {
        return this == STRETCHED ? 1 : 1 / point.scale();
    }
}
