package org.condense.cli.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the first rows of a file show: how wide the table is, what its columns hold, and which row names them. The
 * later of those rows are taken as typical, since titles and notes stand above a table.
 */
final class TablePreview {
    private static final int TYPICAL_ROWS = 24;
    /** How far below a row of numbers the names may still come, if a blank line sets them off. */
    private static final int PREAMBLE_ROWS = 12;

    private final List<PreviewRow> lines;
    private final boolean whole;
    private final boolean spaced;
    private final DateOrder order;
    private final List<PreviewRow> typical;
    private final int width;
    private final CellType[] types;
    private int header = -1;
    private int firstData = -1;

    /** What a row may be. */
    enum RowRole {
        BLANK, COMMENT, TITLE, SOME_NAMES, NAMES, MIXED, SOME_DATA, DATA
    }

    TablePreview(List<PreviewRow> lines, boolean whole, boolean spaced, DateOrder order) {
        this.lines = lines;
        this.whole = whole;
        this.spaced = spaced;
        this.order = order;
        List<PreviewRow> rows = lines.stream().filter(line -> !line.blank() && !line.commented()).toList();
        if (rows.size() < 2) {
            rows = lines.stream().filter(line -> !line.blank()).toList();
        }
        typical = typical(rows);
        width = commonWidth();
        types = new CellType[width];
        for (int column = 0; column < width; column++) {
            types[column] = type(column, typical);
        }
        findRows();
    }

    List<PreviewRow> lines() {
        return lines;
    }

    /** Whether the lines are all that the file has. */
    boolean whole() {
        return whole;
    }

    boolean spaced() {
        return spaced;
    }

    int width() {
        return width;
    }

    /** The index among the lines of the best row of names, or −1. */
    int header() {
        return header;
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

    /** The share of the typical cells that are words. */
    double wordFraction() {
        List<String> cells = typical.stream().flatMap(line -> line.cells().stream()).toList();
        return (double) cells.stream().filter(cell -> CellType.of(cell, order) == CellType.WORD).count() / cells.size();
    }

    /** Whether most typical rows have several fields. */
    boolean regular() {
        return 2 * typical.stream().filter(line -> line.cells().size() > 1).count() > typical.size();
    }

    boolean namesFit() {
        if (header < 0) {
            return false;
        }
        PreviewRow names = lines.get(header);
        return names.cells().size() >= width || lines.get(firstData).quotedStart();
    }

    /** Whether two columns look like the whole and the fractional parts of one. */
    boolean splitAtDecimalComma() {
        return width == 2 && typical.stream().anyMatch(line -> line.cells().size() == 1
            || (line.cell(1).length() > 1 && line.cell(1).startsWith("0") && line.cell(1).indexOf('.') < 0));
    }

    /** What most cells of a column hold; values win a tie with words. */
    CellType type(int column, List<PreviewRow> rows) {
        Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
        int seen = 0;
        for (int i = 0; i < rows.size() && seen < TYPICAL_ROWS; i++) {
            CellType type = CellType.of(rows.get(i).cell(column), order);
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

    RowRole role(PreviewRow line) {
        if (line.blank() || line.commented()) {
            return line.blank() ? RowRole.BLANK : RowRole.COMMENT;
        }
        int values = 0;
        int words = 0;
        int gaps = 0;
        // R leaves out the name of its column of row names.
        int shift = line.cells().size() == width - 1 && width > 1 && !hasValue(line) ? 1 : 0;
        for (int column = shift; column < width; column++) {
            if (types[column].value()) {
                String cell = line.cell(column - shift);
                CellType type = CellType.of(cell, order);
                values += type.value() || (type == CellType.WORD && malformedNumber(cell)) ? 1 : 0;
                words += type == CellType.WORD && !malformedNumber(cell) ? 1 : 0;
                gaps += type == CellType.MISSING && (column > 0 || !cell.isEmpty()) ? 1 : 0;
            }
        }
        boolean fits = line.cells().size() + shift >= width && (!spaced || line.cells().size() + shift == width);
        if (words == 0 && (values > 0 || line.cells().size() >= width)) {
            return values > 0 && gaps == 0 && line.cells().size() >= width ? RowRole.DATA
                : values == 0 && line.filled() == 1 && CellType.of(line.cell(0), order) == CellType.WORD ? RowRole.TITLE
                : RowRole.SOME_DATA;
        }
        if (!fits || (values == 0 && line.filled() == 1 && width > 1 && (shift == 0 || !line.quotedStart()))) {
            return RowRole.TITLE;
        }
        return values > 0 ? RowRole.MIXED : gaps > 0 ? RowRole.SOME_NAMES : RowRole.NAMES;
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

    private void findRows() {
        int weak = -1;
        for (int i = 0; i < lines.size() && valueColumns() > 0; i++) {
            PreviewRow line = lines.get(i);
            RowRole role = role(line);
            if (role == RowRole.NAMES) {
                // Names for all columns are not given up for a row that has fewer.
                boolean worse = header >= 0 && header == i - 1 && line.filled() < lines.get(header).filled();
                header = worse ? header : i;
            } else if (role == RowRole.SOME_NAMES) {
                weak = i;
            } else if ((role == RowRole.DATA && (header >= 0 || !namesFollow(i)))
                    || line.number() == typical.get(0).number()
                    || (role == RowRole.SOME_DATA && header >= 0 && hasValue(line) && !namesFollow(i))) {
                firstData = i;
                break;
            }
        }
        boolean setOff = weak > header + 1 && lines.get(weak - 1).blank() && header >= 0
            && lines.get(weak).filled() > lines.get(header).filled();
        header = firstData < 0 ? -1 : header < 0 || setOff ? weak : header;
    }

    private boolean namesFollow(int index) {
        for (int i = index + 2; i < Math.min(lines.size(), index + PREAMBLE_ROWS); i++) {
            if (lines.get(i - 1).blank() && role(lines.get(i)) == RowRole.NAMES && width > 1) {
                return true;
            }
        }
        return false;
    }

    private boolean hasValue(PreviewRow line) {
        for (String cell : line.cells()) {
            if (CellType.of(cell, order).value()) {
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

    /** Such as Inf or 1.2.3, which nobody takes for a name. */
    private static boolean malformedNumber(String cell) {
        String lower = cell.toLowerCase(Locale.ROOT);
        boolean digit = false;
        for (int i = 0; i < lower.length(); i++) {
            if (Character.isLetter(lower.charAt(i))) {
                return lower.length() <= 9 && (lower.endsWith("inf") || lower.endsWith("infinity"))
                    && lower.indexOf("inf") <= (Character.isLetter(lower.charAt(0)) ? 0 : 1);
            }
            digit |= Character.isDigit(lower.charAt(i));
        }
        return digit && !lower.startsWith("...");
    }
}
