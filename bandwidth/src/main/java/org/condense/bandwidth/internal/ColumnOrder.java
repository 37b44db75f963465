package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.List;

/** Sorts rows by one column, and ties by the next ones. Missing values come last. */
public final class ColumnOrder {
    /** Bounds the depth of the recursion. Rows that agree in so many columns are as good as equal. */
    private static final int MOST_COLUMNS = 200;

    private ColumnOrder() { }

    /** The indices of the rows in order. There must be at least two columns. */
    public static int[] of(List<Column> columns) {
        List<double[]> keys = columns.stream().limit(MOST_COLUMNS).map(ColumnOrder::keys).toList();
        return sortTies(Ordering.of(keys.get(0)), keys, 0);
    }

    /** The values, with one above all others in place of a missing one. */
    static double[] keys(Column column) {
        double last = column.missing() == column.size() ? 0 : column.max() + Math.abs(column.max()) + 1;
        return column.missing() == 0 ? column.values()
            : Arrays.stream(column.values()).map(value -> Double.isNaN(value) ? last : value).toArray();
    }

    /** Takes rows in the order of key k, and puts each run of ties in the order of the later keys. */
    private static int[] sortTies(int[] order, List<double[]> keys, int k) {
        double[] sorted = Ordering.pick(keys.get(k), order);
        for (int from = 0, to; from < order.length; from = to) {
            to = from + 1;
            while (to < order.length && sorted[to] == sorted[from]) {
                to++;
            }
            if (to - from > 1) {
                int[] tied = Arrays.copyOfRange(order, from, to);
                int[] next = Ordering.of(Ordering.pick(keys.get(k + 1), tied));
                Arrays.setAll(next, i -> tied[next[i]]);
                System.arraycopy(k + 2 < keys.size() ? sortTies(next, keys, k + 1) : next, 0, order, from, tied.length);
            }
        }
        return order;
    }
}
