package org.condense.cli.table;

import org.condense.bandwidth.UnusableDataException;

/** The sizes past which a file is refused, to protect the machine. All are far above real use. */
final class FileLimits {
    static final int FIELD = 1_000_000;
    static final int LINE = 4_000_000;
    static final int COLUMNS = 100_000;
    /** Just below the longest Java array. */
    static final int ROWS = 2_000_000_000;
    static final int GROUPS = 1000;
    static final long UNPACKED_TEXT = 16L << 30;
    static final long UNPACKED_WORKBOOK = 2L << 30;
    /** The most that a file may grow in unpacking. Tables grow about 3 to 30 times, and deflate allows 1,032. */
    static final int EXPANSION = 250;
    /** Up to this size any growth is allowed, since small files can be very repetitive. */
    static final long ALWAYS_UNPACKED = 16L << 20;

    private FileLimits() { }

    static void checkUnpacked(String label, long packed, long unpacked, long most) {
        if (unpacked > most) {
            throw new UnusableDataException(label + " unpacks to more than the limit of " + (most >> 30)
                + " GB; split it, or save it as plain CSV");
        }
        if (unpacked > ALWAYS_UNPACKED && unpacked / EXPANSION > packed) {
            throw new UnusableDataException(label + " unpacks to more than the limit of " + EXPANSION
                + " times its size; if it really holds a table, give that as plain CSV");
        }
    }
}
