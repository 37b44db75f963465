package org.condense.cli.table;

import java.util.BitSet;
import java.util.List;

/** One of the first rows of a file, kept to work out the layout. The parts are those of {@link RowBuffer}. */
record PreviewRow(long number, List<String> cells, int filled, boolean quotedStart, boolean commented, BitSet stored) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    String firstText() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    boolean blank() {
        return filled == 0;
    }
}
