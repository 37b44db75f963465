package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How often the values of a column occur, by hashing. Of a column with very many values only some are tallied, among
 * them all the frequent ones; and a large column in which a probe finds no ties is not read any further.
 */
final class ValueCounts {
    private static final int MOST_VALUES = 1 << 15;
    private static final int PROBE = 4096;
    private static final int MOST_HEAVY = 1000;

    private final Column column;
    private final double[] keys;
    private final double[] counts;
    private final double[] weights;
    private int size;
    private boolean complete = true;

    ValueCounts(Column column) {
        this.column = column;
        boolean large = column.size() > MOST_VALUES;
        int slots = Integer.highestOneBit(Math.min(column.size(), MOST_VALUES)) << 2;
        keys = new double[slots];
        counts = new double[slots];
        weights = new double[slots];
        Arrays.fill(keys, Double.NaN);
        if (large) {
            boolean tied = probe();
            if (!tied && !column.weights().given()) {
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

    /** Whether every value of the column is here. */
    boolean complete() {
        return complete;
    }

    /** In increasing order. */
    double[] values() {
        return Ordering.sorted(IntStream.range(0, keys.length).filter(k -> !Double.isNaN(keys[k]))
            .mapToDouble(k -> keys[k]).toArray());
    }

    /** The number of observations of a value. */
    double count(double value) {
        return counts[slot(value)];
    }

    double share(double value) {
        return weights[slot(value)] / column.weights().total();
    }

    /** Tallies rows picked at random, since evenly spaced rows of a sorted column would hide its ties. */
    private boolean probe() {
        BitSet rows = new BitSet(column.size());
        new SplittableRandom(0).ints(PROBE, 0, column.size()).forEach(rows::set);
        rows.stream().forEach(this::add);
        return size < 0.99 * rows.cardinality() || rows.stream().anyMatch(i -> count(column.values()[i]) >= 3);
    }

    private void add(int row) {
        double value = column.values()[row] + 0.0;
        double weight = column.weights().at(row);
        int slot = slot(value);
        if (Double.isNaN(keys[slot])) {
            if (size >= MOST_VALUES && weight * MOST_HEAVY < column.weights().total()) {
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
