package org.condense.cli.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Reads the cells of one column. A cell with two meanings, such as 1,234 or 03/04/2020, waits with both until some
 * other cell shows which convention the column follows.
 */
final class ColumnReader {
    private final String name;
    private final boolean mayHoldDates;
    private final ReadOptions options;
    private final Dates.Order order;
    private final Doubles values = new Doubles();
    private final Reading reading = new Reading();
    private final BitSet waiting = new BitSet();
    private final Doubles secondMeanings = new Doubles();
    private final List<String> remarks = new ArrayList<>();
    private Kind kind;
    private Convention convention;
    private String reason;
    private Doubt doubt;
    private int sign = -1;
    private boolean mixedSigns;
    private boolean storedPercent;
    private boolean wholeNumbers;
    private boolean keptZero;
    private boolean shortYears;
    private boolean zoned;
    private boolean unzoned;
    private boolean timed;

    /** The kind is that of the first rows. */
    ColumnReader(String name, Kind kind, boolean mayHoldDates, ReadOptions options) {
        this.name = name.startsWith("column ") ? name.substring("column ".length()) : name;
        this.mayHoldDates = mayHoldDates;
        this.options = options;
        this.order = mayHoldDates ? options.dateOrder() : null;
        if (kind != null && kind != Kind.MISSING) {
            begin(kind);
        }
    }

    /** What follows the word "column" in a message. */
    String name() {
        return name;
    }

    /** The convention of the column, or null if nothing has shown it. */
    Convention convention() {
        return convention;
    }

    /** What the column holds; null while it has shown nothing. */
    Kind kind() {
        return kind;
    }

    boolean inDoubt() {
        return doubt != null;
    }

    /** The convention of this column in the first file, unless that alone would turn 1.234 into a thousand. */
    Convention inherited(ColumnReader first) {
        return numeric() && doubt != null && !doubt.text().contains(",") ? null : first.convention;
    }

    boolean numeric() {
        return kind != Kind.DATE && kind != Kind.CLOCK;
    }

    Doubles values() {
        return values;
    }

    /** Takes what the first rows show, so that bare numbers can be read without this class. False if they cannot. */
    boolean prepareForPlain(List<Line> rows, int column, boolean noCommas, char delimiter) {
        boolean pointed = false;
        for (int i = 0; kind == Kind.NUMBER && i < rows.size(); i++) {
            String cell = rows.get(i).cell(column);
            if (!Numerals.missing(cell)) {
                if (!Numerals.read(cell.toCharArray(), 0, cell.length(), reading) || reading.sign != 0) {
                    return false;
                }
                sign = 0;
                wholeNumbers |= reading.first == reading.second;
                pointed |= Math.abs(reading.first) < Math.abs(reading.second);
                if (convention == null && reading.proof() != null) {
                    settle(reading.proof(), Fault.quote(cell) + " in line " + rows.get(i).number());
                }
            }
        }
        if (convention == null && pointed && noCommas && (delimiter == ',' || (delimiter != ';' && !wholeNumbers))) {
            settle(Convention.FIRST, "the rows above");
        }
        return kind == Kind.NUMBER;
    }

    /** Adds the cell's value, and returns false if it is missing. */
    boolean add(Cells cells, int column) {
        boolean read = kind == Kind.NUMBER
            && Numerals.read(cells.chars(), cells.from(column), cells.to(column), reading);
        if (!read && !readText(cells, column)) {
            values.add(Double.NaN);
            return false;
        }
        if (kind == Kind.NUMBER) {
            mixedSigns |= sign >= 0 && sign != reading.sign && reading.first != 0;
            sign = reading.first == 0 ? sign : reading.sign;
            if (cells.stored(column)) {
                storedPercent |= reading.sign == '%';
                reading.set(reading.first, reading.first);
            }
        }
        if (Double.isInfinite(reading.first) || Double.isInfinite(reading.second)) {
            throw fault(cells, column, "is too large a number; correct it, or leave the cell empty");
        }
        values.add(choose(cells, column));
        return true;
    }

    /**
     * Gives the waiting cells their meaning, by what the rest of the file shows (or null) and by its delimiter.
     * Refuses to guess.
     */
    void settleDoubts(Convention elsewhere, char delimiter) {
        if (doubt == null) {
            return;
        }
        String cell = Fault.quote(doubt.text()) + " in column " + name;
        if (kind == Kind.DATE) {
            if (elsewhere == null && doubt.sign() != '.') {
                throw new Fault(doubt.line(), cell + " is ambiguous, as no date shows whether the day or the month "
                    + "comes first; give --date-format dmy or --date-format mdy");
            }
            settle(Objects.requireNonNullElse(elsewhere, Convention.FIRST), "the rows above");
            return;
        }
        boolean comma = doubt.text().contains(",");
        // Who writes 950 for a whole number would not write 1,200 for 1.2.
        boolean grouped = wholeNumbers && keptZero;
        if (elsewhere == null && (comma ? !grouped || delimiter != ',' : grouped && delimiter == ';')) {
            throw new Fault(doubt.line(), cell + " is ambiguous, as its " + (comma ? "comma" : "point")
                + " may mark decimals or thousands; give --decimal point or --decimal comma");
        }
        settle(Objects.requireNonNullElse(elsewhere, Convention.FIRST), "the rows above");
        boolean thousands = comma == (convention == Convention.FIRST);
        if (thousands || (elsewhere == null && (delimiter == ';' || (grouped && delimiter != ',')))) {
            remarks.add("has " + cell + ", whose " + (comma ? "comma" : "point") + " was taken to mark "
                + (thousands ? "thousands" : "decimals") + "; --decimal says otherwise");
        }
    }

