package org.condense.cli.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one row, trimmed, in a buffer that serves row after row. Cells past the last are empty. */
final class RowBuffer {
    /** Such as #N/A and #DIV/0!, in the languages of Excel. */
    private static final Pattern ERROR_VALUE =
        Pattern.compile("(?iu)#(NA|NV|N/A .*|\\p{L}/\\p{L}|[¡¿]?[\\p{L}_/0]+[!?])");

    private char[] chars = new char[256];
    private int[] ends = new int[17];
    private final BitSet stored = new BitSet();
    private int count;
    private int filled;
    private long length;
    private long line;
    private boolean quotedStart;

    void begin(long newLine) {
        line = newLine;
        count = 0;
        filled = 0;
        length = 0;
        quotedStart = false;
        stored.clear();
    }

    void add(char[] text, int offset, int size, boolean quoted) {
        length += size + 1;
        if (size > Limits.FIELD || length > Limits.LINE || count == Limits.COLUMNS) {
            throw size > Limits.FIELD ? longField(line) : length > Limits.LINE ? longLine(line)
                : new BadLineException(line, "there are more columns than the limit of " + Limits.COLUMNS
                + "; keep fewer");
        }
        int from = offset;
        int to = offset + size;
        while (from < to && blank(text[from])) {
            from++;
        }
        while (to > from && blank(text[to - 1])) {
            to--;
        }
        int start = ends[count];
        if (start + to - from > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + to - from));
        }
        if (count + 1 == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        System.arraycopy(text, from, chars, start, to - from);
        quotedStart |= quoted && count == 0;
        ends[++count] = start + to - from;
        filled = to > from ? count : filled;
    }

    void add(String text) {
        add(text.toCharArray(), 0, text.length(), false);
    }

    /** Adds a number that was stored as one, so that its point is a decimal point whatever the file's convention. */
    void addStored(String number) {
        stored.set(count);
        add(number);
    }

    long line() {
        return line;
    }

    int count() {
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    int filled() {
        return filled;
    }

    boolean quotedStart() {
        return quotedStart;
    }

    boolean stored(int cell) {
        return stored.get(cell);
    }

    char[] chars() {
        return chars;
    }

    int from(int cell) {
        return ends[Math.min(cell, count)];
    }

    int to(int cell) {
        return ends[Math.min(cell + 1, count)];
    }

    String text(int cell) {
        return new String(chars, from(cell), to(cell) - from(cell));
    }

    String[] texts(int width) {
        String[] texts = new String[width];
        Arrays.setAll(texts, this::text);
        return texts;
    }

    /** Whether the row starts with a # that is neither a spreadsheet's error value nor its cell too narrow to show. */
    boolean commented() {
        return to(0) > 0 && chars[0] == '#' && !quotedStart && !ERROR_VALUE.matcher(text(0)).matches()
            && !(text(0).matches("#{5,}") && CellType.of(text(1), null).value());
    }

    PreviewRow snapshot() {
        return new PreviewRow(line, List.of(texts(count)), filled, quotedStart, commented(), (BitSet) stored.clone());
    }

    static BadLineException longField(long line) {
        return new BadLineException(line, "a field is longer than the limit of " + Limits.FIELD
            + " characters; look for a quote that is not closed, or shorten it");
    }

    static BadLineException longLine(long line) {
        return new BadLineException(line, "the line is longer than the limit of " + Limits.LINE
            + " characters; check that the file is a table with one row a line");
    }

    private static boolean blank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
