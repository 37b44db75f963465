package org.condense.density.conditional.internal.table;

import java.util.Arrays;

/** Adds up weights on a few of many rows, or of any other whole numbers. For one thread. */
final class RowWeights {
    private int[] slots = new int[1024];
    private int[] rows = new int[512];
    private double[] weights = new double[512];
    private int size;

    void add(int row, double weight) {
        int slot = find(row);
        if (slots[slot] == 0) {
            if (size == rows.length) {
                grow();
                slot = find(row);
            }
            rows[size++] = row;
            slots[slot] = size;
        }
        weights[slots[slot] - 1] += weight;
    }

    int[] rows() {
        return Arrays.copyOf(rows, size);
    }

    /** The weights of the {@link #rows}, scaled to sum to 1. */
    double[] weights() {
        double total = 0;
        for (int k = 0; k < size; k++) {
            total += weights[k];
        }
        double[] scaled = new double[size];
        for (int k = 0; k < size; k++) {
            scaled[k] = weights[k] / total;
        }
        return scaled;
    }

    /** Open addressing: a slot holds 1 more than the row's place, or 0 if it is free. */
    private int find(int row) {
        int slot = row & (slots.length - 1);
        while (slots[slot] != 0 && rows[slots[slot] - 1] != row) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        slots = new int[4 * slots.length];
        rows = Arrays.copyOf(rows, 4 * size);
        weights = Arrays.copyOf(weights, 4 * size);
        for (int k = 0; k < size; k++) {
            slots[find(rows[k])] = k + 1;
        }
    }
}
