package org.condense.cli.output;

import java.util.List;
import org.condense.bandwidth.Note;

/** Rows that are made while they are written, and only once. */
public interface RowStream extends Iterable<Fields> {
    /** A row with every column. */
    Fields columns();

    /** What there is to say, once the rows have been read. */
    List<Note> notes();
}
