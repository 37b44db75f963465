package org.condense.cli.table;

import java.util.Arrays;
import java.util.BitSet;

/** Maps rows to their lines, for messages, and marks dropped rows. To save memory it stores only the jumps. */
final class LineNumbers {
    private final BitSet dropped = new BitSet();
    private int[] rows = new int[4];
    private long[] offsets = new long[4];
    private int jumps;
    private int size;

    /** Adds rows that stand on consecutive lines. */
    void add(long line, int count) {
        if (count > FileLimits.ROWS - size) {
            throw new BadLineException(line, "there are more rows than the limit of " + FileLimits.ROWS
                + "; use a sample of them");
        }
        if (jumps == 0 || offsets[jumps - 1] != line - size) {
            if (jumps == rows.length) {
                rows = Arrays.copyOf(rows, 2 * jumps);
                offsets = Arrays.copyOf(offsets, 2 * jumps);
            }
            rows[jumps] = size;
            offsets[jumps++] = line - size;
        }
        size += count;
    }

    int size() {
        return size;
    }

    BitSet dropped() {
        return dropped;
    }

    /** The line of the row that has this index among the rows that were kept. */
    long of(int kept) {
        int row = dropped.nextClearBit(0);
        for (int i = 0; i < kept; i++) {
            row = dropped.nextClearBit(row + 1);
        }
        int jump = Arrays.binarySearch(rows, 0, jumps, row);
        return row + offsets[jump >= 0 ? jump : -jump - 2];
    }
}
