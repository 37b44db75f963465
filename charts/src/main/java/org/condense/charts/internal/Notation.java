package org.condense.charts.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.condense.bandwidth.internal.Text;

/**
 * How values are shown: x as numbers or as the dates they stand for, and x and y on linear or logarithmic axes.
 *
 * @param dateUnits the unit of each predictor that holds dates, by its index
 */
public record Notation(Map<Integer, AxisScale.Type> dateUnits, boolean logX, boolean logY) {
    public static final Notation NUMBERS = new Notation(Map.of(), false, false);
    private static final double DAY = (double) DateTicks.DAY;

    /** Returns a copy in which this predictor holds dates in the given unit. */
    public Notation dated(int predictor, AxisScale.Type unit) {
        Map<Integer, AxisScale.Type> all = new HashMap<>(dateUnits);
        all.put(predictor, unit);
        return new Notation(Map.copyOf(all), logX, logY);
    }

    public Notation withLogs(boolean x, boolean y) {
        return new Notation(dateUnits, x, y);
    }

    /** The notation of one predictor. All other methods apply to the first predictor. */
    public Notation of(int predictor) {
        return dateUnits.containsKey(predictor) ? NUMBERS.dated(0, dateUnits.get(predictor)) : NUMBERS;
    }

    /** Names the unit of dates, for a chart with an axis that depends on it. */
    public String caption() {
        return !dates() ? "" : "Bandwidths and slopes on the axes count time in "
            + (type() == AxisScale.Type.MILLIS ? "milliseconds" : Text.name(type())) + ".";
    }

    /** Returns the axis with date ticks if x holds dates. */
    public AxisScale applied(AxisScale x) {
        if (dates() && x.isLog()) {
            throw ShownColumn.noLogAxis(x.title(), "holds dates");
        }
        return dates() ? x.withType(type()).withMarks(List.of()) : x;
    }

    public boolean dates() {
        return type() != AxisScale.Type.LINEAR;
    }

    /** Formats a value of x, with enough digits to distinguish it from others on the axis. */
    public String value(double x, AxisScale axis) {
        double unit = DateTicks.seconds(type());
        double span = axis.isLog() && x > 0 ? x : (axis.high() - axis.low()) * unit;
        if (dates() && DateTicks.inCalendar(x * unit)) {
            return DateTicks.format(x * unit, span > 30 * DAY || x * unit % DAY == 0 ? "d MMM uuuu"
                : span > 3600 ? "d MMM uuuu HH:mm" : "d MMM uuuu HH:mm:ss");
        }
        double power = Math.floor(Math.log10(Math.abs(x)));
        double digits = Math.max(power - Math.floor(Math.log10(span)) + 3, power < 15 ? power + 1 : 0);
        return Ticks.minus(Text.number(x, (int) Math.min(17, Math.max(3, digits))));
    }

    /** Formats a distance along x, such as a bandwidth. */
    public String width(double distance) {
        double seconds = distance * DateTicks.seconds(type());
        return !dates() ? number(distance) : seconds >= 2 * DAY ? number(seconds / DAY) + " days"
            : seconds >= 7200 ? number(seconds / 3600) + " hours" : number(seconds) + " seconds";
    }

    /** Three significant digits, but never fewer than the digits before the point. */
    public static String number(double value) {
        return Ticks.minus(Math.abs(value) >= 1000 ? Text.number(value) : Text.number(value, 3));
    }

    /** A probability as a percentage, with all the digits that a user is likely to have given. */
    static String percent(double p) {
        return Text.number(100 * p, 6) + "%";
    }

    public static String bandName(double level) {
        return percent(level) + " pointwise confidence band";
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private AxisScale.Type type() {
        return dateUnits.getOrDefault(0, AxisScale.Type.LINEAR);
    }
}
