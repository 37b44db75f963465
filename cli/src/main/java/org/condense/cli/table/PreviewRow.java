package org.condense.cli.table;

import java.util.BitSet;
import java.util.List;

/**
 * One of the first rows of a file, kept to work out the layout. Most parts are copied from a {@link RowBuffer}.
 *
 * @param text the whole line if its fields are separated by spaces, and otherwise ""
 */
record PreviewRow(long number, List<String> cells, int filled, boolean quotedStart, boolean commented, BitSet stored,
        String text) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    String firstText() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    boolean blank() {
        return filled == 0;
    }

    /** Whether the row is neither blank nor a comment. */
    boolean ordinary() {
        return !blank() && !commented;
    }
}
