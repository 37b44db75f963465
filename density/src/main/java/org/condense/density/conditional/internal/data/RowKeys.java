package org.condense.density.conditional.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Rows;

/** Tells apart the rows of a table, whose predictors may be missing. */
public final class RowKeys {
    private RowKeys() { }

    /** A 64-bit hash of each row's predictors and y, so that a row can be found again among others. */
    public static long[] of(Rows rows) {
        return of(rows.columns());
    }

    public static long[] of(List<Column> columns) {
        long[] keys = new long[columns.get(0).size()];
        for (Column column : columns) {
            for (int i = 0; i < keys.length; i++) {
                long mixed = (keys[i] ^ Double.doubleToLongBits(column.values()[i] + 0.0)) + 1;
                mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
                keys[i] = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
            }
        }
        return keys;
    }

    /** The number of distinct keys. */
    public static int distinct(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        return (int) IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] != sorted[i - 1]).count();
    }
}
