package org.condense.cli.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Where the rows of a table come from: text, or a sheet. */
interface RowSource extends Closeable {
    /** What the first rows show. */
    TablePreview preview();

    /** The character between fields; 0 in a sheet. */
    char delimiter();

    /** The rows from the given line on. It is called once. The plain rows, if not null, may take some first. */
    RowReader rowReader(long firstLine, ParallelRowParser plain) throws IOException;

    /** How a message names a line. */
    String place(long line);

    /** Phrases to follow the file's name in notes. */
    List<String> remarks();
}
