package org.condense.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Column;

/** Long intervals of x without data. A fit is not drawn there, since it would only interpolate. */
public record DataGaps(String name, List<Interval> intervals) {
    /** Gaps are found among this many bins, without sorting; a bin is far narrower than any gap. */
    private static final int CELLS = 200;
    /** The shortest gap, as a fraction of the axis. A smaller value would break up curves over sparse data. */
    private static final double MIN_FRACTION = 0.15;
    /** A gap must be this many times the mean spacing of the values, so that few or discrete values make none. */
    private static final double MIN_SPACINGS = 8;

    public static DataGaps of(Column x, AxisScale along) {
        double[] lowest = new double[CELLS + 1];
        double[] highest = new double[CELLS + 1];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        for (double value : x.values()) {
            if (along.contains(value)) {
                int cell = (int) (CELLS * along.position(value));
                lowest[cell] = Math.min(lowest[cell], value);
                highest[cell] = Math.max(highest[cell], value);
            }
        }
        double shortest =
            Math.max(MIN_FRACTION, MIN_SPACINGS / (double) Arrays.stream(x.values()).distinct().limit(100).count());
        int[] filled = IntStream.rangeClosed(0, CELLS).filter(cell -> lowest[cell] <= highest[cell]).toArray();
        // Shrink each gap by 1% of the axis at both ends, so that a narrow cluster beside it still shows.
        return new DataGaps(x.name(), IntStream.range(1, filled.length)
            .mapToObj(k -> new Interval(along.position(highest[filled[k - 1]]), along.position(lowest[filled[k]])))
            .filter(gap -> gap.high() - gap.low() > shortest)
            .map(gap -> new Interval(along.value(gap.low() + 0.01), along.value(gap.high() - 0.01))).toList());
    }

    public boolean contains(double x) {
        return intervals.stream().anyMatch(gap -> gap.contains(x));
    }

    /** Returns the values at these x, with NaN in the gaps. */
    public double[] blanked(double[] x, double[] values) {
        return IntStream.range(0, x.length).mapToDouble(k -> contains(x[k]) ? Double.NaN : values[k]).toArray();
    }

    /** The same for a column of values at each x. */
    public double[][] blanked(double[] x, double[][] field) {
        return IntStream.range(0, x.length).mapToObj(k -> contains(x[k])
            ? Arrays.stream(field[k]).map(value -> Double.NaN).toArray() : field[k]).toArray(double[][]::new);
    }

    public String caption() {
        return intervals.isEmpty() ? "" : "The fit is not drawn where " + name + " has no data.";
    }
}
