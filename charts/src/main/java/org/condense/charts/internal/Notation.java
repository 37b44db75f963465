package org.condense.charts.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.condense.bandwidth.internal.Text;

/**
 * How the values of x are written: as numbers, or as the dates they stand for.
 *
 * @param spacings of the predictors that are dates, by their index
 */
public record Notation(Map<Integer, Scale.Spacing> spacings) {
    public static final Notation NUMBERS = new Notation(Map.of());
    private static final double DAY = 86_400;

    /** The same, with this predictor as dates in the given unit. */
    public Notation dated(int predictor, Scale.Spacing unit) {
        Map<Integer, Scale.Spacing> all = new HashMap<>(spacings);
        all.put(predictor, unit);
        return new Notation(Map.copyOf(all));
    }

    /** The notation of one predictor. The other methods are about the first. */
    Notation of(int predictor) {
        return spacings.containsKey(predictor) ? NUMBERS.dated(0, spacings.get(predictor)) : NUMBERS;
    }

    /** Names the unit of dates, for a chart with an axis that depends on it. */
    public String caption() {
        return !dates() ? "" : "Bandwidths and slopes on the axes count time in "
            + (spacing() == Scale.Spacing.MILLIS ? "milliseconds" : Text.name(spacing())) + ".";
    }

    /** The axis, ticked in this notation. */
    public Scale applied(Scale x) {
        return x.spaced(spacing());
    }

    public boolean dates() {
        return spacing() != Scale.Spacing.LINEAR;
    }

    /** A value of x, with the digits that tell it from others on the axis. */
    public String value(double x, Scale axis) {
        double unit = DateTicks.seconds(spacing());
        double span = (axis.high() - axis.low()) * unit;
        if (dates() && DateTicks.inCalendar(x * unit)) {
            return DateTicks.format(x * unit, span > 30 * DAY || x * unit % DAY == 0 ? "d MMM uuuu"
                : span > 3600 ? "d MMM uuuu HH:mm" : "d MMM uuuu HH:mm:ss");
        }
        double power = Math.floor(Math.log10(Math.abs(x)));
        double digits = Math.max(power - Math.floor(Math.log10(span)) + 3, power < 15 ? power + 1 : 0);
        return Ticks.minus(Text.number(x, (int) Math.min(17, Math.max(3, digits))));
    }

    /** A distance along x. */
    public String width(double distance) {
        double seconds = distance * DateTicks.seconds(spacing());
        return !dates() ? number(distance) : seconds >= 2 * DAY ? number(seconds / DAY) + " days"
            : seconds >= 7200 ? number(seconds / 3600) + " hours" : number(seconds) + " seconds";
    }

    /** Three significant digits, but never fewer than the digits before the point. */
    public static String number(double value) {
        return Ticks.minus(Math.abs(value) >= 1000 ? Text.number(value) : Text.number(value, 3));
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private Scale.Spacing spacing() {
        return spacings.getOrDefault(0, Scale.Spacing.LINEAR);
    }
}
