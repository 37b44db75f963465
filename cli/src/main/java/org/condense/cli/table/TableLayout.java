package org.condense.cli.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.condense.cli.table.TablePreview.RowRole;

/** Where a table starts in its file, and what its columns are called. Whatever is passed over is noted. */
final class TableLayout {
    private static final Set<String> ROW_NAMES = Set.of("", "#", "rownames", "row.names", "unnamed: 0", "...1");
    private static final String UNIT = "(?i)|[(\\[].*[)\\]]|:?[-=]+:?|%|°.?|deg\\w*|units?|[kmcµn]?[msgwvalj]|h|hz|kwh"
        + "|min(s|utes?)?|sec(s|onds?)?|hours?|days?|years?|[km]?pa|hpa|[a-z]{1,4}/[a-z]{1,3}[2²]?|mph|usd|eur|[$€£]"
        + "|deg [cf]|pp[mb]|rpm|kn|m?bar|psi|db|lux|volts?|[wm]/m\\^2";
    private static final int MOST_UNIT_ROWS = 2;

    private final TablePreview preview;
    private final List<PreviewRow> lines;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<PreviewRow> rows;
    private final CellType[] types;
    private int header = -1;
    private int start;

    /** The expected names are those of the file that this one follows, if any. */
    TableLayout(RowSource source, ReadOptions options, List<String> expected) {
        this.preview = source.preview();
        this.lines = preview.lines();
        Boolean hasHeader = options.header();
        if (hasHeader == null) {
            detect(expected);
        } else if (options.headerLine() > 0 && !lines.isEmpty() && !lines.get(0).blank()) {
            header = 0;
            start = 1;
        } else {
            start = next(0);
            if (hasHeader) {
                header = start > 0 && lines.get(0).commented() && !namesAt(start) ? commentedHeader(start) : -1;
                header = header < 0 ? start : header;
                start = header + 1;
            }
        }
        if (header >= 0 && header < lines.size()) {
            skipUnits(hasHeader != null);
        }
        List<PreviewRow> below = lines.subList(Math.min(start, lines.size()), lines.size());
        List<PreviewRow> plain = below.stream().filter(line -> !line.blank() && !line.commented()).toList();
        rows = plain.isEmpty() ? below.stream().filter(line -> !line.blank()).toList() : plain;
        name(source.delimiter() == ',');
        types = new CellType[names.size()];
    }

    /** The names as the file has them; "" where it has none. */
    List<String> names() {
        return names;
    }

    boolean named() {
        return header >= 0;
    }

