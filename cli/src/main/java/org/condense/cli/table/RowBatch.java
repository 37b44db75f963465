package org.condense.cli.table;

import java.util.List;

/** Consecutive rows with all their cells, and the values of some columns; a missing value is NaN. */
public final class RowBatch {
    private final List<String[]> cells;
    private final double[][] values;
    private final List<String> labels;

    RowBatch(List<String[]> cells, double[][] values, List<String> labels) {
        this.cells = cells;
        this.values = values;
        this.labels = labels;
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

    /** The row's trimmed cell in the text column, or "" if none was asked for. */
    public String text(int row) {
        return labels.isEmpty() ? "" : labels.get(row);
    }

    public boolean complete(int row) {
        for (double[] column : values) {
            if (Double.isNaN(column[row])) {
                return false;
            }
        }
        return true;
    }
}
