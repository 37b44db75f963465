package org.condense.cli.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Measures a table from the first rows of its file: its width, the type of each column and where the data begin. The
 * later of those rows are taken as typical, because titles and headers stand above the data.
 */
final class TablePreview {
    /** Enough rows that a few stray cells cannot win the vote on a column's type. */
    private static final int TYPICAL_ROWS = 24;
    /** A row of numbers is metadata if a blank line and a header follow within this many rows, a usual preamble. */
    private static final int PREAMBLE_ROWS = 12;

    private final List<PreviewRow> lines;
    private final boolean whole;
    private final boolean spaced;
    private final DateOrder order;
    private final MissingValues missing;
    private final List<PreviewRow> typical;
    private final int width;
    private final CellType[] types;
    /** The numbers of fields that a row may have. Where spaces separate them, words at the end may come and go. */
    private int leastWidth;
    private int mostWidth;
    private int wordRow = -1;
    private int firstData = -1;

    TablePreview(List<PreviewRow> lines, boolean whole, boolean spaced, ReadOptions options) {
        this.lines = lines;
        this.whole = whole;
        this.spaced = spaced;
        this.order = options.dateOrder();
        this.missing = options.missing();
        List<PreviewRow> rows = lines.stream().filter(PreviewRow::ordinary).toList();
        if (rows.size() < 2) {
            rows = lines.stream().filter(line -> !line.blank()).toList();
        }
        typical = typical(rows);
        width = commonWidth();
        types = new CellType[width];
        for (int column = 0; column < width; column++) {
            types[column] = type(column, typical);
        }
        leastWidth = width;
        mostWidth = width;
        for (PreviewRow row : rows) {
            if (spaced && row.filled() != width && onlyTrailingWordsDiffer(row)) {
                leastWidth = Math.min(leastWidth, row.filled());
                mostWidth = row.filled() > width ? width + 1 : mostWidth;
            }
        }
        findFirstData();
    }

    List<PreviewRow> lines() {
        return lines;
    }

    /** Rows that are taken to be data. */
    List<PreviewRow> typical() {
        return typical;
    }

    /** Whether the lines are all that the file has. */
    boolean whole() {
        return whole;
    }

    /** Whether runs of spaces separate the fields. */
    boolean spaced() {
        return spaced;
    }

    int width() {
        return width;
    }

    /** Whether so many fields can be one for each column. */
    boolean fits(int fields) {
        return fields >= leastWidth && (!spaced || fields <= mostWidth);
    }

    /** The index of the nearest row above the data that has a word for each column and is no comment; or −1. */
    int wordRow() {
        return wordRow;
    }

    /** The index of the first row that is surely data, or −1. */
    int firstData() {
        return firstData;
    }

    int valueColumns() {
        int count = 0;
        for (CellType type : types) {
            count += type.value() ? 1 : 0;
        }
        return count;
    }

    /** The fraction of the typical cells that are words. */
    double wordFraction() {
        int words = 0;
        int cells = 0;
        for (PreviewRow row : typical) {
            for (int column = 0; column < row.cells().size(); column++, cells++) {
                words += typeOf(row, column) == CellType.WORD ? 1 : 0;
            }
        }
        return (double) words / cells;
    }

    /** Whether most typical rows have several fields. */
    boolean severalColumns() {
        return 2 * typical.stream().filter(line -> line.cells().size() > 1).count() > typical.size();
    }

    /** Whether a row of words names every column. R quotes its row names, and gives their column no name. */
    boolean namesFit() {
        return wordRow >= 0 && (lines.get(wordRow).cells().size() >= width || lines.get(firstData).quotedStart());
    }

    /** Whether two columns look like the whole and the fractional parts of one. */
    boolean splitAtDecimalComma() {
        return width == 2 && typical.stream().anyMatch(line -> line.cells().size() == 1
            || (line.cell(1).length() > 1 && line.cell(1).startsWith("0") && line.cell(1).indexOf('.') < 0));
    }

    /** The type of most cells of a column in these rows. Values win a tie with words. */
    CellType type(int column, List<PreviewRow> rows) {
        Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
        int seen = 0;
        for (int i = 0; i < rows.size() && seen < TYPICAL_ROWS; i++) {
            CellType type = typeOf(rows.get(i), column);
            if (type != CellType.MISSING) {
                seen++;
                counts.put(type, counts.getOrDefault(type, 0) + 1);
            }
        }
        CellType most = CellType.MISSING;
        for (CellType type : CellType.values()) {
            most = counts.getOrDefault(type, 0) > counts.getOrDefault(most, 0) ? type : most;
        }
        return most;
    }

    /** A stored formula that lacks its value counts as a number, so that it is refused for that reason. */
    CellType typeOf(PreviewRow row, int column) {
        String cell = row.cell(column);
        CellType type = row.stored().get(column) ? CellType.NUMBER : CellType.of(cell, order);
        return type == CellType.WORD && missing.declared(cell) ? CellType.MISSING : type;
    }

    /** Whether the row has a word where a value should be, so that it cannot be data. */
    boolean hasWordAmongValues(PreviewRow row) {
        for (int column = 0; column < width; column++) {
            if (types[column].value() && typeOf(row, column) == CellType.WORD) {
                return true;
            }
        }
        return false;
    }

