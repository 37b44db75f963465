package org.condense.cli.table;

/** What a cell looks like. */
enum Kind {
    MISSING, NUMBER, DATE, CLOCK, WORD;

    static Kind of(String cell, Dates.Order order) {
        if (Numerals.missing(cell)) {
            return MISSING;
        }
        // A dash beside a currency is a zero.
        if (!hasDigit(cell) && cell.indexOf('-') < 0) {
            return WORD;
        }
        Reading reading = new Reading();
        if (order != null && Dates.read(cell, order, reading)) {
            return DATE;
        }
        if (Numerals.read(cell.toCharArray(), 0, cell.length(), reading)) {
            return NUMBER;
        }
        return Dates.read(cell, null, reading) ? DATE : Dates.readClock(cell, reading) ? CLOCK : WORD;
    }

    /** Whether such a cell can be read as a value. */
    boolean value() {
        return this != MISSING && this != WORD;
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
