package org.condense.cli.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.condense.cli.table.ColumnRequest.Content;

/**
 * Reads the cells of one column. An ambiguous cell, such as 1,234 or 03/04/2020, is kept with both its values until
 * another cell shows which convention the column follows.
 */
final class ColumnReader implements CellReader {
    private static final Map<String, String> LOGICAL = Map.of("true", "1", "false", "0", "yes", "1", "no", "0");

    private final String name;
    private final Content content;
    /** For a second file, the reader of this column in the first. */
    private final ColumnReader first;
    private final ReadOptions options;
    private final DateOrder order;
    private final MissingValues missing;
    private final DoubleList values = new DoubleList();
    private final ParsedCell parsed = new ParsedCell();
    /** The rows of the ambiguous cells, and their values under the second convention. */
    private final BitSet waiting = new BitSet();
    private final DoubleList alternatives = new DoubleList();
    private final List<String> remarks = new ArrayList<>();
    private final LimitCells limits = new LimitCells();
    private CellType type;
    private Convention convention;
    private String reason;
    private AmbiguousCell ambiguous;
    private int sign = -1;
    private boolean mixedSigns;
    private boolean storedPercent;
    private boolean wholeNumbers;
    private boolean trailingZero;
    private boolean shortYears;
    private boolean zoned;
    private boolean unzoned;
    private boolean timed;
    /** Whether the column began with a word, and so may be a response of true and false. */
    private boolean logical;
    private long flags;
    private String firstFlag;

    /** The type is that of the first rows, or null. In a second file, that of the first file holds instead. */
    ColumnReader(String name, CellType type, Content content, ReadOptions options, ColumnReader first) {
        this.name = name.startsWith("column ") ? name.substring("column ".length()) : name;
        this.content = content;
        this.first = first;
        this.options = options;
        this.order = content.allows(CellType.DATE) ? options.dateOrder() : null;
        this.missing = options.missing();
        logical = first != null && first.logical;
        CellType known = first != null ? first.type : type;
        if (known != null && known != CellType.MISSING) {
            begin(known);
        }
    }

    /** The name or number of the column, for messages. */
    String name() {
        return name;
    }

    /** The convention of the column, or null if nothing has shown it. */
    Convention convention() {
        return convention;
    }

    /** What the column holds; null while all its cells have been missing. */
    CellType type() {
        return type;
    }

    boolean hasAmbiguousCells() {
        return ambiguous != null;
    }

    /** The convention of this column in the first file, unless that alone would turn 1.234 into a thousand. */
    Convention inherited() {
        return first == null || (numeric() && ambiguous != null && !ambiguous.text().contains(",")) ? null
            : first.convention;
    }

    boolean numeric() {
        return type != CellType.DATE && type != CellType.CLOCK;
    }

    LimitCells limits() {
        return limits;
    }

    @Override
    public DoubleList values() {
        return values;
    }

    /** Settles the decimal mark from the first rows. Returns whether the column suits the parallel parser. */
    boolean prepareForParallel(List<PreviewRow> rows, int column, boolean noCommas, char delimiter) {
        boolean pointed = false;
        for (int i = 0; type == CellType.NUMBER && i < rows.size(); i++) {
            String cell = rows.get(i).cell(column);
            if (!MissingValues.marker(cell) && !missing.declared(cell)) {
                if (!NumberParser.read(cell.toCharArray(), 0, cell.length(), parsed) || parsed.sign != 0) {
                    return false;
                }
                if (declaredMissing()) {
                    continue;
                }
                sign = 0;
                wholeNumbers |= parsed.first == parsed.second;
                pointed |= Math.abs(parsed.first) < Math.abs(parsed.second);
                if (convention == null && parsed.onlyConvention() != null) {
                    settle(parsed.onlyConvention(), Excerpt.quote(cell) + " in line " + rows.get(i).number());
                }
            }
        }
        if (convention == null && pointed && noCommas && (delimiter == ',' || (delimiter != ';' && !wholeNumbers))) {
            settle(Convention.FIRST, "the rows above");
        }
        return type == CellType.NUMBER;
    }

