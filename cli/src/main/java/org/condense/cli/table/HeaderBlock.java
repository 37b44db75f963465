package org.condense.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The adjacent rows, in comments or not, that describe the columns of a table. The names are in the row that has most
 * of the names that the user expects; failing that, in the row above the first units or types; failing that, in the
 * last row. The rows below the names give the units.
 */
final class HeaderBlock {
    /** Rows that are examined on each side of the one found: room for names, units, types and rules between them. */
    private static final int MOST_ROWS = 6;

    private final TablePreview preview;
    private final List<PreviewRow> lines;
    private final List<String> expected;
    private final List<HeaderRow> rows = new ArrayList<>();
    /** The names stand in the rows from {@code firstNames} to {@code lastNames}. */
    private int firstNames;
    private int lastNames;
    /** The index of the line after the block. */
    private int end;
    /** Whether the names are known for sure, so that any words between them and the data belong to the header. */
    private boolean certain;

    private HeaderBlock(TablePreview preview, int index, List<String> expected) {
        this.expected = expected;
        this.preview = preview;
        this.lines = preview.lines();
        rows.add(HeaderRow.of(lines.get(index), preview));
        end = index + 1;
    }

    /** The block whose names are in the line with this index, as the user said. */
    static HeaderBlock namedAt(TablePreview preview, int index) {
        HeaderBlock block = new HeaderBlock(preview, index, List.of());
        block.certain = true;
        block.extendDown();
        return block;
    }

    /** The block to which the line with this index belongs. */
    static HeaderBlock around(TablePreview preview, int index, List<String> expected) {
        HeaderBlock block = new HeaderBlock(preview, index, expected);
        block.extendUp(index);
        block.extendDown();
        if (block.rows.size() > 1) {
            block.chooseNames();
            block.extendDown();
        }
        return block;
    }

    /** How many of the expected names are among these. */
    static long matches(List<String> names, List<String> expected) {
        Set<String> keys = names.stream().map(ColumnNames::key).collect(Collectors.toSet());
        return expected.stream().filter(name -> !name.isEmpty() && keys.contains(ColumnNames.key(name))).count();
    }

    /** The names, with "" for a column that has none. */
    List<String> names() {
        return firstNames == lastNames ? rows.get(firstNames).fields()
            : IntStream.range(0, preview.width()).mapToObj(this::nameFromParts).toList();
    }

    List<HeaderRow> nameRows() {
        return rows.subList(firstNames, lastNames + 1);
    }

    /** The cells of the first row of known units, or else of the first other row that holds no types; or none. */
    List<String> units() {
        List<List<String>> below = rows.subList(lastNames + 1, rows.size()).stream().map(HeaderRow::cells)
            .filter(cells -> !cells.isEmpty() && !HeaderWords.types(cells)).toList();
        return below.stream().filter(HeaderWords::units).findFirst().orElse(below.isEmpty() ? List.of() : below.get(0))
            .stream().map(HeaderWords::bareUnit).toList();
    }

    /** The index of the first line after the block. */
    int end() {
        return end;
    }

    /** A name on several lines is the part that the user asked for, or else all its parts joined by spaces. */
    private String nameFromParts(int column) {
        List<String> parts = nameRows().stream().map(row -> row.cells().get(column)).filter(part -> !part.isEmpty())
            .toList();
        String whole = String.join(" ", parts);
        return Stream.concat(Stream.of(whole), parts.stream()).filter(name -> matches(List.of(name), expected) > 0)
            .findFirst().orElse(whole);
    }

    /** Takes in the rows above that fit the columns, up to a blank line or a row that does not. */
    private void extendUp(int index) {
        for (int i = index - 1; i >= Math.max(0, index - MOST_ROWS) && !lines.get(i).blank(); i--) {
            HeaderRow row = HeaderRow.of(lines.get(i), preview);
            if (!row.decoration()) {
                if (!row.mayName() && !(row.commented() && row.annotation())) {
                    return;
                }
                rows.add(0, row);
                firstNames = ++lastNames;
            }
        }
    }

