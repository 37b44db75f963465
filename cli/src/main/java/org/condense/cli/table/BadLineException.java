package org.condense.cli.table;

/** An error at a line of a file. {@link Table} adds the file's name to the message. */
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
