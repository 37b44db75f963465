package org.condense.charts.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An axis: its title, its limits, and the type of its ticks. Equal limits are moved apart.
 *
 * @param marks ticks to use in place of round numbers, such as the names of levels; usually none
 */
public record AxisScale(String title, double low, double high, Type type, List<Ticks.Tick> marks) {
    /** WHOLE has ticks only at integers. The last three are dates: time since 1970 in UTC, in that unit. */
    public enum Type { LINEAR, WHOLE, LOG, DAYS, SECONDS, MILLIS }

    public AxisScale {
        if (!(high > low)) {
            double half = type == Type.LOG || low != 0 ? Math.abs(low) / 4 : 1;
            high = low + half;
            low -= half;
        }
    }

    public AxisScale(String title, double low, double high, Type type) {
        this(title, low, high, type, List.of());
    }

    public static AxisScale linear(String title, double low, double high) {
        return new AxisScale(title, low, high, Type.LINEAR);
    }

    /** The shortest linear axis that contains all finite values. */
    public static AxisScale around(String title, double[]... values) {
        DoubleSummaryStatistics all =
            Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
        return all.getCount() == 0 ? linear(title, 0, 1) : linear(title, all.getMin(), all.getMax());
    }

    /** The shortest logarithmic axis that contains all positive values. */
    public static AxisScale logAround(String title, double[]... values) {
        double[] positive = Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(v -> v > 0).toArray();
        return around(title, positive.length == 0 ? new double[] {1} : positive).withType(Type.LOG);
    }

    public AxisScale withType(Type newType) {
        return new AxisScale(title, low, high, newType, marks);
    }

    AxisScale withMarks(List<Ticks.Tick> ticks) {
        return new AxisScale(title, low, high, type, ticks);
    }

    public boolean isLog() {
        return type == Type.LOG;
    }

    /** Extends the axis at each end by a fraction of its length. */
    public AxisScale padded(double fraction) {
        return padded(fraction, fraction);
    }

    public AxisScale padded(double below, double above) {
        return new AxisScale(title, value(-below), value(1 + above), type, marks);
    }

    /** Extends the axis to contain all values that it can show. */
    public AxisScale including(double... values) {
        double[] shown = Arrays.stream(values).filter(value -> value > 0 || !isLog()).toArray();
        return around(title, shown, new double[] {low, high}).withType(type).withMarks(marks);
    }

    /** Extends the axis to contain those values that lie beyond it by at most a fraction of its length. */
    public AxisScale includingNear(double fraction, DoubleStream values) {
        return including(values.filter(padded(fraction)::contains).toArray());
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** The position of a value: 0 at the low end and 1 at the high end. A logarithm puts what is not positive at −∞. */
    public double position(double value) {
        return type == Type.LOG ? Math.log(Math.max(0, value) / low) / Math.log(high / low)
            : (value - low) / (high - low);
    }

    /** The inverse of {@link #position}. */
    public double value(double position) {
        if (position == 1) {
            return high;
        }
        return type == Type.LOG ? low * Math.pow(high / low, position) : low + position * (high - low);
    }

    /** Returns {@code count} evenly spaced values, including both ends. */
    public double[] grid(int count) {
        return IntStream.range(0, count).mapToDouble(k -> value((double) k / (count - 1))).toArray();
    }
}
