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
final class Shape {
    private static final int TYPICAL_ROWS = 24;
    /** How far below a row of numbers the names may still come, if a blank line sets them off. */
    private static final int PREAMBLE_ROWS = 12;

    private final List<Line> lines;
    private final boolean whole;
    private final boolean spaced;
    private final Dates.Order order;
    private final List<Line> typical;
    private final int width;
    private final Kind[] kinds;
    private int header = -1;
    private int firstData = -1;

    /** What a row may be. */
    enum Role {
        BLANK, COMMENT, TITLE, SOME_NAMES, NAMES, MIXED, SOME_DATA, DATA
    }

    Shape(List<Line> lines, boolean whole, boolean spaced, Dates.Order order) {
        this.lines = lines;
        this.whole = whole;
        this.spaced = spaced;
        this.order = order;
        List<Line> rows = lines.stream().filter(line -> !line.blank() && !line.hashed()).toList();
        if (rows.size() < 2) {
            rows = lines.stream().filter(line -> !line.blank()).toList();
        }
        typical = typical(rows);
        width = commonWidth();
        kinds = new Kind[width];
        for (int column = 0; column < width; column++) {
            kinds[column] = kind(column, typical);
        }
        findRows();
    }

    List<Line> lines() {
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
        for (Kind kind : kinds) {
            count += kind.value() ? 1 : 0;
        }
        return count;
    }

    /** The share of the typical cells that are words. */
    double wordShare() {
        List<String> cells = typical.stream().flatMap(line -> line.cells().stream()).toList();
        return (double) cells.stream().filter(cell -> Kind.of(cell, order) == Kind.WORD).count() / cells.size();
    }

    /** Whether most typical rows have several fields. */
    boolean regular() {
        return 2 * typical.stream().filter(line -> line.cells().size() > 1).count() > typical.size();
    }

    boolean namesFit() {
        if (header < 0) {
            return false;
        }
        Line names = lines.get(header);
        return names.cells().size() >= width || lines.get(firstData).quotedStart();
    }

    /** Whether two columns look like the whole and the fractional parts of one. */
    boolean torn() {
        return width == 2 && typical.stream().anyMatch(line -> line.cells().size() == 1
            || (line.cell(1).length() > 1 && line.cell(1).startsWith("0") && line.cell(1).indexOf('.') < 0));
    }

    /** What most cells of a column hold; values win a tie with words. */
    Kind kind(int column, List<Line> rows) {
        Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
        int seen = 0;
        for (int i = 0; i < rows.size() && seen < TYPICAL_ROWS; i++) {
            Kind kind = Kind.of(rows.get(i).cell(column), order);
            if (kind != Kind.MISSING) {
                seen++;
                counts.put(kind, counts.getOrDefault(kind, 0) + 1);
            }
        }
        Kind most = Kind.MISSING;
        for (Kind kind : Kind.values()) {
            most = counts.getOrDefault(kind, 0) > counts.getOrDefault(most, 0) ? kind : most;
        }
        return most;
    }

    Role role(Line line) {
        if (line.blank() || line.hashed()) {
            return line.blank() ? Role.BLANK : Role.COMMENT;
        }
        int values = 0;
        int words = 0;
        int gaps = 0;
        // R leaves out the name of its column of row names.
        int shift = line.cells().size() == width - 1 && width > 1 && !valued(line) ? 1 : 0;
        for (int column = shift; column < width; column++) {
            if (kinds[column].value()) {
                String cell = line.cell(column - shift);
                Kind kind = Kind.of(cell, order);
                values += kind.value() || (kind == Kind.WORD && spoiltNumber(cell)) ? 1 : 0;
                words += kind == Kind.WORD && !spoiltNumber(cell) ? 1 : 0;
                gaps += kind == Kind.MISSING && (column > 0 || !cell.isEmpty()) ? 1 : 0;
            }
        }
        boolean fits = line.cells().size() + shift >= width && (!spaced || line.cells().size() + shift == width);
        if (words == 0 && (values > 0 || line.cells().size() >= width)) {
            return values > 0 && gaps == 0 && line.cells().size() >= width ? Role.DATA
                : values == 0 && line.filled() == 1 && Kind.of(line.cell(0), order) == Kind.WORD ? Role.TITLE
                : Role.SOME_DATA;
        }
        if (!fits || (values == 0 && line.filled() == 1 && width > 1 && (shift == 0 || !line.quotedStart()))) {
            return Role.TITLE;
        }
        return values > 0 ? Role.MIXED : gaps > 0 ? Role.SOME_NAMES : Role.NAMES;
    }

    /** The later rows, up to the last with a value, so that neither titles nor footnotes count. */
    private List<Line> typical(List<Line> rows) {
        int end = rows.size();
        while (end > 0 && !valued(rows.get(end - 1))) {
            end--;
        }
        boolean values = end > 0;
        end = values ? end : rows.size();
        int start = Math.max(end / 2, end - TYPICAL_ROWS);
        while (values && !valued(rows.get(start))) {
            start++;
        }
        return rows.subList(start, end);
    }

    private void findRows() {
        int weak = -1;
        for (int i = 0; i < lines.size() && valueColumns() > 0; i++) {
            Line line = lines.get(i);
            Role role = role(line);
            if (role == Role.NAMES) {
                // Names for all columns are not given up for a row that has fewer.
                boolean worse = header >= 0 && header == i - 1 && line.filled() < lines.get(header).filled();
                header = worse ? header : i;
            } else if (role == Role.SOME_NAMES) {
                weak = i;
            } else if ((role == Role.DATA && (header >= 0 || !namesFollow(i)))
                    || line.number() == typical.get(0).number()
                    || (role == Role.SOME_DATA && header >= 0 && valued(line) && !namesFollow(i))) {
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
            if (lines.get(i - 1).blank() && role(lines.get(i)) == Role.NAMES && width > 1) {
                return true;
            }
        }
        return false;
    }

    private boolean valued(Line line) {
        for (String cell : line.cells()) {
            if (Kind.of(cell, order).value()) {
                return true;
            }
        }
        return false;
    }

    /** The commonest number of fields, less those at the end that are always empty. */
    private int commonWidth() {
        TreeMap<Integer, Integer> counts = new TreeMap<>();
        int filled = 0;
        for (Line line : typical) {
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
    private static boolean spoiltNumber(String cell) {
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
