package org.condense.cli.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Reads rows whose fields are separated by runs of spaces, which CSV libraries cannot do, or that have one field. */
final class SpacedRowReader implements RowReader {
    private final Reader reader;
    private final char delimiter;
    private final char[] buffer = new char[1 << 14];
    private char[] text = new char[256];
    private int position;
    private int limit;
    private int length;
    private long line;
    private boolean afterReturn;

    SpacedRowReader(Reader reader, char delimiter, long firstLine) {
        this.reader = reader;
        this.delimiter = delimiter;
        this.line = firstLine - 1;
    }

    @Override
    public boolean next(RowBuffer cells) throws IOException {
        if (!readLine()) {
            return false;
        }
        cells.begin(line);
        if (delimiter == Dialect.NONE) {
            boolean quoted = length > 1 && text[0] == '"' && closingQuote(0) == length - 1;
            cells.add(text, quoted ? 1 : 0, quoted ? length - 2 : length, quoted);
            return true;
        }
        int at = 0;
        while (at < length) {
            if (gap(at)) {
                at++;
            } else if (text[at] == '#' && cells.count() > 0 && !cells.commented() && gap(at + 1)
                    && delimiter == Dialect.SPACES) {
                // The rest of the line is a comment.
                break;
            } else {
                at = field(at, cells);
            }
        }
        return true;
    }

    @Override
    public String lineText() {
        return new String(text, 0, length);
    }

    private int field(int start, RowBuffer cells) {
        int close = text[start] == '"' ? closingQuote(start) : -1;
        if (close > 0) {
            char[] inner = new String(text, start + 1, close - start - 1).replace("\"\"", "\"").toCharArray();
            cells.add(inner, 0, inner.length, true);
            return close + 1;
        }
        int end = start;
        while (!gap(end) || (delimiter == Dialect.WIDE_SPACES && !gap(end + 1) && text[end] == ' ')) {
            end++;
        }
        cells.add(text, start, end - start, false);
        return end;
    }

    /** The position of the quote that ends the field, or −1. */
    private int closingQuote(int open) {
        for (int at = open + 1; at < length; at++) {
            if (text[at] == '"' && text[at - 1] != '\\') {
                if (at + 1 == length || text[at + 1] != '"') {
                    return gap(at + 1) ? at : -1;
                }
                at++;
            }
        }
        return -1;
    }

    private boolean gap(int at) {
        return at >= length || text[at] == ' ' || text[at] == '\t';
    }

    private boolean readLine() throws IOException {
        length = 0;
        line++;
        while (true) {
            if (position == limit) {
                position = 0;
                limit = Math.max(0, reader.read(buffer));
                if (limit == 0) {
                    return length > 0;
                }
            }
            char c = buffer[position++];
            boolean paired = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\r' && c != '\n') {
                append(c);
            } else if (!paired) {
                return true;
            }
        }
    }

    private void append(char c) {
        if (length == text.length) {
            if (length == FileLimits.LINE) {
                throw RowBuffer.longLine(line);
            }
            text = Arrays.copyOf(text, Math.min(2 * length, FileLimits.LINE));
        }
        text[length++] = c;
    }
}
