package org.condense.cli.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.condense.cli.table.Shape.Role;

/** Where a table starts in its file, and what its columns are called. Whatever is passed over is noted. */
final class Layout {
    private static final Set<String> ROW_NAMES = Set.of("", "#", "rownames", "row.names", "unnamed: 0", "...1");
    private static final String UNIT = "(?i)|[(\\[].*[)\\]]|:?[-=]+:?|%|°.?|deg\\w*|units?|[kmcµn]?[msgwvalj]|h|hz|kwh"
        + "|min(s|utes?)?|sec(s|onds?)?|hours?|days?|years?|[km]?pa|hpa|[a-z]{1,4}/[a-z]{1,3}[2²]?|mph|usd|eur|[$€£]"
        + "|deg [cf]|pp[mb]|rpm|kn|m?bar|psi|db|lux|volts?|[wm]/m\\^2";
    private static final int MOST_UNIT_ROWS = 2;

    private final Shape shape;
    private final List<Line> lines;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Line> rows;
    private final Kind[] kinds;
    private int header = -1;
    private int start;

    /** The expected names are those of the file that this one follows, if any. */
    Layout(Origin origin, ReadOptions options, List<String> expected) {
        this.shape = origin.shape();
        this.lines = shape.lines();
        Boolean hasHeader = options.header();
        if (hasHeader == null) {
            detect(expected);
        } else if (options.headerLine() > 0 && !lines.isEmpty() && !lines.get(0).blank()) {
            header = 0;
            start = 1;
        } else {
            start = next(0);
            if (hasHeader) {
                header = start > 0 && lines.get(0).hashed() && !namesAt(start) ? commentedHeader(start) : -1;
                header = header < 0 ? start : header;
                start = header + 1;
            }
        }
        if (header >= 0 && header < lines.size()) {
            skipUnits(hasHeader != null);
        }
        List<Line> below = lines.subList(Math.min(start, lines.size()), lines.size());
        List<Line> plain = below.stream().filter(line -> !line.blank() && !line.hashed()).toList();
        rows = plain.isEmpty() ? below.stream().filter(line -> !line.blank()).toList() : plain;
        name(origin.delimiter() == ',');
        kinds = new Kind[names.size()];
    }

    /** The names as the file has them; "" where it has none. */
    List<String> names() {
        return names;
    }

    boolean named() {
        return header >= 0;
    }

    /** The first rows of data. */
    List<Line> rows() {
        return rows;
    }

    /** The number of the line at which the data start. */
    long firstLine() {
        return start < lines.size() ? lines.get(start).number() : lines.get(lines.size() - 1).number() + 1;
    }

    /** Phrases to follow the file's name in notes. */
    List<String> remarks() {
        return remarks;
    }

    Shape shape() {
        return shape;
    }

    Kind kind(int column) {
        if (kinds[column] == null) {
            kinds[column] = shape.kind(column, rows);
        }
        return kinds[column];
    }

    /** Whether the first column only labels the rows, as R and pandas write it. */
    boolean rowNames() {
        return named() && names.size() > 1 && ROW_NAMES.contains(names.get(0).toLowerCase(Locale.ROOT))
            && rows.stream().allMatch(row -> whole(row.cell(0)));
    }

    /** The number of a line above the data that has this cell, or 0. */
    long lineAboveWith(String name) {
        return lines.stream().limit(named() ? start : start + 1L)
            .filter(line -> line.cells().stream().anyMatch(name::equalsIgnoreCase))
            .mapToLong(Line::number).findFirst().orElse(0);
    }

