package org.condense.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Column;

/** Long stretches of x without data. A fit there shows only how the estimator bridges them, so it is not drawn. */
public record Gaps(String name, List<Interval> stretches) {
    private static final int CELLS = 200;
    private static final double LEAST_SHARE = 0.15;
    /** A gap must be this many times the mean spacing of the values, so that few or discrete values make none. */
    private static final double LEAST_SPACINGS = 8;

    public static Gaps of(Column x, Scale along) {
        double[] lowest = new double[CELLS + 1];
        double[] highest = new double[CELLS + 1];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        for (double value : x.values()) {
            if (along.contains(value)) {
                int cell = (int) (CELLS * along.place(value));
                lowest[cell] = Math.min(lowest[cell], value);
                highest[cell] = Math.max(highest[cell], value);
            }
        }
        double least = (along.high() - along.low())
            * Math.max(LEAST_SHARE, LEAST_SPACINGS / (double) Arrays.stream(x.values()).distinct().limit(100).count());
        int[] filled = IntStream.rangeClosed(0, CELLS).filter(cell -> lowest[cell] <= highest[cell]).toArray();
        // The fit reaches a little way into a gap, so that a narrow cluster beside it still shows.
        double reach = (along.high() - along.low()) / 100;
        return new Gaps(x.name(), IntStream.range(1, filled.length)
            .filter(k -> lowest[filled[k]] - highest[filled[k - 1]] > least)
            .mapToObj(k -> new Interval(highest[filled[k - 1]] + reach, lowest[filled[k]] - reach)).toList());
    }

    public boolean contains(double x) {
        return stretches.stream().anyMatch(gap -> gap.contains(x));
    }

    /** The values at these places, with NaN in the gaps. */
    public double[] blanked(double[] x, double[] values) {
        return IntStream.range(0, x.length).mapToDouble(k -> contains(x[k]) ? Double.NaN : values[k]).toArray();
    }

    /** The columns of a field at these places, with NaN in the gaps. */
    public double[][] blanked(double[] x, double[][] field) {
        return IntStream.range(0, x.length).mapToObj(k -> contains(x[k])
            ? Arrays.stream(field[k]).map(value -> Double.NaN).toArray() : field[k]).toArray(double[][]::new);
    }

    public String caption() {
        return stretches.isEmpty() ? "" : "The fit is not drawn where " + name + " has no data.";
    }
}
