package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;

/** The rows of a table that hold data: no comments, no blank rows, and none whose fields have slipped. */
final class DataRows {
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum", "summe",
        "gesamt", "mean", "average");
    private static final int MOST_CLOSING = 30;

    private final RowReader rowReader;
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

    /** With {@code everyRow}, empty rows within the table and a row of totals are data too. */
    DataRows(RowReader rowReader, TableLayout layout, char delimiter, boolean everyRow) {
        this.rowReader = rowReader;
        this.width = layout.names().size();
        this.spaced = Dialect.spaced(delimiter);
        this.sheet = delimiter == 0;
        this.labelled = layout.type(0) == CellType.WORD;
        this.everyRow = everyRow;
    }

    /** Returns the next row, which is good until the next call, or null at the end. */
    RowBuffer next() throws IOException {
        RowBuffer row = !held.isEmpty() ? held.remove() : everyRow ? nextOrGap() : nextUnlessClosing();
        if (row != null && row.filled() > width) {
            throw new BadLineException(row.line(), "there are " + row.filled() + " fields, but the table has " + width
                + (width == 1 ? " column" : " columns") + (sheet ? "; give each column a name"
                : "; quote any text that holds the delimiter, or say how the file is laid out with --delimiter, "
                    + "--header or --skip"));
        }
        return row;
    }

    /** Checks a row whose values are about to be used. */
    void checkLength(RowBuffer row) {
        if (row.count() >= width || sheet) {
            return;
        }
        if (spaced) {
            throw new BadLineException(row.line(), "there are " + row.count() + " fields for " + width
                + " columns, and spaces "
                + "do not show which is missing; write NA in its place, or name the delimiter with --delimiter");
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
        return all;
    }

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

    private boolean advance() throws IOException {
        afterBlank = false;
        while (rowReader.next(cells)) {
            if (cells.filled() > 0 ? !comment(cells) : width == 1 && cells.quotedStart()) {
                return true;
            }
            afterBlank |= cells.filled() == 0;
            gaps += everyRow && cells.filled() == 0 && (width == 1 || cells.count() > 1) ? 1 : 0;
        }
        return false;
    }

    /** A label that recurs is that of a group. */
    private boolean newTotal(RowBuffer row) {
        return !totalsAreData && total(row) && held.stream().noneMatch(other -> other.text(0).equals(row.text(0)));
    }

    /** Words without any value, which are set off from the table or cannot be one of its rows. */
    private boolean footnote(RowBuffer row) {
        boolean apart = afterBlank || !held.isEmpty()
            || (row.filled() == 1 && width > 1 && !labelled && row.text(0).contains(" "));
        return apart && !Character.isDigit(row.chars()[0]) && CellType.of(row.text(0), null) == CellType.WORD
            && Arrays.stream(row.texts(row.filled())).noneMatch(cell -> CellType.of(cell, null).value());
    }

    /** In a column of labels, "#12" or "#ff0000" starts a row of data. */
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