    private void detect(List<String> expected) {
        header = shape.header();
        int first = next(0);
        if (first < lines.size() && !expected.isEmpty() && lines.get(first).cells().equals(expected)) {
            header = first;
        } else if (shape.firstData() < 0) {
            header = first;
            while (header < lines.size() - 1 && lines.get(header).cells().size() < shape.width()) {
                header = next(header + 1);
            }
        } else if (header > 0 && namesAt(header - 1) && (units(lines.get(header)) || loneName(header - 1))) {
            header--;
        } else if (header < 0) {
            findStartWithoutNames(expected.isEmpty());
        }
        start = header < 0 ? start : header + 1;
        List<Line> above = lines.subList(0, Math.min(lines.size(), header < 0 ? start : header)).stream()
            .filter(line -> !line.blank() && !line.hashed()).toList();
        if (!above.isEmpty()) {
            remarks.add("has " + (above.size() == 1 ? "a line" : above.size() + " lines") + " above the table, from "
                + Fault.quote(above.get(0).firstText()) + " on, taken as a title; --skip and --header say otherwise");
        }
        if (header < 0) {
            remarks.add("has no header, so its columns go by number; --header says otherwise");
        }
    }

    /** One word above a single column names it, so that a word below it is a stray one and not the header. */
    private boolean loneName(int index) {
        return shape.width() == 1 && !lines.get(index).cell(0).contains(" ");
    }

    private void findStartWithoutNames(boolean firstFile) {
        start = shape.firstData();
        for (int i = start - 1; i >= 0; i--) {
            Role role = shape.role(lines.get(i));
            if (role == Role.TITLE || (role == Role.MIXED && lines.get(i + 1).blank())) {
                break;
            }
            start = role == Role.BLANK || role == Role.COMMENT ? start : i;
        }
        Line first = lines.get(start);
        if (numberedNames(first)) {
            header = start;
        } else if (firstFile && mayCountColumns(first)) {
            throw new Fault(first.number(), "the row " + Fault.quote(String.join(" | ", first.cells()))
                + " is ambiguous, as it may be data or the names that pandas gives to columns; give --header yes or "
                + "--header no");
        } else if (shape.role(first) == Role.MIXED) {
            throw new Fault(first.number(), "the row " + Fault.quote(String.join(" | ", first.cells()))
                + " has both words and numbers, so it is ambiguous whether it holds names or data; give --header yes, "
                + "--header no or --skip " + first.number());
        } else if (start > 0 && !shape.spaced() && lines.get(start - 1).filled() > 1
                && !lines.get(start - 1).hashed()) {
            // Too few names are still names: rows that unquoted commas have widened must not pass for a wider table.
            header = start - 1;
        } else {
            header = commentedHeader(start);
        }
    }

    /** Whether a row with numbers names the columns all the same: by years, or by 0, 1, ... as pandas does. */
    private boolean numberedNames(Line line) {
        List<Line> below = lines.subList(start + 1, lines.size());
        int years = 0;
        boolean counted = line.cell(0).isEmpty() && !below.isEmpty() && counts(line, 1) && (line.filled() > 2
            || below.get(0).cell(0).equals("0") || Kind.of(below.get(0).cell(0), null) != Kind.NUMBER);
        for (int k = 0; k < line.filled(); k++) {
            int column = k;
            if (year(line.cell(k)) && below.stream().noneMatch(row -> year(row.cell(column)))) {
                years++;
            } else if (Kind.of(line.cell(k), null).value()) {
                years = Integer.MIN_VALUE;
            }
        }
        return counted || (below.size() > 2 && years >= (shape.role(line) == Role.MIXED ? 1 : 2));
    }

    /** Whether the row is 0, 1, ... above rows with no whole number, as pandas writes it without an index. */
    private boolean mayCountColumns(Line line) {
        List<Line> below = lines.subList(start + 1, lines.size());
        return !shape.spaced() && counts(line, 0) && below.size() > 4
            && below.stream().flatMap(row -> row.cells().stream()).noneMatch(Layout::whole);
    }

    private static boolean counts(Line line, int from) {
        return line.filled() > from
            && IntStream.range(from, line.filled()).allMatch(k -> line.cell(k).equals(Integer.toString(k - from)));
    }

