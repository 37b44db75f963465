package org.condense.cli.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Where the rows of a table come from: a text file, or a sheet of a workbook. */
interface RowSource extends Closeable {
    /** What the first rows show. */
    TablePreview preview();

    /** The character between fields; 0 in a sheet. */
    char delimiter();

    /** Called once, for the rows from this line on. The parallel parser, if not null, may consume some first. */
    RowReader rowReader(long firstLine, ParallelRowParser parallel) throws IOException;

    /** How a message names a line. */
    String place(long line);

    /** Phrases to follow the file's name in notes. */
    List<String> remarks();
}