    @Override
    public boolean add(RowBuffer cells, int column) {
        if (!parse(cells, column)) {
            values.add(Double.NaN);
            return false;
        }
        if (type == CellType.NUMBER) {
            if (parsed.limit != 0) {
                addLimit(cells, column);
            }
            mixedSigns |= sign >= 0 && sign != parsed.sign && parsed.first != 0;
            sign = parsed.first == 0 ? sign : parsed.sign;
            storedPercent |= parsed.sign == '%' && cells.stored(column);
            if (parsed.flagged && flags++ == 0) {
                firstFlag = Excerpt.quote(cells.text(column)) + " in line " + cells.line();
            }
        }
        if (Double.isInfinite(parsed.first) || Double.isInfinite(parsed.second)) {
            throw error(cells, column, "is too large a number; correct it");
        }
        values.add(choose(cells, column));
        return true;
    }

    /**
     * Resolves the ambiguous cells by the convention that the rest of the file shows (or null) and by its delimiter.
     * Refuses the file if neither decides.
     */
    void resolveAmbiguousCells(Convention elsewhere, char delimiter) {
        if (ambiguous == null) {
            return;
        }
        String cell = Excerpt.quote(ambiguous.text()) + " in column " + name;
        if (type == CellType.DATE) {
            if (elsewhere == null && ambiguous.sign() != '.') {
                throw new BadLineException(ambiguous.line(), cell + " is ambiguous, as no date shows whether the day "
                    + "or the month comes first; give --date-format dmy or --date-format mdy");
            }
            settle(Objects.requireNonNullElse(elsewhere, Convention.FIRST), "the rows above");
            return;
        }
        boolean comma = ambiguous.text().contains(",");
        // A file that has 950 without decimals would not pad 1.2 to 1,200, so that comma separates thousands.
        boolean grouped = wholeNumbers && trailingZero;
        if (elsewhere == null && (comma ? !grouped || delimiter != ',' : grouped && delimiter == ';')) {
            throw new BadLineException(ambiguous.line(), cell + " is ambiguous, as its " + (comma ? "comma" : "point")
                + " may mark decimals or thousands; give --decimal point or --decimal comma");
        }
        settle(Objects.requireNonNullElse(elsewhere, Convention.FIRST), "the rows above");
        boolean thousands = comma == (convention == Convention.FIRST);
        if (thousands || (elsewhere == null && (delimiter == ';' || (grouped && delimiter != ',')))) {
            remarks.add("has " + cell + ", whose " + (comma ? "comma" : "point") + " was taken to mark "
                + (thousands ? "thousands" : "decimals") + "; --decimal says otherwise");
        }
    }

    @Override
    public ColumnScale scale() {
        DateOrder shown = convention == null ? null : convention == Convention.FIRST ? DateOrder.DMY
            : DateOrder.MDY;
        return type == CellType.DATE ? new DateScale(order != null ? order : shown, timed)
            : type == CellType.CLOCK ? ColumnScale.TIME : ColumnScale.NUMBER;
    }

    /** Phrases to follow the file's name in notes. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        if (logical) {
            all.add("has words in column " + name + ", so true and yes count as 1, and false and no as 0");
        }
        if (mixedSigns) {
            all.add("has numbers with different signs of percent or currency, or none, in column " + name
                + "; each counts as typed");
        }
        if (flags > 0) {
            all.add("has a flag after " + (flags == 1 ? "a number" : flags + " numbers") + " in column " + name
                + (flags == 1 ? ", " : ", such as ") + firstFlag + "; flagged numbers count like the others");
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

    private void begin(CellType seen) {
        logical |= seen == CellType.WORD && content.takesLimits();
        type = seen != CellType.WORD && content.allows(seen) ? seen : CellType.NUMBER;
        if (type == CellType.NUMBER && options.decimal() != null) {
            settle(options.decimal(), "--decimal");
        }
    }

    /** Parses the cell, and returns false if it is missing. */
    private boolean parse(RowBuffer cells, int column) {
        if (missing.anyDeclared() && missing.declared(cells.text(column))) {
            return false;
        }
        boolean read = type == CellType.NUMBER
            && NumberParser.read(cells.chars(), cells.from(column), cells.to(column), parsed);
        if (!read && !readText(cells, column)) {
            return false;
        }
        if (type == CellType.NUMBER && cells.stored(column)) {
            parsed.set(parsed.first, parsed.first);
        }
        return type != CellType.NUMBER || !missing.anyDeclared() || !declaredMissing();
    }

