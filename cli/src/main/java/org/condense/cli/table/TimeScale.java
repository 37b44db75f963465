package org.condense.cli.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;

/** Times of day and durations, in hours. */
final class TimeScale implements ColumnScale {
    private static final double HOUR = 3600;
    /** Round steps, from a second to two weeks. */
    private static final long[] STEP_SECONDS = {1, 2, 5, 15, 30, 60, 120, 300, 900, 1800, 3600, 7200, 10_800, 21_600,
        43_200, 86_400, 172_800, 432_000, 604_800, 1_209_600};

    /** About {@code count} round times from low to high. All three are in units of {@code unit} seconds. */
    static double[] roundTimes(double low, double high, int count, double unit) {
        double rough = (high - low) * unit / count;
        if (rough < 1) {
            return Arrays.stream(NUMBER.roundValues(low * unit, high * unit, count)).map(s -> s / unit).toArray();
        }
        // Steps grow about twofold, so the first above 0.7 of the wanted one is the nearest on a log scale.
        long step = Arrays.stream(STEP_SECONDS).filter(seconds -> seconds >= 0.7 * rough).findFirst()
            .orElse(STEP_SECONDS[STEP_SECONDS.length - 1]);
        return LongStream.rangeClosed((long) Math.floor(low * unit / step), (long) Math.ceil(high * unit / step))
            .mapToDouble(k -> k * step / unit).filter(value -> value >= low && value <= high).toArray();
    }

    /** Hours and minutes, with seconds and their fraction if there are any. */
    static String time(long millis) {
        String text = String.format(Locale.ROOT, "%02d:%02d", millis / 3_600_000, millis / 60_000 % 60);
        if (millis % 60_000 != 0) {
            text += String.format(Locale.ROOT, ":%02d", millis / 1000 % 60);
        }
        return millis % 1000 == 0 ? text : text + String.format(Locale.ROOT, ".%03d", millis % 1000);
    }

    /** Converts to milliseconds, rounded to a minute or a second if that is at most a twentieth of the spread. */
    static long millis(double seconds, double spreadSeconds) {
        long grain = spreadSeconds >= 1200 ? 60_000 : spreadSeconds >= 20 ? 1000 : 1;
        return Math.round(seconds * 1000 / grain) * grain;
    }

    @Override
    public boolean numeric() {
        return false;
    }

    @Override
    public boolean dates() {
        return false;
    }

    @Override
    public double parse(String option, String text) {
        ParsedCell parsed = new ParsedCell();
        if (!DateParser.readClock(text.strip(), parsed)) {
            throw new IllegalArgumentException(option + " must be a time such as 14:30, since x holds times, but was '"
                + text + "'");
        }
        return parsed.first;
    }

    @Override
    public String format(double value) {
        return format(value, 0);
    }

    @Override
    public String format(double value, double spread) {
        long millis = millis(value * HOUR, spread * HOUR);
        return (millis < 0 ? "-" : "") + time(Math.abs(millis));
    }

    @Override
    public double[] roundValues(double low, double high, int count) {
        return roundTimes(low, high, count, HOUR);
    }
}
