package org.condense.cli.table;

/** The value of a cell under each {@link Convention}, or NaN where it has none. It is reused from cell to cell. */
final class ParsedCell {
    double first;
    double second;
    /** The sign of a number, such as % or $; for a date, the character between its parts. */
    char sign;
    /** Whether a flag, such as the * of an estimate, follows the number. */
    boolean flagged;
    /** −1 after &lt;, 1 after &gt;, and otherwise 0. */
    int limit;
    boolean shortYear;
    boolean zoned;

    /** Returns whether the cell has a value under either convention. */
    boolean set(double underFirst, double underSecond) {
        first = underFirst;
        second = underSecond;
        return !Double.isNaN(first) || !Double.isNaN(second);
    }

    double under(Convention convention) {
        return convention == Convention.SECOND ? second : first;
    }

    /** The only convention under which the cell has a value, or null. */
    Convention onlyConvention() {
        return Double.isNaN(second) ? Convention.FIRST : Double.isNaN(first) ? Convention.SECOND : null;
    }
}
