package org.condense.cli.table;

import java.util.BitSet;
import java.util.List;

/** Consecutive rows with all their cells, and the values of some columns; a missing value is NaN. */
public final class RowBatch {
    private final List<String[]> cells;
    private final double[][] values;
    private final List<ColumnScale> scales;
    private final List<String> labels;
    private final BitSet usable;

    RowBatch(List<String[]> cells, double[][] values, List<ColumnScale> scales, List<String> labels, BitSet usable) {
        this.cells = cells;
        this.values = values;
        this.scales = scales;
        this.labels = labels;
        this.usable = usable;
    }

    public int size() {
        return cells.size();
    }

    public String[] cells(int row) {
        return cells.get(row);
    }

    public double[] values(int column) {
        return values[column];
    }

    /** Levels are numbered anew in each batch. */
    public ColumnScale scale(int column) {
        return scales.get(column);
    }

    /** The row's trimmed cell in the text column, or "" if none was asked for. */
    public String text(int row) {
        return labels.isEmpty() ? "" : labels.get(row);
    }

    /** Whether the row is not blank, and has every value that is not optional. */
    public boolean usable(int row) {
        return usable.get(row);
    }
}
