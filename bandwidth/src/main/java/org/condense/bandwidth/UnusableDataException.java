package org.condense.bandwidth;

import java.util.OptionalInt;

/** The data, and not a setting, make an estimate impossible. The message gives the cause and the remedy. */
public final class UnusableDataException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The index of the row at fault, or −1. */
    private final int row;

    /** Reports a fault of the data as a whole. */
    public UnusableDataException(String message) {
        super(message);
        this.row = -1;
    }

    /** Reports a fault in the row with the given index, from 0. The message gains the prefix "row N: ", from 1. */
    public UnusableDataException(int row, String message) {
        super("row " + (row + 1) + ": " + message);
        this.row = row;
    }

    /** Returns the index, from 0, of the row at fault, if one row is. */
    public OptionalInt row() {
        return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
    }
}
