package org.condense.cli.table;

/** What a cell means under each {@link Convention}, or NaN where it means nothing. One object serves many cells. */
final class ParsedCell {
    double first;
    double second;
    /** The sign of a number, such as % or $; for a date, the character between its parts. */
    char sign;
    boolean shortYear;
    boolean zoned;

    /** Returns whether the cell means anything. */
    boolean set(double underFirst, double underSecond) {
        first = underFirst;
        second = underSecond;
        return !Double.isNaN(first) || !Double.isNaN(second);
    }

    double under(Convention convention) {
        return convention == Convention.SECOND ? second : first;
    }

    /** The only convention under which the cell means something, or null. */
    Convention onlyConvention() {
        return Double.isNaN(second) ? Convention.FIRST : Double.isNaN(first) ? Convention.SECOND : null;
    }
}
