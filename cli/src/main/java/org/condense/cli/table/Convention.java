package org.condense.cli.table;

/** The two ways to read a cell: with a decimal point or a decimal comma; with the day or the month first. */
enum Convention {
    FIRST, SECOND
}