    RowRole role(PreviewRow line) {
        if (!line.ordinary() || HeaderWords.rule(line.cells())) {
            return line.blank() ? RowRole.BLANK : line.commented() ? RowRole.COMMENT : RowRole.RULE;
        }
        int fields = line.cells().size();
        int values = 0;
        int words = 0;
        int gaps = 0;
        int letterGaps = 0;
        // R leaves out the name of its column of row names.
        int shift = fields == leastWidth - 1 && width > 1 && !hasValue(line) ? 1 : 0;
        for (int column = shift; column < width; column++) {
            String cell = line.cell(column - shift);
            CellType type = types[column].value() ? typeOf(line, column - shift) : null;
            if (type == CellType.MISSING) {
                gaps += column > 0 || !cell.isEmpty() ? 1 : 0;
                letterGaps += !cell.isEmpty() && Character.isLetter(cell.charAt(0)) ? 1 : 0;
            } else if (type == CellType.WORD && !malformedNumber(cell)) {
                words++;
            } else if (type != null) {
                values++;
            }
        }
        if (words == 0 && (values > 0 || fields >= leastWidth)) {
            return values == 0 ? roleWithoutValues(line) : gaps == 0 && fields >= leastWidth ? RowRole.DATA
                : RowRole.SOME_DATA;
        }
        if (!fits(fields + shift)
                || (values == 0 && line.filled() == 1 && width > 1 && (shift == 0 || !line.quotedStart()))) {
            return RowRole.TITLE;
        }
        // Among names, MM and Na are names too, and not marks of missing values.
        return values > 0 ? RowRole.MIXED : gaps > letterGaps ? RowRole.SOME_NAMES : RowRole.NAMES;
    }

    /** Judges a row that has only marks of missing values in the columns of values. */
    private RowRole roleWithoutValues(PreviewRow line) {
        if (line.cells().stream().anyMatch(MissingValues.ALSO_NAMES::contains) && !hasValue(line)
                && Set.copyOf(line.cells()).size() == line.cells().size()) {
            return RowRole.SOME_NAMES;
        }
        return line.filled() == 1 && typeOf(line, 0) == CellType.WORD ? RowRole.TITLE : RowRole.SOME_DATA;
    }

    /** Whether a row of another width than usual has all its values in place, and differs only by words at its end. */
    private boolean onlyTrailingWordsDiffer(PreviewRow row) {
        for (int column = row.filled(); column < width; column++) {
            if (types[column] != CellType.WORD) {
                return false;
            }
        }
        return hasValue(row) && !hasWordAmongValues(row)
            && (row.filled() < width || typeOf(row, width) == CellType.WORD);
    }

    /** The later rows, up to the last with a value, so that neither titles nor footnotes count. */
    private List<PreviewRow> typical(List<PreviewRow> rows) {
        int end = rows.size();
        while (end > 0 && !hasValue(rows.get(end - 1))) {
            end--;
        }
        boolean values = end > 0;
        end = values ? end : rows.size();
        int start = Math.max(end / 2, end - TYPICAL_ROWS);
        while (values && !hasValue(rows.get(start))) {
            start++;
        }
        return rows.subList(start, end);
    }

    /** Walks down to the first row of data, and keeps the best row of words on the way. */
    private void findFirstData() {
        int full = -1;
        int partial = -1;
        for (int i = 0; i < lines.size() && valueColumns() > 0; i++) {
            PreviewRow line = lines.get(i);
            RowRole role = role(line);
            if (role == RowRole.NAMES) {
                boolean shorterThanRowAbove = full >= 0 && full == i - 1 && line.filled() < lines.get(full).filled();
                full = shorterThanRowAbove ? full : i;
            } else if (role == RowRole.SOME_NAMES) {
                partial = i;
            } else if ((role == RowRole.DATA && (full >= 0 || !namesFollow(i)))
                    || line.number() == typical.get(0).number()
                    || (role == RowRole.SOME_DATA && full >= 0 && hasValue(line) && !namesFollow(i))) {
                firstData = i;
                break;
            }
        }
        // A longer partial row after a blank line is the header, and the full row belongs to a preamble.
        boolean afterPreamble = full >= 0 && partial > full + 1 && lines.get(partial - 1).blank()
            && lines.get(partial).filled() > lines.get(full).filled();
        wordRow = firstData < 0 ? -1 : full < 0 || afterPreamble ? partial : full;
    }

    private boolean namesFollow(int index) {
        for (int i = index + 2; i < Math.min(lines.size(), index + PREAMBLE_ROWS); i++) {
            if (lines.get(i - 1).blank() && role(lines.get(i)) == RowRole.NAMES && width > 1) {
                return true;
            }
        }
        return false;
    }

    boolean hasValue(PreviewRow line) {
        for (int column = 0; column < line.filled(); column++) {
            if (typeOf(line, column).value()) {
                return true;
            }
        }
        return false;
    }

    /** The commonest number of fields, less those at the end that are always empty. */
    private int commonWidth() {
        TreeMap<Integer, Integer> counts = new TreeMap<>();
        int filled = 0;
        for (PreviewRow line : typical) {
            counts.merge(line.cells().size(), 1, Integer::sum);
            filled = Math.max(filled, line.filled());
        }
        int common = 0;
        for (int count : counts.keySet()) {
            common = counts.get(count) >= counts.getOrDefault(common, 0) ? count : common;
        }
        return Math.min(common, filled);
    }

    /** Whether a word is a bad number, such as Inf or 1.2.3, and so belongs to the data and not to a header. */
    private static boolean malformedNumber(String cell) {
        String lower = cell.toLowerCase(Locale.ROOT);
        boolean digit = false;
        for (int i = 0; i < lower.length(); i++) {
            if (Character.isLetter(lower.charAt(i))) {
                return i <= 1 && (lower.substring(i).equals("inf") || lower.substring(i).equals("infinity"));
            }
            digit |= Character.isDigit(lower.charAt(i));
        }
        // R's readr names a column without a name "...1".
        return digit && !lower.startsWith("...");
    }
}
