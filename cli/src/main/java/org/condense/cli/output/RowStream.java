package org.condense.cli.output;

import java.util.List;
import org.condense.bandwidth.Note;

/** Rows that are computed while they are written. They can be iterated only once. */
public interface RowStream extends Iterable<Fields> {
    /** A row with every column. */
    Fields columns();

    /** The notes on the rows, available after the iteration. */
    List<Note> notes();
}
