package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Counts the values of a column in a hash table. If there are very many distinct values, only some are counted,
 * including all frequent ones. If a subsample of a large unweighted column has no ties, the rest is not read. The
 * limits below trade time and memory against missing rare ties, and were chosen by judgement.
 */
final class ValueCounts {
    private static final int MAX_VALUES = 1 << 15;
    private static final int SUBSAMPLE = 4096;
    /** A row with at least 1/this of the total weight is counted even when the table is full. */
    private static final int MAX_HEAVY_ROWS = 1000;

    private final Column column;
    private final double[] keys;
    private final double[] counts;
    private final double[] weights;
    private int size;
    private boolean complete = true;

    ValueCounts(Column column) {
        this.column = column;
        int slots = Integer.highestOneBit(Math.min(column.size(), MAX_VALUES)) << 2;
        keys = new double[slots];
        counts = new double[slots];
        weights = new double[slots];
        Arrays.fill(keys, Double.NaN);
        if (column.size() > MAX_VALUES) {
            if (!subsampleHasTies() && !column.weights().given()) {
                complete = false;
                return;
            }
            Arrays.fill(counts, 0);
            Arrays.fill(weights, 0);
        }
        for (int i = 0; i < column.size(); i++) {
            add(i);
        }
    }

    /** Whether every value of the column was counted. */
    boolean complete() {
        return complete;
    }

    /** In increasing order. */
    double[] values() {
        return Ordering.sorted(IntStream.range(0, keys.length).filter(k -> !Double.isNaN(keys[k]))
            .mapToDouble(k -> keys[k]).toArray());
    }

    double count(double value) {
        return counts[slot(value)];
    }

    double weightFraction(double value) {
        return weights[slot(value)] / column.weights().total();
    }

    /** Counts random rows, since evenly spaced rows of a sorted column would hide its ties. */
    private boolean subsampleHasTies() {
        BitSet rows = new BitSet(column.size());
        new SplittableRandom(0).ints(SUBSAMPLE, 0, column.size()).forEach(rows::set);
        rows.stream().forEach(this::add);
        return size < 0.99 * rows.cardinality() || rows.stream().anyMatch(i -> count(column.values()[i]) >= 3);
    }

    private void add(int row) {
        double value = column.values()[row] + 0.0;
        double weight = column.weights().at(row);
        int slot = slot(value);
        if (Double.isNaN(keys[slot])) {
            if (size >= MAX_VALUES && weight * MAX_HEAVY_ROWS < column.weights().total()) {
                complete = false;
                return;
            }
            keys[slot] = value;
            size++;
        }
        counts[slot] += column.weights().observations(row);
        weights[slot] += weight;
    }

    private int slot(double value) {
        // Adding 0 turns −0 into 0.
        long bits = Double.doubleToRawLongBits(value + 0.0);
        int slot = (int) (((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L) >>> 40) & (keys.length - 1);
        while (keys[slot] != value && !Double.isNaN(keys[slot])) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
