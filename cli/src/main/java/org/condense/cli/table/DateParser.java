package org.condense.cli.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses dates to days since 1970 and times of day to hours, in ISO form and as spreadsheets write them. */
final class DateParser {
    static final double DAY = 86_400;

    /** Longer than a date with weekday, month name, nanoseconds and zone; it bounds the time that matching takes. */
    private static final int LONGEST = 64;
    /** Years of two digits lie from 1969 to 2068, as in POSIX. */
    private static final int PIVOT = 69;
    private static final String AFTER_HOUR = "(?::(?<m>\\d\\d)(?::(?<s>\\d\\d(?:[.,]\\d+)?))?|(?= ?[ap]))"
        + "(?: ?(?<half>[ap])\\.?m\\.?)?";
    private static final Pattern CLOCK = Pattern.compile("(?<h>\\d{1,8})" + AFTER_HOUR);
    private static final Pattern DATE = Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?"
        + "(?:(?<a>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?<gap>[-/. ]) ?(?<b>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?"
        + "(?:(?<gap2>[-/. ]|[.,] )(?<c>\\d{1,4}))?|(?<packed>\\d{8}))"
        + "(?:(?:t|,? +)(?<h>\\d{1,2})" + AFTER_HOUR
        + "(?<zone> ?(?:z|utc|gmt))?(?: ?(?<zh>[-+]\\d\\d)(?::?(?<zm>\\d\\d))?)?)?");
    private static final Pattern PACKED_TIME = Pattern.compile("(\\d{8})[t_ ]?(\\d\\d)(\\d\\d)?(\\d\\d)?(z?)");

    private DateParser() { }

    /** Reads a time of day, or a duration, as hours. */
    static boolean readClock(String text, ParsedCell parsed) {
        Matcher time = CLOCK.matcher(normalised(text));
        double hours = time.matches() ? seconds(time, Integer.MAX_VALUE) / 3600 : Double.NaN;
        return parsed.set(hours, hours);
    }

    /** Reads a date under both conventions, day first and month first. If an order is given, both follow it. */
    static boolean read(String text, DateOrder order, ParsedCell parsed) {
        Matcher date = DATE.matcher(order == null ? normalised(text) : unpacked(normalised(text)));
        if (!date.matches()) {
            return false;
        }
        double seconds = date.group("h") == null ? 0 : seconds(date, 24);
        String zone = date.group("zh");
        if (zone != null) {
            int minutes = 60 * Integer.parseInt(zone.substring(1)) + number(date.group("zm"));
            seconds -= minutes > 18 * 60 ? Double.NaN : (zone.startsWith("-") ? -60 : 60) * minutes;
        }
        parsed.zoned = zone != null || date.group("zone") != null;
        parsed.sign = date.group("gap") == null ? 0 : date.group("gap").charAt(0);
        parsed.shortYear = false;
        return parsed.set((day(date, order == null ? DateOrder.DMY : order, order != null, parsed) * DAY
            + seconds) / DAY,
            (day(date, order == null ? DateOrder.MDY : order, order != null, parsed) * DAY + seconds) / DAY);
    }

    private static double day(Matcher date, DateOrder order, boolean given, ParsedCell parsed) {
        String packed = date.group("packed");
        if (packed != null) {
            return !given ? Double.NaN : order == DateOrder.YMD
                ? day(packed.substring(0, 4), packed.substring(4, 6), packed.substring(6), parsed)
                : day(packed.substring(0, 2), packed.substring(2, 4), packed.substring(4), order, parsed);
        }
        String a = date.group("a");
        String b = date.group("b");
        String c = date.group("c");
        if (c != null) {
            // "1 2.25" and "2.5 20" are two numbers each, and not dates.
            boolean spaceSecond = date.group("gap2").equals(" ");
            boolean numbers = parsed.sign == (spaceSecond ? '.' : ' ') && !named(a) && !named(b);
            return numbers ? Double.NaN : day(a, b, c, order, parsed);
        }
        // A month of a year. "2020.10" and "1 2020" are numbers, unless the user says that they are dates.
        if (!given && !named(a) && !named(b) && (parsed.sign == '.' || parsed.sign == ' ')) {
            return Double.NaN;
        }
        return year(a) ? day(a, b, "1", parsed) : (year(b) || (given && named(a))) ? day(b, a, "1", parsed)
            : Double.NaN;
    }

    private static double day(String a, String b, String c, DateOrder order, ParsedCell parsed) {
        if (year(a) || (order == DateOrder.YMD && !year(c))) {
            return day(a, b, c, parsed);
        }
        if (named(a) || named(b)) {
            return named(a) ? day(c, a, b, parsed) : day(c, b, a, parsed);
        }
        return order == DateOrder.YMD ? Double.NaN : order == DateOrder.DMY ? day(c, b, a, parsed)
            : day(c, a, b, parsed);
    }

    private static double day(String yearText, String monthText, String dayText, ParsedCell parsed) {
        if (named(yearText) || named(dayText) || yearText.length() % 2 == 1 || dayText.length() > 2) {
            return Double.NaN;
        }
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < PIVOT ? 2000 : 1900;
            parsed.shortYear = true;
        }
        int month = month(monthText);
        int day = Integer.parseInt(dayText);
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
            ? (double) LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
    }

    private static int month(String text) {
        if (!named(text)) {
            return text.length() > 2 ? 0 : Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (month.name().regionMatches(true, 0, text, 0, text.length())) {
                return month.getValue();
            }
        }
        return 0;
    }

    private static double seconds(Matcher time, int mostHours) {
        int hour = number(time.group("h"));
        int minute = number(time.group("m"));
        double second = time.group("s") == null ? 0 : Double.parseDouble(time.group("s").replace(',', '.'));
        String half = time.group("half");
        if (hour > (half == null ? mostHours : 12) || minute > 59 || second >= 61) {
            return Double.NaN;
        }
        return 3600.0 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + 60.0 * minute + second;
    }

    /** The text in lower case, with plain spaces, and with dashes for the Chinese and Japanese date signs. */
    private static String normalised(String text) {
        if (text.length() > LONGEST) {
            return "";
        }
        StringBuilder normalised = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '日') {
                normalised.append(Character.isSpaceChar(c) ? ' ' : c == '年' || c == '月' ? '-' : c);
            }
        }
        return normalised.toString().toLowerCase(Locale.ROOT);
    }

    /** Puts colons into a time that follows a packed date, as in 202004031430. */
    private static String unpacked(String text) {
        Matcher packed = PACKED_TIME.matcher(text);
        return !packed.matches() ? text : packed.group(1) + " " + packed.group(2) + ":"
            + Objects.requireNonNullElse(packed.group(3), "00") + ":"
            + Objects.requireNonNullElse(packed.group(4), "00") + packed.group(5);
    }

    private static int number(String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static boolean named(String part) {
        return part.charAt(0) > '9';
    }

    private static boolean year(String part) {
        return part.length() == 4 && !named(part);
    }
}
