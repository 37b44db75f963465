package org.condense.cli.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the data of a table start, and the names and units of its columns. They are found from the data upwards: the
 * {@link TablePreview} finds the data, this class finds a row above them that fits the columns, and the
 * {@link HeaderBlock} around that row tells names from units. Whatever is passed over is noted.
 */
final class TableLayout {
    /** What R, readr and pandas call a first column that only labels the rows. */
    private static final Set<String> ROW_NAMES = Set.of("", "#", "rownames", "row.names", "unnamed: 0", "...1");

    private final TablePreview preview;
    private final List<PreviewRow> lines;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<PreviewRow> rows;
    private final CellType[] types;
    /** Null if the table has no header. */
    private final HeaderBlock header;
    private int start;

    /** The expected names are those that the user typed, or for a second file those of the first. */
    TableLayout(RowSource source, ReadOptions options, List<String> expected, boolean second) {
        this.preview = source.preview();
        this.lines = preview.lines();
        header = options.header() == null ? detect(expected, second) : asTold(options, expected);
        start = header == null ? start : Math.max(start, header.end());
        List<PreviewRow> below = lines.subList(Math.min(start, lines.size()), lines.size());
        List<PreviewRow> ordinary = below.stream().filter(PreviewRow::ordinary).toList();
        rows = ordinary.isEmpty() ? below.stream().filter(line -> !line.blank()).toList() : ordinary;
        nameColumns(source.delimiter() == ',');
        types = new CellType[names.size()];
        if (options.header() == null) {
            noteTitle();
        }
        if (header != null) {
            noteHeader(options.header() == null);
        }
    }

    /** The names as the file has them; "" where it has none. */
    List<String> names() {
        return names;
    }

    /** The unit that the header gives for a column, or "". */
    String unit(int column) {
        return column < units.size() ? units.get(column) : "";
    }