    /** Takes in the rows below that cannot be data and that look like part of a header. */
    private void extendDown() {
        for (int i = end, last = Math.min(lines.size() - 1, end + MOST_ROWS); i < last; i++) {
            PreviewRow line = lines.get(i);
            RowRole role = preview.role(line);
            if (role == RowRole.RULE) {
                end = i + 1;
            } else if (role == RowRole.DATA || role == RowRole.SOME_DATA) {
                return;
            } else if (role != RowRole.BLANK) {
                HeaderRow row = HeaderRow.of(line, preview);
                if (!row.decoration() && continuesHeader(row)) {
                    rows.add(row);
                    end = i + 1;
                } else if (!row.commented()) {
                    return;
                }
            }
        }
    }

    private boolean continuesHeader(HeaderRow row) {
        if (row.commented()) {
            return !row.cells().isEmpty() && (row.annotation() || (row.aligned() && row.mayName()));
        }
        // Skipping a row of data would lose it, so the row must have words where values belong, and no values.
        if (preview.role(row.line()) != RowRole.TITLE && !preview.hasWordAmongValues(row.line())) {
            return false;
        }
        if (row.words().stream().anyMatch(word -> !HeaderWords.numericUnit(word) && CellType.of(word, null).value())
                || row.words().stream().noneMatch(word -> CellType.of(word, null) == CellType.WORD)) {
            return false;
        }
        boolean afterAnnotation = rows.size() > 1 && rows.get(rows.size() - 1).annotation();
        return (row.annotation() && (preview.spaced() || !row.cells().isEmpty()))
            || (row.mayName() && preview.width() > 1 && (row.aligned() || certain || afterAnnotation));
    }

    private void chooseNames() {
        chooseByLayout();
        chooseByExpectedNames();
        if (preview.width() == 1 && lastNames + 1 < rows.size() && !rows.get(lastNames + 1).annotation()
                && !rows.get(lastNames).commented()) {
            // In a single column, a word below the name is more likely a bad value than a unit.
            rows.subList(lastNames + 1, rows.size()).clear();
            end = lines.indexOf(rows.get(lastNames).line()) + 1;
        }
    }

    /** Takes the row above the first units or types, with the aligned rows that continue its names. */
    private void chooseByLayout() {
        // A comment above an ordinary row of names is more likely prose than a header.
        boolean inComments = rows.get(lastNames).commented();
        int chosen = lastNames;
        for (int i = rows.size() - 1; i > 0; i--) {
            HeaderRow above = rows.get(i - 1);
            boolean describesAbove = rows.get(i).annotation() && above.distinctCells() >= rows.get(i).distinctCells();
            if (above.mayName() && above.commented() == inComments && (describesAbove || singleName(above))) {
                chosen = Math.min(chosen, i - 1);
            }
        }
        firstNames = chosen;
        lastNames = chosen;
        while (firstNames > 0 && continuesNames(firstNames)) {
            firstNames--;
        }
        while (lastNames + 1 < rows.size() && continuesNames(lastNames + 1)) {
            lastNames++;
        }
    }

    private void chooseByExpectedNames() {
        long most = matches(names(), expected);
        for (int i = 0; i < rows.size(); i++) {
            long count = rows.get(i).mayName() ? matches(rows.get(i).cells(), expected) : 0;
            if (count > most && !contradicted(i)) {
                most = count;
                firstNames = i;
                lastNames = i;
                certain = true;
            }
        }
    }

    /** Whether the row is a single word above a single column, which makes it the name and not a title. */
    private boolean singleName(HeaderRow row) {
        return preview.width() == 1 && !row.commented() && !row.cells().get(0).contains(" ");
    }

    /** Whether this row and the one above hold two parts of the same names. */
    private boolean continuesNames(int index) {
        HeaderRow above = rows.get(index - 1);
        HeaderRow row = rows.get(index);
        return above.aligned() && row.aligned() && above.commented() == row.commented() && !row.annotation();
    }

    /** Whether a lower row mentions an expected name in another column, as when this row is a title with a comma. */
    private boolean contradicted(int index) {
        List<String> keys = rows.get(index).cells().stream().map(ColumnNames::key).toList();
        for (String name : expected) {
            String key = ColumnNames.key(name);
            for (HeaderRow row : rows.subList(index + 1, rows.size())) {
                for (int column = 0; keys.contains(key) && !row.annotation() && column < row.cells().size(); column++) {
                    if (column != keys.indexOf(key)
                            && (" " + ColumnNames.key(row.cells().get(column)) + " ").contains(" " + key + " ")) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
