package org.condense.cli.table;

/** The two ways to read an ambiguous number or date. */
enum Convention {
    /** A decimal point; the day before the month. */
    FIRST,
    /** A decimal comma; the month before the day. */
    SECOND
}
