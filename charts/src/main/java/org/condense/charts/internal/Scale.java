package org.condense.charts.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** An axis: what it is called, the values at its ends, and how it is ticked. */
public record Scale(String title, double low, double high, Spacing spacing) {
    /** How ticks are placed. The last three are dates: time since 1970 in UTC, in that unit. */
    public enum Spacing { LINEAR, WHOLE, LOG, DAYS, SECONDS, MILLIS }

    public Scale {
        if (!(high > low)) {
            double half = spacing == Spacing.LOG || low != 0 ? Math.abs(low) / 4 : 1;
            high = low + half;
            low -= half;
        }
    }

    public static Scale linear(String title, double low, double high) {
        return new Scale(title, low, high, Spacing.LINEAR);
    }

    /** A linear axis that just holds the finite ones among the values. */
    public static Scale around(String title, double[]... values) {
        DoubleSummaryStatistics all =
            Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
        return all.getCount() == 0 ? linear(title, 0, 1) : linear(title, all.getMin(), all.getMax());
    }

    /** A logarithmic axis that just holds the values. */
    public static Scale logAround(String title, double[]... values) {
        double[] positive = Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(v -> v > 0).toArray();
        return around(title, positive.length == 0 ? new double[] {1} : positive).spaced(Spacing.LOG);
    }

    public Scale spaced(Spacing newSpacing) {
        return new Scale(title, low, high, newSpacing);
    }

    /** The axis with a share of its length added at each end. */
    public Scale padded(double share) {
        return padded(share, share);
    }

    public Scale padded(double below, double above) {
        return new Scale(title, value(-below), value(1 + above), spacing);
    }

    /** The axis, lengthened where needed to hold the finite ones among the values. */
    public Scale including(double... values) {
        Scale wider = around(title, values, new double[] {low, high});
        return wider.spaced(spacing);
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** Where a value lies: 0 at the low end and 1 at the high. */
    public double place(double value) {
        return spacing == Spacing.LOG ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** The inverse of {@link #place}. */
    public double value(double place) {
        if (place == 1) {
            return high;
        }
        return spacing == Spacing.LOG ? low * Math.pow(high / low, place) : low + place * (high - low);
    }

    /** So many values, evenly placed from end to end. */
    public double[] grid(int count) {
        return IntStream.range(0, count).mapToDouble(k -> value((double) k / (count - 1))).toArray();
    }
}
