package org.condense.cli.table;

/** Something wrong at a line of a file, raised by code that does not know the file's name. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final long line;

    Fault(long line, String message) {
        super(message);
        this.line = line;
    }

    long line() {
        return line;
    }

    /** A cell as a message shows it. */
    static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    static String shorten(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
