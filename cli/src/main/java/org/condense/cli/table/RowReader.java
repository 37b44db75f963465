package org.condense.cli.table;

import java.io.IOException;
import java.util.List;

/** The rows of a file, blank ones included. */
interface RowReader {
    /** The rows, other than comments, from which the layout is worked out. */
    int PREVIEW_ROWS = 300;
    int PREVIEW_CELLS = 300_000;

    /** Fills the cells with the next row, or returns false at the end. */
    boolean next(RowBuffer cells) throws IOException;

    /** Adds the first rows to the list, which keeps them if a later one is at fault. Returns true at the end. */
    default boolean preview(List<PreviewRow> lines) throws IOException {
        RowBuffer cells = new RowBuffer();
        int rows = 0;
        int size = 0;
        while (rows < PREVIEW_ROWS && size < PREVIEW_CELLS) {
            if (!next(cells)) {
                return true;
            }
            PreviewRow line = cells.snapshot();
            lines.add(line);
            rows += line.blank() || line.commented() ? 0 : 1;
            size += Math.max(4, cells.count());
        }
        return false;
    }
}