    Scale scale() {
        Dates.Order shown = convention == null ? null : convention == Convention.FIRST ? Dates.Order.DMY
            : Dates.Order.MDY;
        return kind == Kind.DATE ? new DateScale(order != null ? order : shown, timed)
            : kind == Kind.CLOCK ? new ClockScale() : Scale.NUMBER;
    }

    /** Phrases to follow the file's name in notes. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (mixedSigns) {
            all.add("has numbers with different signs of percent or currency, or none, in column " + name
                + "; each counts as typed");
        }
        if (storedPercent) {
            all.add("has percentages in column " + name + ", which count as typed: 12% is 12");
        }
        if (shortYears) {
            all.add("has years of two digits in column " + name + ", taken to lie from 1969 to 2068"
                + (order == null ? " and to come last; --date-format ymd puts them first" : ""));
        }
        if (zoned) {
            all.add("has time zones in column " + name + ", so times are shown in UTC"
                + (unzoned ? ", and those without a zone are taken as UTC" : ""));
        }
        return all;
    }

    private void begin(Kind seen) {
        kind = mayHoldDates && seen != Kind.WORD ? seen : Kind.NUMBER;
        if (kind == Kind.NUMBER && options.decimal() != null) {
            settle(options.decimal(), "--decimal");
        }
    }

    private boolean readText(Cells cells, int column) {
        String text = cells.text(column);
        if (Numerals.missing(text)) {
            return false;
        }
        if (kind == null) {
            begin(Kind.of(text, order));
        }
        if (kind == Kind.DATE && Dates.read(text, order, reading)) {
            if (reading.shortYear && order == null && text.matches("\\d\\d-\\d\\d-.*")) {
                throw fault(cells, column, "is ambiguous, as the year may come first or last; give --date-format dmy, "
                    + "mdy or ymd");
            }
            shortYears |= reading.shortYear;
            zoned |= reading.zoned;
            unzoned |= !reading.zoned;
            timed |= reading.under(reading.proof()) % 1 != 0;
        } else if (!(kind == Kind.CLOCK && Dates.readClock(text, reading))
                && !(kind == Kind.NUMBER && Numerals.read(text.toCharArray(), 0, text.length(), reading))) {
            throw fault(cells, column, complaint(text));
        }
        return true;
    }

    private String complaint(String text) {
        if (kind == Kind.DATE) {
            return "is not a date" + (order == null ? "" : " in the order of --date-format")
                + "; correct it, or write dates as 2020-12-31";
        }
        if (kind == Kind.CLOCK) {
            return "is not a time of day; correct it, or leave the cell empty";
        }
        if (text.startsWith("=")) {
            return "is a formula without a saved value; open the file in a spreadsheet and save it again";
        }
        Kind seen = Kind.of(text, null);
        if (mayHoldDates && seen == Kind.WORD
                && (Kind.of(text, Dates.Order.MDY) == Kind.DATE || Kind.of(text, Dates.Order.YMD) == Kind.DATE)) {
            return "is not a number; if it is a date, give its form with --date-format, as in MMM-yy or yyyyMMdd";
        }
        return !mayHoldDates && (seen == Kind.DATE || seen == Kind.CLOCK)
            ? "is a date or a time, which only --x may hold; choose a numeric column, or correct the cell"
            : "is not a number; correct it, or leave the cell empty to drop the row";
    }

    private double choose(Cells cells, int column) {
        if (reading.first == reading.second) {
            wholeNumbers = true;
            return reading.first;
        }
        if (convention == null && reading.proof() != null) {
            settle(reading.proof(), Fault.quote(cells.text(column)) + " in line " + cells.line());
        }
        if (convention == null) {
            doubt = doubt != null ? doubt : new Doubt(cells.line(), cells.text(column), reading.sign);
            keptZero |= Math.max(Math.abs(reading.first), Math.abs(reading.second)) % 10 == 0;
            waiting.set(values.size());
            secondMeanings.add(reading.second);
            return reading.first;
        }
        if (Double.isNaN(reading.under(convention))) {
            String rule = kind == Kind.DATE ? convention == Convention.FIRST ? "day first" : "month first"
                : convention == Convention.FIRST ? "a decimal point" : "a decimal comma";
            throw fault(cells, column, "does not go with " + reason + " (" + rule + "); write all "
                + (kind == Kind.DATE ? "dates" : "numbers") + " of the column in one way");
        }
        return reading.under(convention);
    }

    private void settle(Convention shown, String why) {
        convention = shown;
        reason = why;
        int next = 0;
        for (int row = waiting.nextSetBit(0); row >= 0; row = waiting.nextSetBit(row + 1)) {
            values.set(row, shown == Convention.SECOND ? secondMeanings.get(next++) : values.get(row));
        }
        waiting.clear();
        secondMeanings.clear();
        doubt = null;
    }

    private Fault fault(Cells cells, int column, String complaint) {
        return new Fault(cells.line(), Fault.quote(cells.text(column)) + " in column " + name + " " + complaint);
    }

    /** The first cell with two meanings. */
    private record Doubt(long line, String text, char sign) { }
}
