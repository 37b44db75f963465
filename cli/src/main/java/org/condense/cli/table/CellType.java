package org.condense.cli.table;

/** What a cell looks like. */
enum CellType {
    MISSING, NUMBER, DATE, CLOCK, WORD;

    static CellType of(String cell, DateOrder order) {
        if (NumberParser.missing(cell)) {
            return MISSING;
        }
        // A dash beside a currency is a zero.
        if (!hasDigit(cell) && cell.indexOf('-') < 0) {
            return WORD;
        }
        ParsedCell parsed = new ParsedCell();
        if (order != null && DateParser.read(cell, order, parsed)) {
            return DATE;
        }
        if (NumberParser.read(cell.toCharArray(), 0, cell.length(), parsed)) {
            return NUMBER;
        }
        return DateParser.read(cell, null, parsed) ? DATE : DateParser.readClock(cell, parsed) ? CLOCK : WORD;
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
