package org.condense.bandwidth.internal;

/**
 * Weighted quantiles without a full sort: a histogram finds the few rows near the quantile, and those are sorted.
 *
 * <p>With N the effective sample size, Q(p) is the mean of the empirical quantile function from (N − 1)p/N to (N −
 * 1)p/N + 1/N. Without weights that is R's type 7, and with counts it is type 7 of the repeated rows.
 */
final class Quantiles {
    /** Affects only speed. Chosen by judgement. */
    private static final int MAX_BUCKETS = 4096;

    private final Column column;
    private final double scale;
    private final double[] weightBelow;
    private final int[] rowsBelow;

    Quantiles(Column column) {
        this.column = column;
        int buckets = Math.min(MAX_BUCKETS, column.size());
        scale = column.range() > Double.MIN_NORMAL * buckets ? (buckets - 1) / column.range() : 0;
        weightBelow = new double[buckets + 1];
        rowsBelow = new int[buckets + 1];
        double[] values = column.values();
        Weights weights = column.weights();
        for (int i = 0; i < values.length; i++) {
            int next = bucket(values[i]) + 1;
            weightBelow[next] += weights.at(i);
            rowsBelow[next]++;
        }
        for (int k = 0; k < buckets; k++) {
            weightBelow[k + 1] += weightBelow[k];
            rowsBelow[k + 1] += rowsBelow[k];
        }
    }

    double at(double p) {
        Weights weights = column.weights();
        double length = weights.total() / weights.effectiveSize();
        double start = (weights.total() - length) * p;
        int lastBucket = rowsBelow.length - 2;
        int first = Math.min(lastBucket, Math.max(0, Ordering.countBelow(weightBelow, start) - 1));
        int last = Math.min(lastBucket, Ordering.countUpTo(weightBelow, start + length) - 1);
        double[] values = column.values();
        int[] rows = new int[rowsBelow[last + 1] - rowsBelow[first]];
        for (int i = 0, k = 0; k < rows.length; i++) {
            if (Integer.compareUnsigned(bucket(values[i]) - first, last - first) <= 0) {
                rows[k++] = i;
            }
        }
        double[] near = Ordering.pick(values, rows);
        double cumulative = weightBelow[first];
        double taken = 0;
        double quantile = 0;
        for (int k : Ordering.of(near)) {
            cumulative += weights.at(rows[k]);
            double overlap = Math.min(1, Math.max(0, (cumulative - start) / length)) - taken;
            if (overlap > 0) {
                // A running mean, so that equal values give exactly that value.
                taken += overlap;
                quantile += (near[k] - quantile) * (overlap / taken);
            }
        }
        return quantile;
    }

    private int bucket(double value) {
        return (int) ((value - column.min()) * scale);
    }
}
