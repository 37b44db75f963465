package org.condense.density.conditional.internal.data;

import org.condense.bandwidth.internal.Column;

/** Recognises a column that names the rows, and so cannot be learnt from. */
public final class Identifiers {
    /** In fewer rows, a column may have no repeats by chance. */
    private static final int LEAST_ROWS = 30;
    /** An identifier has at least this many distinct values for each row. */
    private static final double UNIQUE = 0.95;

    private Identifiers() { }

    /** Whether a column with so many distinct values has another in nearly every row. */
    public static boolean nearlyUnique(Column column, int distinct) {
        return column.size() >= LEAST_ROWS && distinct >= UNIQUE * column.weights().observations();
    }
}
