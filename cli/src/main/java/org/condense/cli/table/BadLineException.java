package org.condense.cli.table;

/** Something wrong at a line of a file, raised by code that does not know the file's name. */
final class BadLineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long line;

    BadLineException(long line, String message) {
        super(message);
        this.line = line;
    }

    long line() {
        return line;
    }
}
