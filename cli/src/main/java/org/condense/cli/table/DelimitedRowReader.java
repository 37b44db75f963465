package org.condense.cli.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.condense.bandwidth.UnusableDataException;

/** Reads rows whose fields are separated by one character and may be quoted. */
final class DelimitedRowReader extends CsvCallbackHandler<RowBuffer> implements RowReader {
    static final String BAD_QUOTE = "a quote is misplaced or not closed; put quotes only around a whole field, and "
        + "double any quote within it";

    private final Iterator<RowBuffer> rows;
    private final long linesBefore;
    private RowBuffer target;

    /** Spaces around quotes are allowed only if {@code padded}, as that takes the library's slower parser. */
    DelimitedRowReader(Reader reader, char delimiter, boolean padded, long firstLine) {
        this.linesBefore = firstLine - 1;
        this.rows = CsvReader.builder().fieldSeparator(delimiter).commentCharacter(delimiter == '#' ? '\0' : '#')
            .skipEmptyLines(false).extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE).allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(padded).maxBufferSize(2 * FileLimits.FIELD).build(this, reader).iterator();
    }

    static BadLineException badQuote(long line) {
        return new BadLineException(line, BAD_QUOTE);
    }

    @Override
    public boolean next(RowBuffer cells) throws IOException {
        target = cells;
        try {
            return rows.hasNext() && rows.next() != null;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadLineException || e.getCause() instanceof UnusableDataException) {
                throw (RuntimeException) e.getCause();
            }
            throw (e.getMessage() + e.getCause()).contains("buffer size") ? RowBuffer.longField(cells.line())
                : badQuote(cells.line());
        }
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return target.count();
    }

    @Override
    protected void beginRecord(long line) {
        target.begin(linesBefore + line);
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        target.add(buffer, offset, length, quoted);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("comments are recognised later, so none is expected here");
    }

    @Override
    protected void setEmpty() {
        target.add("");
    }

    @Override
    protected RowBuffer buildRecord() {
        return target;
    }
}