    /**
     * Whether the parsed number is a code of --missing. While the convention is open, -9,999 and 999,900 may each be
     * one, but -9.999 is not taken for -9999.
     */
    private boolean declaredMissing() {
        Convention known = parsed.onlyConvention() != null ? parsed.onlyConvention() : convention;
        return parsed.limit == 0 && (missing.declared(parsed.under(known))
            || (known == null && Math.abs(parsed.second) < Math.abs(parsed.first) && missing.declared(parsed.second)));
    }

    private boolean readText(RowBuffer cells, int column) {
        String text = cells.text(column);
        if (MissingValues.marker(text)) {
            return false;
        }
        if (type == null) {
            begin(CellType.of(text, order));
        }
        String digit = logical ? LOGICAL.get(text.strip().toLowerCase(Locale.ROOT)) : null;
        if (digit != null) {
            return NumberParser.read(digit.toCharArray(), 0, 1, parsed);
        }
        if (type == CellType.DATE && DateParser.read(text, order, parsed)) {
            if (parsed.shortYear && order == null && text.matches("\\d\\d-\\d\\d-.*")) {
                throw error(cells, column, "is ambiguous, as the year may come first or last; give --date-format dmy, "
                    + "mdy or ymd");
            }
            shortYears |= parsed.shortYear;
            zoned |= parsed.zoned;
            unzoned |= !parsed.zoned;
            timed |= parsed.under(parsed.onlyConvention()) % 1 != 0;
        } else if (!(type == CellType.CLOCK && DateParser.readClock(text, parsed))
                && !(type == CellType.NUMBER && NumberParser.read(text.toCharArray(), 0, text.length(), parsed))) {
            throw error(cells, column, complaints().about(text));
        }
        return true;
    }

    private void addLimit(RowBuffer cells, int column) {
        if (!content.takesLimits()) {
            throw error(cells, column, complaints().aboutLimit());
        }
        limits.add(values.size(), parsed.limit);
    }

    private Complaints complaints() {
        return new Complaints(name, content, type, order, first != null);
    }

    /** The value of the parsed cell under the column's convention, which this cell may be the first to show. */
    private double choose(RowBuffer cells, int column) {
        if (parsed.first == parsed.second) {
            wholeNumbers = true;
            return parsed.first;
        }
        if (convention == null && parsed.onlyConvention() != null) {
            settle(parsed.onlyConvention(), Excerpt.quote(cells.text(column)) + " in line " + cells.line());
        }
        if (convention == null) {
            ambiguous = ambiguous != null ? ambiguous : new AmbiguousCell(cells.line(), cells.text(column),
                parsed.sign);
            trailingZero |= Math.max(Math.abs(parsed.first), Math.abs(parsed.second)) % 10 == 0;
            waiting.set(values.size());
            alternatives.add(parsed.second);
            return parsed.first;
        }
        if (Double.isNaN(parsed.under(convention))) {
            String rule = type == CellType.DATE ? convention == Convention.FIRST ? "day first" : "month first"
                : convention == Convention.FIRST ? "a decimal point" : "a decimal comma";
            throw error(cells, column, "does not go with " + reason + " (" + rule + "); write all "
                + (type == CellType.DATE ? "dates" : "numbers") + " of the column in one way");
        }
        return parsed.under(convention);
    }

    /** Fixes the convention, and gives the ambiguous cells so far their values under it. */
    private void settle(Convention shown, String why) {
        convention = shown;
        reason = why;
        int next = 0;
        for (int row = waiting.nextSetBit(0); row >= 0; row = waiting.nextSetBit(row + 1)) {
            values.set(row, shown == Convention.SECOND ? alternatives.get(next++) : values.get(row));
        }
        waiting.clear();
        alternatives.clear();
        ambiguous = null;
    }

    private BadLineException error(RowBuffer cells, int column, String complaint) {
        return new BadLineException(cells.line(), Excerpt.quote(cells.text(column)) + " in column " + name + " "
            + complaint);
    }

    /** The first ambiguous cell, which messages quote. */
    private record AmbiguousCell(long line, String text, char sign) { }
}
