package org.condense.cli.table;

import org.condense.bandwidth.UnusableDataException;

/** The sizes past which a file is refused, all far above real use. */
final class Limits {
    static final int FIELD = 1_000_000;
    static final int LINE = 4_000_000;
    static final int COLUMNS = 100_000;
    static final int ROWS = 2_000_000_000;
    static final int GROUPS = 1000;
    static final long UNPACKED_TEXT = 16L << 30;
    static final long UNPACKED_WORKBOOK = 2L << 30;
    /** How many times its packed size a file may grow, once it is past {@link #ALWAYS_UNPACKED} bytes. */
    static final int EXPANSION = 250;
    static final long ALWAYS_UNPACKED = 16L << 20;

    private Limits() { }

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
