package org.condense.cli.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A growing column, kept in blocks so that nothing is copied until its length is known. */
final class DoubleList {
    /** Blocks of 64 kB waste little on a short column, and a long one needs few of them. */
    private static final int SHIFT = 13;
    private static final int BLOCK = 1 << SHIFT;

    private final List<double[]> blocks = new ArrayList<>();
    private double[] last;
    private int size;

    int size() {
        return size;
    }

    void add(double value) {
        room();
        last[size++ % BLOCK] = value;
    }

    void addAll(double[] values, int count) {
        int done = 0;
        while (done < count) {
            int length = Math.min(room(), count - done);
            System.arraycopy(values, done, last, size % BLOCK, length);
            done += length;
            size += length;
        }
    }

    double get(int index) {
        return blocks.get(index >> SHIFT)[index % BLOCK];
    }

    void set(int index, double value) {
        blocks.get(index >> SHIFT)[index % BLOCK] = value;
    }

    /** Returns the values without those left out, and empties the column. */
    double[] drain(BitSet leftOut) {
        double[] values = new double[size - leftOut.cardinality()];
        int filled = 0;
        int gap = -1;
        int from = leftOut.nextClearBit(0);
        while (from < size) {
            if (gap < from) {
                gap = leftOut.nextSetBit(from) < 0 ? size : leftOut.nextSetBit(from);
            }
            int length = Math.min(gap - from, BLOCK - from % BLOCK);
            System.arraycopy(blocks.get(from >> SHIFT), from % BLOCK, values, filled, length);
            filled += length;
            from = leftOut.nextClearBit(from + length);
        }
        clear();
        return values;
    }

    void clear() {
        blocks.clear();
        size = 0;
    }

    /** Adds a block if the last is full, and returns the number of free places in the last block. */
    private int room() {
        if (size % BLOCK == 0) {
            last = new double[BLOCK];
            blocks.add(last);
        }
        return BLOCK - size % BLOCK;
    }
}
