package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;

/**
 * Tells whole-number survey weights from counts. Large counts come from a frequency table, which has a row for every
 * value of its scale, and each row once. Where the data leave it open, the weights stay counts.
 */
public final class SurveyWeights {
    /** Beside a value seen this often, the next value of the scale is hardly ever unseen. */
    private static final int LARGE_COUNT = 3;
    /** Among scattered values, 18% of the gaps are this many times as wide as both their neighbours. */
    private static final double HOLE = 1.9;
    private static final double MANY_HOLES = 0.07;
    private static final int LEAST_HOLES = 3;
    private static final int LEAST_VALUES = 12;
    /** Bounds on a median of squared standard scores, which is 0.45 under the right reading of the weights. */
    private static final double TOO_ROUGH = 5;
    private static final double TOO_SMOOTH = 0.05;
    private static final int[] DIFFERENCE = {1, -4, 6, -4, 1};

    private SurveyWeights() { }

    /** Whether the rows have counts that are plainly not counts of repeated observations. */
    public static boolean resemble(Rows sample) {
        if (!sample.rowWeights().given() || !sample.rowWeights().counts()) {
            return false;
        }
        Rows rows = sample.active();
        if (Column.of(rows.weights()).quantile(0.25) < LARGE_COUNT) {
            return false;
        }
        List<Column> columns = rows.columns();
        boolean repeats = repeatsRows(columns);
        for (int k = 0; k < columns.size(); k++) {
            if (!columns.get(k).categorical() && columns.get(k).missing() == 0) {
                Table table = new Table(columns.get(k));
                // The values of x may be a design, at each of which y was counted; but then they recur.
                boolean observed = k == columns.size() - 1 || table.values.length > 0.8 * rows.size();
                if (table.values.length >= LEAST_VALUES
                        && ((observed && table.hasHoles()) || (repeats && table.variesAsSampledRows()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A warning for a fit, if its counts {@link #resemble} survey weights. */
    public static List<Note> notes(Rows sample) {
        return !resemble(sample) ? List.of() : List.of(new Note(Note.Code.ASSUMPTION, "The weights count as "
            + Text.number(sample.rowWeights().total()) + " observations, but so many would not fall on just these "
            + sample.size() + " rows; if they are survey weights, give them as sampling weights, or the estimate is "
            + "far too rough."));
    }

    /** Whether over 2% of the rows equal another. */
    private static boolean repeatsRows(List<Column> columns) {
        int size = columns.get(0).size();
        long[] hashes = new long[size];
        for (Column column : columns) {
            Arrays.setAll(hashes, i -> Long.rotateLeft(hashes[i] * 0x9E3779B97F4A7C15L, 31)
                ^ Double.doubleToLongBits(column.values()[i]));
        }
        Arrays.sort(hashes);
        return IntStream.range(1, size).filter(i -> hashes[i] == hashes[i - 1]).count() > 0.02 * size;
    }

    /** The distinct values of a column, with the sums of their weights and of their squared weights. */
    private static final class Table {
        private final double[] values;
        private final double[] totals;
        private final double[] squares;

        Table(Column column) {
            values = column.distinct();
            totals = new double[values.length];
            squares = new double[values.length];
            for (int i = 0; i < column.size(); i++) {
                int k = Ordering.countBelow(values, column.values()[i]);
                double weight = column.weights().at(i);
                totals[k] += weight;
                squares[k] += weight * weight;
            }
        }

        /** Bins of unequal width change their gaps gradually, and so leave no holes. */
        boolean hasHoles() {
            long holes = IntStream.range(2, values.length - 1)
                .filter(k -> Math.min(totals[k - 1], totals[k]) >= LARGE_COUNT
                    && gap(k) > HOLE * Math.max(gap(k - 1), gap(k + 1))).count();
            return holes >= Math.max(LEAST_HOLES, MANY_HOLES * values.length);
        }

        /** A total's variance is the total itself for counts, and the sum of the squared weights for a survey. */
        boolean variesAsSampledRows() {
            return roughness(totals) > TOO_ROUGH && roughness(squares) > TOO_SMOOTH;
        }

        /** Fourth differences are free of the slope and the bend of the density itself. */
        private double roughness(double[] variances) {
            return Column.of(IntStream.range(0, values.length - DIFFERENCE.length + 1).mapToDouble(first -> {
                double difference = 0;
                double variance = 0;
                for (int k = 0; k < DIFFERENCE.length; k++) {
                    difference += DIFFERENCE[k] * totals[first + k];
                    variance += DIFFERENCE[k] * DIFFERENCE[k] * variances[first + k];
                }
                return difference * difference / variance;
            }).toArray()).quantile(0.5);
        }

        private double gap(int k) {
            return values[k] - values[k - 1];
        }
    }
}
