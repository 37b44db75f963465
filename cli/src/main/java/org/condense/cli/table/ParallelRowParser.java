package org.condense.cli.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;

/**
 * Reads a large file quickly, by parsing chunks of bytes on several threads for as long as every row is plain (see
 * {@link ChunkParser}). From the first other row on, the general reader takes over; both give the same values.
 */
final class ParallelRowParser {
    /** Small enough for a core's cache, and large enough to outweigh the cost of a task. */
    private static final int CHUNK_BYTES = 1 << 17;
    /** Chunks parsed at once: one for each core of a usual machine. */
    private static final int CHUNKS = 16;
    /** The bytes at the end that are always left, so that a row of totals is seen by the general reader. */
    private static final int TAIL = 1 << 10;

    private final List<ColumnReader> columns;
    private final int[] required;
    private final int[] slots;
    private final LineNumbers lines;
    private final MissingValues missing;
    private final Execution execution;
    private long line;

    /** Each field has a slot: the index of its column among those read, or −1. */
    ParallelRowParser(List<ColumnReader> columns, List<ColumnRequest.Wanted> wanted, int[] slots, LineNumbers lines,
            MissingValues missing, Execution execution) {
        this.columns = columns;
        this.required = IntStream.range(0, wanted.size()).filter(k -> !wanted.get(k).optional()).toArray();
        this.slots = slots;
        this.lines = lines;
        this.missing = missing;
        this.execution = execution;
    }

    /** Adds the plain rows at the start of the stream to the columns, and returns the rest. */
    InputStream read(InputStream in, char delimiter, long firstLine) throws IOException {
        line = firstLine;
        byte[] marks = new byte[columns.size()];
        for (int k = 0; k < marks.length; k++) {
            Convention convention = columns.get(k).convention();
            marks[k] = (byte) (convention == null ? '0' : convention == Convention.FIRST ? '.' : ',');
            if (marks[k] == delimiter) {
                return in;
            }
        }
        ChunkParser[] chunks = new ChunkParser[CHUNKS];
        Arrays.setAll(chunks, k -> new ChunkParser(delimiter, slots, marks, missing));
        byte[] bytes = new byte[CHUNK_BYTES * CHUNKS];
        int length = 0;
        while (true) {
            length += in.readNBytes(bytes, length, bytes.length - length);
            int[] ends = cut(bytes, length - TAIL);
            execution.forEach(CHUNKS, k -> chunks[k].parse(bytes, ends[k], ends[k + 1]));
            int done = 0;
            for (int k = 0; k < CHUNKS && done == ends[k]; k++) {
                take(chunks[k]);
                done = chunks[k].end();
            }
            if (done == 0 || done < ends[CHUNKS] || length < bytes.length) {
                InputStream rest = new ByteArrayInputStream(bytes, done, length - done);
                return length < bytes.length ? rest : new SequenceInputStream(rest, in);
            }
            length -= done;
            System.arraycopy(bytes, done, bytes, 0, length);
        }
    }

    /** The line at which the rest starts. */
    long nextLine() {
        return line;
    }

    private void take(ChunkParser chunk) {
        int first = lines.size();
        if (chunk.rows() > 0) {
            lines.add(line, chunk.rows());
        }
        line += chunk.rows();
        chunk.incomplete().stream()
            .filter(row -> Arrays.stream(required).anyMatch(k -> Double.isNaN(chunk.values(k)[row])))
            .forEach(row -> lines.dropped().set(first + row));
        for (int k = 0; k < columns.size(); k++) {
            columns.get(k).values().addAll(chunk.values(k), chunk.rows());
        }
    }

    /** The bounds of the chunks, each after a line feed. */
    private static int[] cut(byte[] bytes, int length) {
        int[] ends = new int[CHUNKS + 1];
        for (int k = 1; k <= CHUNKS; k++) {
            int end = Math.max(ends[k - 1], Math.min(length, k * CHUNK_BYTES));
            while (end > ends[k - 1] && bytes[end - 1] != '\n') {
                end--;
            }
            ends[k] = end;
        }
        return ends;
    }
}
