package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The rows of a table that hold data: no comments, no blank rows, and none whose fields have slipped. */
final class DataRows {
    private static final Set<String> TOTALS = Set.of("total", "totals", "total:", "grand total", "sum", "summe",
        "gesamt", "mean", "average");

    private final Records records;
    private final int width;
    private final boolean spaced;
    private final boolean sheet;
    private final boolean labelled;
    private final boolean everyRow;
    private final List<String> remarks = new ArrayList<>();
    private final Cells gap = new Cells();
    private Cells cells = new Cells();
    private Cells ahead = new Cells();
    private boolean waiting;
    private boolean totalSeen;
    private long gaps;
    private long shortRows;
    private long firstShort;

    /** With {@code everyRow}, empty rows within the table and a row of totals are data too. */
    DataRows(Records records, Layout layout, char delimiter, boolean everyRow) {
        this.records = records;
        this.width = layout.names().size();
        this.spaced = Dialect.spaced(delimiter);
        this.sheet = delimiter == 0;
        this.labelled = layout.kind(0) == Kind.WORD;
        this.everyRow = everyRow;
    }

    /** Returns the next row, which is good until the next call, or null at the end. */
    Cells next() throws IOException {
        if (!waiting && !advance()) {
            return null;
        }
        waiting = gaps > 0;
        if (waiting) {
            gap.begin(ahead.line() - gaps--);
            return gap;
        }
        Cells row = ahead;
        ahead = cells;
        cells = row;
        if (!everyRow && !totalSeen && total(row)) {
            totalSeen = true;
            waiting = advance();
            if (!waiting) {
                remarks.add("ends with a row of totals in line " + row.line() + ", which was left out");
                return null;
            }
            remarks.add("has what may be a row of totals in line " + row.line() + ", which was kept as data");
        }
        if (row.filled() > width) {
            throw new Fault(row.line(), "there are " + row.filled() + " fields, but the table has " + width
                + (width == 1 ? " column" : " columns") + (sheet ? "; give each column a name"
                : "; quote any text that holds the delimiter, or say how the file is laid out with --delimiter, "
                    + "--header or --skip"));
        }
        return row;
    }

    /** Checks a row whose values are about to be used. */
    void checkLength(Cells row) {
        if (row.count() >= width || sheet) {
            return;
        }
        if (spaced) {
            throw new Fault(row.line(), "there are " + row.count() + " fields for " + width + " columns, and spaces "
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

    private boolean advance() throws IOException {
        while (records.next(ahead)) {
            if (ahead.filled() > 0 ? !comment(ahead) : width == 1 && ahead.quotedStart()) {
                return true;
            }
            gaps += everyRow && ahead.filled() == 0 && (width == 1 || ahead.count() > 1) ? 1 : 0;
        }
        return false;
    }

    /** In a column of labels, "#12" or "#ff0000" starts a row of data. */
    private boolean comment(Cells row) {
        return row.hashed() && !(labelled && row.count() >= width && row.filled() > 1 && row.filled() <= width
            && row.to(0) > 1 && row.chars()[1] != ' ');
    }

    private static boolean total(Cells row) {
        char first = row.chars()[0];
        return first >= 'A' && row.to(0) <= "grand total".length()
            && TOTALS.contains(row.text(0).toLowerCase(Locale.ROOT));
    }
}