    boolean named() {
        return header != null;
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

    /** The number of a line above the data that would give a column this name if it were the header, or 0. */
    long lineAboveWith(String name) {
        return lines.stream().limit(named() ? start : start + 1L).map(line -> HeaderRow.of(line, preview))
            .filter(row -> HeaderBlock.matches(row.commented() || preview.spaced() ? row.cells() : row.words(),
                List.of(name)) > 0)
            .mapToLong(row -> row.line().number()).findFirst().orElse(0);
    }

    private HeaderBlock asTold(ReadOptions options, List<String> expected) {
        if (options.headerLine() > 0 && !lines.isEmpty() && !lines.get(0).blank()) {
            return HeaderBlock.namedAt(preview, 0);
        }
        start = nextOrdinary(0);
        if (!options.header() || start == lines.size()) {
            return null;
        }
        HeaderBlock above = preview.role(lines.get(start)) == RowRole.NAMES ? null : headerAbove(expected);
        return above != null ? above : HeaderBlock.namedAt(preview, start);
    }

    private HeaderBlock detect(List<String> expected, boolean second) {
        int first = nextOrdinary(0);
        if (second && first < lines.size() && lines.get(first).cells().equals(expected)) {
            return HeaderBlock.around(preview, first, expected);
        }
        if (preview.firstData() < 0) {
            // A table of words only: its first full row names the columns.
            while (first < lines.size() - 1 && lines.get(first).cells().size() < preview.width()) {
                first = nextOrdinary(first + 1);
            }
            start = first;
            return first < lines.size() ? HeaderBlock.around(preview, first, expected) : null;
        }
        return preview.wordRow() >= 0 ? HeaderBlock.around(preview, preview.wordRow(), expected)
            : detectWithoutWordRow(expected, second);
    }

    /** The header may still be in comments, have numbers for names, or have another number of fields than the data. */
    private HeaderBlock detectWithoutWordRow(List<String> expected, boolean second) {
        start = preview.firstData();
        for (int i = start - 1; i >= 0; i--) {
            RowRole role = preview.role(lines.get(i));
            if (role == RowRole.TITLE || role == RowRole.RULE || (role == RowRole.MIXED && lines.get(i + 1).blank())) {
                break;
            }
            start = role == RowRole.BLANK || role == RowRole.COMMENT ? start : i;
        }
        PreviewRow first = lines.get(start);
        String row = "the row " + Excerpt.quote(String.join(" | ", first.cells()));
        if (numberedNames(first)) {
            return HeaderBlock.around(preview, start, expected);
        }
        if (!second && mayCountColumns(first)) {
            throw new BadLineException(first.number(), row + " is ambiguous, as it may be data or the names that "
                + "pandas gives to columns; give --header yes or --header no");
        }
        if (preview.role(first) == RowRole.MIXED) {
            throw new BadLineException(first.number(), row + " has both words and numbers, so it is ambiguous whether "
                + "it holds names or data; give --header yes, --header no or --skip " + first.number());
        }
        if (start > 0 && !preview.spaced() && preview.role(lines.get(start - 1)) == RowRole.TITLE
                && lines.get(start - 1).filled() > 1) {
            // Too few names are still names: rows that unquoted commas have widened must not pass for a wider table.
            return HeaderBlock.around(preview, start - 1, expected);
        }
        return headerAbove(expected);
    }

    /** The header at the row just above the data if that fits the columns, or at a comment with expected names. */
    private HeaderBlock headerAbove(List<String> expected) {
        int found = -1;
        long most = 0;
        boolean adjacent = true;
        for (int i = start - 1; i >= 0 && (adjacent || !expected.isEmpty()); i--) {
            HeaderRow row = HeaderRow.of(lines.get(i), preview);
            if (row.decoration()) {
                continue;
            }
            if (row.mayName() && (row.commented() || (adjacent && row.aligned()))) {
                long count = HeaderBlock.matches(row.cells(), expected);
                if (adjacent || count > most) {
                    found = i;
                    most = count;
                }
                adjacent = false;
            }
            adjacent &= row.annotation();
        }
        return found < 0 ? null : HeaderBlock.around(preview, found, expected);
    }

    /** Whether a row with numbers names the columns all the same: by years, or by 0, 1, ... as pandas does. */
    private boolean numberedNames(PreviewRow line) {
        List<PreviewRow> below = lines.subList(start + 1, lines.size());
        int years = 0;
        boolean counted = line.cell(0).isEmpty() && !below.isEmpty() && countsFrom(line, 1) && (line.filled() > 2
            || below.get(0).cell(0).equals("0") || CellType.of(below.get(0).cell(0), null) != CellType.NUMBER);
        for (int k = 0; k < line.filled(); k++) {
            int column = k;
            if (year(line.cell(k)) && below.stream().noneMatch(row -> year(row.cell(column)))) {
                years++;
            } else if (CellType.of(line.cell(k), null).value()) {
                return counted;
            }
        }
        return counted || (below.size() > 2 && years >= (preview.role(line) == RowRole.MIXED ? 1 : 2));
    }

    /** Whether the row is 0, 1, ... above rows with no whole number, as pandas writes it without an index. */
    private boolean mayCountColumns(PreviewRow line) {
        List<PreviewRow> below = lines.subList(start + 1, lines.size());
        return !preview.spaced() && countsFrom(line, 0) && below.size() > 4
            && below.stream().flatMap(row -> row.cells().stream()).noneMatch(TableLayout::whole);
    }

    private void nameColumns(boolean commas) {
        int filled = rows.stream().mapToInt(PreviewRow::filled).max().orElse(0);
        if (header != null) {
            names.addAll(header.names());
            units.addAll(header.units());
            HeaderRow row = header.nameRows().get(0);
            if (!row.commented() && row.line().cells().size() == preview.width() - 1
                    && names.size() == preview.width() - 1 && labelsRows(commas)) {
                units.add(units.size() == names.size() ? 0 : units.size(), "");
                names.add(0, "");
                remarks.add("has one name fewer than columns, so the first column was taken as the names of the rows");
            }
            filled = row.commented() || row.aligned() ? 0 : Math.min(filled, row.line().cells().size());
        } else {
            int first = rows.isEmpty() || preview.spaced() ? 0 : rows.get(0).cells().size();
            filled = Math.min(filled, Math.max(preview.width(), first));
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

    private void noteTitle() {
        long top = header != null ? header.nameRows().get(0).line().number() : lines.isEmpty() ? 0 : firstLine();
        List<PreviewRow> above = lines.stream()
            .filter(line -> line.number() < top && line.ordinary() && !HeaderWords.rule(line.cells())).toList();
        if (!above.isEmpty()) {
            remarks.add(0, "has " + (above.size() == 1 ? "a line" : above.size() + " lines") + " above the table, from "
                + Excerpt.quote(above.get(0).firstText()) + " on, taken as a title; --skip and --header say otherwise");
        }
        if (header == null) {
            remarks.add("has no header, so its columns go by number; --header says otherwise");
        }
    }

    private void noteHeader(boolean detected) {
        List<PreviewRow> named = header.nameRows().stream().map(HeaderRow::line).toList();
        long last = named.get(named.size() - 1).number();
        boolean amongComments = named.get(0).commented() && lines.stream().limit(start)
            .filter(line -> line.commented() && !named.contains(line)).map(line -> HeaderRow.of(line, preview))
            .anyMatch(row -> !row.decoration() && !row.annotation());
        if (detected && (named.size() > 1 || amongComments)) {
            remarks.add("was read with the names in " + lineNumbers(named) + " ("
                + Excerpt.list(new ColumnNames("", this).names()) + "); --header says otherwise");
        }
        List<PreviewRow> passed = lines.stream().limit(header.end())
            .filter(line -> line.number() > last && line.ordinary()).toList();
        if (!passed.isEmpty()) {
            remarks.add("has units, types or a rule in " + lineNumbers(passed) + ", which "
                + (passed.size() == 1 ? "was" : "were") + " passed over");
        }
    }

    /** The first index from this one on of a line that is neither blank nor a comment. */
    private int nextOrdinary(int from) {
        int index = from;
        while (index < lines.size() && !lines.get(index).ordinary()) {
            index++;
        }
        return index;
    }

    private static String lineNumbers(List<PreviewRow> some) {
        return some.stream().map(line -> Long.toString(line.number()))
            .collect(Collectors.joining(" and ", some.size() == 1 ? "line " : "lines ", ""));
    }

    /** Whether the cells are 0, 1, ... from this column on. */
    private static boolean countsFrom(PreviewRow line, int from) {
        return line.filled() > from
            && IntStream.range(from, line.filled()).allMatch(k -> line.cell(k).equals(Integer.toString(k - from)));
    }

    /** Whether the cell is a year from 1900 to 2099. It may have a flag, as in 2020p. */
    private static boolean year(String cell) {
        return (cell.startsWith("19") || cell.startsWith("20")) && cell.matches("\\d{4}(?![.,])\\D{0,4}");
    }

    /** Whether the cell is a whole number that fits a long. */
    private static boolean whole(String cell) {
        return !cell.isEmpty() && cell.length() < 18 && cell.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
