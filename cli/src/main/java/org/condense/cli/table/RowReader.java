package org.condense.cli.table;

import java.io.IOException;
import java.util.List;

/** Reads the rows of a file one by one, including blank rows and comments. */
interface RowReader {
    /** The layout is worked out from this many rows, not counting comments: several times any usual preamble. */
    int PREVIEW_ROWS = 300;
    /** Ends the preview of a very wide table early, at about 20 MB of strings. */
    int PREVIEW_CELLS = 300_000;

    /** Fills the buffer with the next row, or returns false at the end. */
    boolean next(RowBuffer cells) throws IOException;

    /** The line that was read last, if the positions of its fields can matter; otherwise "". */
    default String lineText() {
        return "";
    }

    /** Adds the first rows to the list, where they stay if a later row is refused. Returns true if the file ended. */
    default boolean preview(List<PreviewRow> lines) throws IOException {
        RowBuffer cells = new RowBuffer();
        int rows = 0;
        int size = 0;
        while (rows < PREVIEW_ROWS && size < PREVIEW_CELLS) {
            if (!next(cells)) {
                return true;
            }
            PreviewRow line = cells.snapshot(lineText());
            lines.add(line);
            rows += line.ordinary() ? 1 : 0;
            // Even an empty row takes about as much memory as four cells.
            size += Math.max(4, cells.count());
        }
        return false;
    }
}