    /** The first rows of data. */
    List<PreviewRow> rows() {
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

    TablePreview preview() {
        return preview;
    }

    CellType type(int column) {
        if (types[column] == null) {
            types[column] = preview.type(column, rows);
        }
        return types[column];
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
            .mapToLong(PreviewRow::number).findFirst().orElse(0);
    }

    private void detect(List<String> expected) {
        header = preview.header();
        int first = next(0);
        if (first < lines.size() && !expected.isEmpty() && lines.get(first).cells().equals(expected)) {
            header = first;
        } else if (preview.firstData() < 0) {
            header = first;
            while (header < lines.size() - 1 && lines.get(header).cells().size() < preview.width()) {
                header = next(header + 1);
            }
        } else if (header > 0 && namesAt(header - 1) && (units(lines.get(header)) || loneName(header - 1))) {
            header--;
        } else if (header < 0) {
            findStartWithoutNames(expected.isEmpty());
        }
        start = header < 0 ? start : header + 1;
        List<PreviewRow> above = lines.subList(0, Math.min(lines.size(), header < 0 ? start : header)).stream()
            .filter(line -> !line.blank() && !line.commented()).toList();
        if (!above.isEmpty()) {
            remarks.add("has " + (above.size() == 1 ? "a line" : above.size() + " lines") + " above the table, from "
                + Excerpt.quote(above.get(0).firstText()) + " on, taken as a title; --skip and --header say otherwise");
        }
        if (header < 0) {
            remarks.add("has no header, so its columns go by number; --header says otherwise");
        }
    }

    /** One word above a single column names it, so that a word below it is a stray one and not the header. */
    private boolean loneName(int index) {
        return preview.width() == 1 && !lines.get(index).cell(0).contains(" ");
    }

    private void findStartWithoutNames(boolean firstFile) {
        start = preview.firstData();
        for (int i = start - 1; i >= 0; i--) {
            RowRole role = preview.role(lines.get(i));
            if (role == RowRole.TITLE || (role == RowRole.MIXED && lines.get(i + 1).blank())) {
                break;
            }
            start = role == RowRole.BLANK || role == RowRole.COMMENT ? start : i;
        }
        PreviewRow first = lines.get(start);
        if (numberedNames(first)) {
            header = start;
        } else if (firstFile && mayCountColumns(first)) {
            throw new BadLineException(first.number(), "the row " + Excerpt.quote(String.join(" | ", first.cells()))
                + " is ambiguous, as it may be data or the names that pandas gives to columns; give --header yes or "
                + "--header no");
        } else if (preview.role(first) == RowRole.MIXED) {
            throw new BadLineException(first.number(), "the row " + Excerpt.quote(String.join(" | ", first.cells()))
                + " has both words and numbers, so it is ambiguous whether it holds names or data; give --header yes, "
                + "--header no or --skip " + first.number());
        } else if (start > 0 && !preview.spaced() && lines.get(start - 1).filled() > 1
                && !lines.get(start - 1).commented()) {
            // Too few names are still names: rows that unquoted commas have widened must not pass for a wider table.
            header = start - 1;
        } else {
            header = commentedHeader(start);
        }
    }

    /** Whether a row with numbers names the columns all the same: by years, or by 0, 1, ... as pandas does. */
    private boolean numberedNames(PreviewRow line) {
        List<PreviewRow> below = lines.subList(start + 1, lines.size());
        int years = 0;
        boolean counted = line.cell(0).isEmpty() && !below.isEmpty() && counts(line, 1) && (line.filled() > 2
            || below.get(0).cell(0).equals("0") || CellType.of(below.get(0).cell(0), null) != CellType.NUMBER);
        for (int k = 0; k < line.filled(); k++) {
            int column = k;
            if (year(line.cell(k)) && below.stream().noneMatch(row -> year(row.cell(column)))) {
                years++;
            } else if (CellType.of(line.cell(k), null).value()) {
                years = Integer.MIN_VALUE;
            }
        }
        return counted || (below.size() > 2 && years >= (preview.role(line) == RowRole.MIXED ? 1 : 2));
    }

    /** Whether the row is 0, 1, ... above rows with no whole number, as pandas writes it without an index. */
    private boolean mayCountColumns(PreviewRow line) {
        List<PreviewRow> below = lines.subList(start + 1, lines.size());
        return !preview.spaced() && counts(line, 0) && below.size() > 4
            && below.stream().flatMap(row -> row.cells().stream()).noneMatch(TableLayout::whole);
    }

    private static boolean counts(PreviewRow line, int from) {
        return line.filled() > from
            && IntStream.range(from, line.filled()).allMatch(k -> line.cell(k).equals(Integer.toString(k - from)));
    }

    /** The last comment above the data, if it has a name for each column, as NumPy writes it; or −1. */
    private int commentedHeader(int data) {
        if (data == 0 || !lines.get(data - 1).commented()) {
            return -1;
        }
        List<String> cells = uncommented(lines.get(data - 1));
        boolean fits = cells.size() == preview.width()
            || (!preview.spaced() && data < lines.size() && cells.size() == lines.get(data).cells().size());
        return fits && cells.stream().noneMatch(cell -> CellType.of(cell, null).value()) ? data - 1 : -1;
    }

    private List<String> uncommented(PreviewRow line) {
        List<String> cells = new ArrayList<>(line.cells().subList(0, line.filled()));
        if (line.commented() && !line.cell(0).equals("#")) {
            cells.set(0, line.cell(0).substring(1).strip());
        } else if (line.commented() && preview.spaced() && cells.size() != preview.width()) {
            cells.remove(0);
        }
        return cells;
    }

    /** Below names that the user pointed out, or below known units, any row of words describes the columns. */
    private void skipUnits(boolean told) {
        while (start < lines.size() - 1 && start <= header + MOST_UNIT_ROWS && (units(lines.get(start))
                || ((told || start > header + 1) && preview.width() > 1 && words(lines.get(start))))) {
            remarks.add("has units or a rule in line " + lines.get(start).number() + ", which was passed over");
            start++;
        }
    }

    /** Campbell's loggers start their units with TS and RN, and psql draws a rule that has no delimiter. */
    private boolean units(PreviewRow line) {
        return (words(line) && line.cells().stream().allMatch(cell -> cell.matches(UNIT)))
            || (line.cell(0).equals("TS") && line.cell(1).equals("RN"))
            || (line.filled() == 1 && line.cell(0).matches("-++(\\+-++)++"));
    }

    private boolean words(PreviewRow line) {
        return preview.role(line) == RowRole.NAMES || preview.role(line) == RowRole.SOME_NAMES;
    }

    private void name(boolean commas) {
        int filled = rows.stream().mapToInt(PreviewRow::filled).max().orElse(0);
        if (header >= 0 && header < lines.size()) {
            PreviewRow line = lines.get(header);
            names.addAll(uncommented(line));
            if (line.cells().size() == preview.width() - 1 && names.size() == preview.width() - 1
                    && labelsRows(commas)) {
                names.add(0, "");
                remarks.add("has one name fewer than columns, so the first column was taken as the names of the rows");
            }
            filled = line.commented() ? 0 : Math.min(filled, line.cells().size());
        } else {
            filled = Math.min(filled, Math.max(preview.width(), rows.isEmpty() ? 0 : rows.get(0).cells().size()));
        }
        while (names.size() < filled) {
            names.add("");
        }
    }

    /** Whether the first column has distinct labels: quoted ones, words, or (not before a comma) rising numbers. */
    private boolean labelsRows(boolean commas) {
        Set<String> seen = new HashSet<>();
        long last = -1;
        for (PreviewRow row : rows) {
            String cell = row.cell(0);
            boolean rising = !commas && whole(cell) && Long.parseLong(cell) > last;
            last = rising ? Long.parseLong(cell) : last;
            if (!seen.add(cell) || row.cells().size() < preview.width()
                    || !(row.quotedStart() || rising || CellType.of(cell, null) == CellType.WORD)) {
                return false;
            }
        }
        return true;
    }

    private boolean namesAt(int index) {
        return index < lines.size() && preview.role(lines.get(index)) == RowRole.NAMES;
    }

    /** The first index from this one on of a line that is neither blank nor a comment. */
    private int next(int from) {
        int index = from;
        while (index < lines.size() && (lines.get(index).blank() || lines.get(index).commented())) {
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
