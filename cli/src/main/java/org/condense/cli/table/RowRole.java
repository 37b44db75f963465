package org.condense.cli.table;

/** What one of the first rows of a file looks like, judged by its cells in the columns that hold values. */
enum RowRole {
    BLANK,
    COMMENT,
    /** A line of dashes or equals signs. */
    RULE,
    /** Words that do not fit the columns. */
    TITLE,
    /** Words in some of the columns, and nothing in the others. */
    SOME_NAMES,
    /** A word in every column. */
    NAMES,
    /** Both words and values. */
    MIXED,
    /** No words, but some values are missing. */
    SOME_DATA,
    /** A value in every column. */
    DATA
}
