package org.condense.cli.table;

/** The type of a cell, judged by its text alone. CLOCK is a time of day or a duration. */
enum CellType {
    MISSING, NUMBER, DATE, CLOCK, WORD;

    /** The order is that of --date-format, or null; with one, digits such as 20200403 are a date. */
    static CellType of(String cell, DateOrder order) {
        if (MissingValues.marker(cell)) {
            return MISSING;
        }
        // Without a digit, only a dash beside a currency sign can be a number: the zero of accounts.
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

    /** Whether a word would be a date under some --date-format, as Apr-20 would. */
    static boolean mayBeDate(String word) {
        return of(word, DateOrder.MDY) == DATE || of(word, DateOrder.YMD) == DATE;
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