    /** The last comment above the data, if it has a name for each column, as NumPy writes it; or −1. */
    private int commentedHeader(int data) {
        if (data == 0 || !lines.get(data - 1).hashed()) {
            return -1;
        }
        List<String> cells = uncommented(lines.get(data - 1));
        boolean fits = cells.size() == shape.width()
            || (!shape.spaced() && data < lines.size() && cells.size() == lines.get(data).cells().size());
        return fits && cells.stream().noneMatch(cell -> Kind.of(cell, null).value()) ? data - 1 : -1;
    }

    private List<String> uncommented(Line line) {
        List<String> cells = new ArrayList<>(line.cells().subList(0, line.filled()));
        if (line.hashed() && !line.cell(0).equals("#")) {
            cells.set(0, line.cell(0).substring(1).strip());
        } else if (line.hashed() && shape.spaced() && cells.size() != shape.width()) {
            cells.remove(0);
        }
        return cells;
    }

    /** Below names that the user pointed out, or below known units, any row of words describes the columns. */
    private void skipUnits(boolean told) {
        while (start < lines.size() - 1 && start <= header + MOST_UNIT_ROWS && (units(lines.get(start))
                || ((told || start > header + 1) && shape.width() > 1 && words(lines.get(start))))) {
            remarks.add("has units or a rule in line " + lines.get(start).number() + ", which was passed over");
            start++;
        }
    }

    /** Campbell's loggers start their units with TS and RN, and psql draws a rule that has no delimiter. */
    private boolean units(Line line) {
        return (words(line) && line.cells().stream().allMatch(cell -> cell.matches(UNIT)))
            || (line.cell(0).equals("TS") && line.cell(1).equals("RN"))
            || (line.filled() == 1 && line.cell(0).matches("-++(\\+-++)++"));
    }

    private boolean words(Line line) {
        return shape.role(line) == Role.NAMES || shape.role(line) == Role.SOME_NAMES;
    }

    private void name(boolean commas) {
        int filled = rows.stream().mapToInt(Line::filled).max().orElse(0);
        if (header >= 0 && header < lines.size()) {
            Line line = lines.get(header);
            names.addAll(uncommented(line));
            if (line.cells().size() == shape.width() - 1 && names.size() == shape.width() - 1 && labelsRows(commas)) {
                names.add(0, "");
                remarks.add("has one name fewer than columns, so the first column was taken as the names of the rows");
            }
            filled = line.hashed() ? 0 : Math.min(filled, line.cells().size());
        } else {
            filled = Math.min(filled, Math.max(shape.width(), rows.isEmpty() ? 0 : rows.get(0).cells().size()));
        }
        while (names.size() < filled) {
            names.add("");
        }
    }

    /** Whether the first column has distinct labels: quoted ones, words, or (not before a comma) rising numbers. */
    private boolean labelsRows(boolean commas) {
        Set<String> seen = new HashSet<>();
        long last = -1;
        for (Line row : rows) {
            String cell = row.cell(0);
            boolean rising = !commas && whole(cell) && Long.parseLong(cell) > last;
            last = rising ? Long.parseLong(cell) : last;
            if (!seen.add(cell) || row.cells().size() < shape.width()
                    || !(row.quotedStart() || rising || Kind.of(cell, null) == Kind.WORD)) {
                return false;
            }
        }
        return true;
    }

    private boolean namesAt(int index) {
        return index < lines.size() && shape.role(lines.get(index)) == Role.NAMES;
    }

    /** The first index from this one on of a line that is neither blank nor a comment. */
    private int next(int from) {
        int index = from;
        while (index < lines.size() && (lines.get(index).blank() || lines.get(index).hashed())) {
            index++;
        }
        return index;
    }

    private static boolean year(String cell) {
        return cell.length() == 4 && whole(cell) && (cell.startsWith("19") || cell.startsWith("20"));
    }

    private static boolean whole(String cell) {
        return !cell.isEmpty() && cell.length() < 18 && cell.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
