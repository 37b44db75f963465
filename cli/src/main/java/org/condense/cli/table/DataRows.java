package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/** Yields the rows that hold data. It passes over comments, blank rows and a footer, and checks each row's length. */
final class DataRows {
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum", "summe",
        "gesamt", "mean", "average");
    /** The most rows of totals and footnotes that are held back; a usual footer has a handful. */
    private static final int MOST_CLOSING = 30;

    private final RowReader rowReader;
    private final TableLayout layout;
    private final char delimiter;
    private final int width;
    private final boolean spaced;
    private final boolean sheet;
    private final boolean labelled;
    private final boolean everyRow;
    private final List<String> remarks = new ArrayList<>();
    private final Queue<RowBuffer> held = new ArrayDeque<>();
    private final RowBuffer gap = new RowBuffer();
    private RowBuffer cells = new RowBuffer();
    private boolean waiting;
    private boolean afterBlank;
    private boolean totalsAreData;
    private long gaps;
    private long shortRows;
    private long firstShort;
    private long remarkRows;
    private String firstRemark;
    private boolean notedOpenQuote;

    /** With {@code everyRow}, as --predict needs, empty rows within the table and rows of totals are yielded too. */
    DataRows(RowReader rowReader, TableLayout layout, char delimiter, boolean everyRow) {
        this.rowReader = rowReader;
        this.layout = layout;
        this.delimiter = delimiter;
        this.width = layout.names().size();
        this.spaced = Dialect.spaced(delimiter);
        this.sheet = delimiter == 0;
        this.labelled = layout.type(0) == CellType.WORD;
        this.everyRow = everyRow;
        if (everyRow) {
            cells.keepPadding();
        }
    }

    /** Returns the next row, which is valid until the next call, or null at the end. */
    RowBuffer next() throws IOException {
        RowBuffer row = !held.isEmpty() ? held.remove() : everyRow ? nextOrGap() : nextUnlessClosing();
        if (row != null && row.filled() > width) {
            checkExtraFields(row);
        }
        if (row != null && row.multiline() && !notedOpenQuote) {
            noteSwallowedRows(row);
        }
        return row;
    }

    /** Whether it is clear which values the row lacks. Spaces do not show that. */
    boolean showsGaps(RowBuffer row) {
        return row.filled() > 0 && (!spaced || row.count() >= width);
    }

    /** Checks a row whose values are about to be used. */
    void checkLength(RowBuffer row) {
        if (row.count() >= width || sheet) {
            return;
        }
        if (spaced && IntStream.range(row.count(), width).noneMatch(k -> layout.type(k).value())
                && valuesInPlace(row)) {
            return;
        }
        if (spaced) {
            throw new BadLineException(row.line(), "there are " + row.count() + " fields for " + width + " columns, "
                + "and spaces do not show which is missing; write NA in its place, or name the delimiter with "
                + "--delimiter");
        }
        firstShort = shortRows++ == 0 ? row.line() : firstShort;
    }

    /** Phrases to follow the file's name in notes. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (shortRows > 0) {
            all.add("has too few fields in " + (shortRows == 1 ? "line " : shortRows + " lines, from line ")
                + firstShort + "; the last ones were taken to be missing");
        }
        if (remarkRows > 0) {
            all.add("has words after the last column in " + (remarkRows == 1 ? "one row, " : remarkRows
                + " rows, such as ") + firstRemark + "; the words were passed over and the rows kept");
        }
        return all;
    }

    /** Where spaces separate the fields, words after a last column of values are a remark, such as "Provisional". */
    private void checkExtraFields(RowBuffer row) {
        if (spaced && (layout.type(width - 1) != CellType.WORD || layout.names().get(width - 1).isEmpty())
                && CellType.of(row.text(width), null) == CellType.WORD && valuesInPlace(row)) {
            if (remarkRows++ == 0) {
                firstRemark = Excerpt.quote(row.text(width)) + " in line " + row.line();
            }
            return;
        }
        // A field that does not start with its quote is split at the delimiters that the quotes were meant to protect.
        if (!sheet && Arrays.stream(row.texts(row.count())).filter(cell -> cell.contains("\"")).count() > 1) {
            throw DelimitedRowReader.badQuote(row.line());
        }
        throw new BadLineException(row.line(), "there are " + row.filled() + " fields, but the table has " + width
            + (width == 1 ? " column" : " columns") + (sheet ? "; give each column a name"
            : "; quote any text that holds the delimiter, or say how the file is laid out with --delimiter, "
                + "--header or --skip"));
    }

    /** Whether no column of values holds a word, which it would if the row's fields had shifted. */
    private boolean valuesInPlace(RowBuffer row) {
        PreviewRow cellsOfRow = row.snapshot("");
        return IntStream.range(0, width)
            .noneMatch(k -> layout.type(k).value() && layout.preview().typeOf(cellsOfRow, k) == CellType.WORD);
    }

    /** A quote that is left open takes in the rows up to the next quote. That is valid CSV, so it only gets a note. */
    private void noteSwallowedRows(RowBuffer row) {
        for (String cell : row.texts(row.count())) {
            if (width > 1 && !notedOpenQuote && cell.indexOf('\n') >= 0
                    && cell.chars().filter(c -> c == delimiter).count() == (width - 1) * (cell.lines().count() - 1)) {
                notedOpenQuote = true;
                remarks.add("has a quoted field in line " + row.line() + " that takes in " + cell.lines().count()
                    + " lines which look like rows; if they are, close or remove its quote");
            }
        }
    }

    /** Yields the empty rows that were passed over before the next row of data, and then that row. */
    private RowBuffer nextOrGap() throws IOException {
        if (!waiting && !advance()) {
            return null;
        }
        waiting = gaps > 0;
        if (waiting) {
            gap.begin(cells.line() - gaps--);
        }
        return waiting ? gap : cells;
    }

    /** Totals and footnotes are held back, and left out if the file ends with them. */
    private RowBuffer nextUnlessClosing() throws IOException {
        boolean more = advance();
        while (more && held.size() < MOST_CLOSING && (newTotal(cells) || footnote(cells))) {
            held.add(cells);
            cells = new RowBuffer();
            more = advance();
        }
        if (held.isEmpty()) {
            return more ? cells : null;
        }
        if (!more) {
            remarks.add("ends with " + (held.size() > 1 ? held.size() + " rows of totals or footnotes from"
                : total(held.element()) ? "a row of totals in" : "a footnote in") + " line " + held.element().line()
                + ", which " + (held.size() > 1 ? "were" : "was") + " left out");
            held.clear();
            return null;
        }
        held.stream().filter(DataRows::total).findFirst().ifPresent(row -> {
            totalsAreData = true;
            remarks.add("has what may be a row of totals in line " + row.line() + ", which was kept as data");
        });
        held.add(cells);
        return held.remove();
    }

    /** Reads on to the next row that is neither blank, a comment nor a rule. Returns false at the end. */
    private boolean advance() throws IOException {
        afterBlank = false;
        while (rowReader.next(cells)) {
            if (cells.filled() > 0 ? !comment(cells) && !rule(cells) : width == 1 && cells.quotedStart()) {
                return true;
            }
            afterBlank |= cells.filled() == 0;
            gaps += everyRow && cells.filled() == 0 && (width == 1 || cells.count() > 1) ? 1 : 0;
        }
        return false;
    }

    /** Whether the row looks like a total. A label such as "Total" that recurs is the name of a group instead. */
    private boolean newTotal(RowBuffer row) {
        return !totalsAreData && total(row) && held.stream().noneMatch(other -> other.text(0).equals(row.text(0)));
    }

    /** Whether the row has only words, and is either set off from the table or too short to be one of its rows. */
    private boolean footnote(RowBuffer row) {
        boolean apart = afterBlank || !held.isEmpty() || (spaced && row.filled() > 1 && row.filled() < width)
            || (row.filled() == 1 && width > 1 && !labelled && row.text(0).contains(" "));
        return apart && !Character.isDigit(row.chars()[0])
            && (CellType.of(row.text(0), null) == CellType.WORD || (row.chars()[0] == '*' && row.filled() > 1))
            && Arrays.stream(row.texts(row.filled())).noneMatch(cell -> CellType.of(cell, null).value());
    }

    /** Whether the row draws a line. Dashes in every column are missing values instead. */
    private boolean rule(RowBuffer row) {
        char last = row.chars()[row.to(row.filled() - 1) - 1];
        return (last == '=' || last == '+' || last == '`' || (last == '-' && row.count() < width))
            && HeaderWords.rule(List.of(row.texts(row.count())));
    }

    /** Whether the row is a comment. In a first column of text, "#12" or "#ff0000" starts a row of data instead. */
    private boolean comment(RowBuffer row) {
        return row.commented() && !(labelled && row.count() >= width && row.filled() > 1 && row.filled() <= width
            && row.to(0) > 1 && row.chars()[1] != ' ');
    }

    private static boolean total(RowBuffer row) {
        char first = row.chars()[0];
        return first >= 'A' && row.to(0) <= "grand total".length()
            && TOTALS.contains(row.text(0).toLowerCase(Locale.ROOT));
    }
}
