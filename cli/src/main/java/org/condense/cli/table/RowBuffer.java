package org.condense.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The cells of one row, in a buffer that is reused for every row. Cells are trimmed; those past the last are empty. */
final class RowBuffer {
    /** The error values of Excel in its various languages, such as #N/A and #DIV/0!. */
    private static final Pattern ERROR_VALUE =
        Pattern.compile("(?iu)#(NA|NV|N/A .*|\\p{L}/\\p{L}|[¡¿]?[\\p{L}_/0]+[!?])");

    private char[] chars = new char[256];
    private int[] ends = new int[17];
    private final BitSet stored = new BitSet();
    /** The text before trimming, for the few cells that trimming changed. */
    private final List<PaddedCell> padded = new ArrayList<>();
    private int count;
    private int filled;
    private long length;
    private long line;
    private boolean quotedStart;
    private boolean multiline;
    private boolean keepPadding;

    private record PaddedCell(int column, String text, boolean quoted) { }

    /** Makes {@link #originalTexts} work for the rows that follow, at some cost in time. */
    void keepPadding() {
        keepPadding = true;
    }

    void begin(long newLine) {
        line = newLine;
        count = 0;
        filled = 0;
        length = 0;
        quotedStart = false;
        multiline = false;
        stored.clear();
        padded.clear();
    }

    void add(char[] text, int offset, int size, boolean quoted) {
        length += size + 1;
        if (size > FileLimits.FIELD || length > FileLimits.LINE || count == FileLimits.COLUMNS) {
            throw size > FileLimits.FIELD ? longField(line) : length > FileLimits.LINE ? longLine(line)
                : manyColumns(line);
        }
        int from = offset;
        int to = offset + size;
        while (from < to && blank(text[from])) {
            from++;
        }
        while (to > from && blank(text[to - 1])) {
            to--;
        }
        if (keepPadding && to - from < size) {
            padded.add(new PaddedCell(count, new String(text, offset, size), quoted));
        }
        for (int i = from; quoted && i < to; i++) {
            multiline |= text[i] == '\n';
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

    /** Adds a cell of a workbook. In a stored number, the point is a decimal point whatever --decimal says. */
    void addSheetCell(String text, boolean isStored) {
        stored.set(count, isStored);
        add(text);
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

    /** Whether the cell is a workbook's formula that was saved without its value. */
    boolean unsavedFormula(int cell) {
        return stored(cell) && chars[from(cell)] == '=';
    }

    /** Whether a quoted field holds a line break. */
    boolean multiline() {
        return multiline;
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

    /** The cells to copy to the output. Text keeps its spaces; unquoted values lose those that only aligned them. */
    String[] originalTexts(int width) {
        String[] texts = texts(width);
        for (PaddedCell cell : padded) {
            if (cell.column() < width && (cell.quoted() || CellType.of(texts[cell.column()], null) == CellType.WORD)) {
                texts[cell.column()] = cell.text();
            }
        }
        return texts;
    }

    /** Whether the row starts with #, other than in an error value or in the ##### of a column that was too narrow. */
    boolean commented() {
        return to(0) > 0 && chars[0] == '#' && !quotedStart && !ERROR_VALUE.matcher(text(0)).matches()
            && !(text(0).matches("#{5,}") && CellType.of(text(1), null).value());
    }

    PreviewRow snapshot(String text) {
        return new PreviewRow(line, List.of(texts(count)), filled, quotedStart, commented(), (BitSet) stored.clone(),
            text);
    }

    static BadLineException manyColumns(long line) {
        return new BadLineException(line, "there are more columns than the limit of " + FileLimits.COLUMNS
            + "; keep fewer");
    }

    static BadLineException longField(long line) {
        return new BadLineException(line, "a field is longer than the limit of " + FileLimits.FIELD
            + " characters; look for a quote that is not closed, or shorten it");
    }

    static BadLineException longLine(long line) {
        return new BadLineException(line, "the line is longer than the limit of " + FileLimits.LINE
            + " characters; check that the file is a table with one row a line");
    }

    private static boolean blank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
