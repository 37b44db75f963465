package org.condense.cli.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses numbers as people and spreadsheets write them. */
final class NumberParser {
    /** A double written out in full has up to 1,074 decimals. */
    private static final int LONGEST_NUMBER = 1100;

    private NumberParser() { }

    /** Reads a number with a decimal point (first) and with a decimal comma (second). Returns false if it is none. */
    static boolean read(char[] text, int from, int to, ParsedCell parsed) {
        parsed.sign = 0;
        parsed.flagged = false;
        parsed.limit = 0;
        return to - from <= LONGEST_NUMBER && (plain(text, from, to, parsed) || limit(text, from, to, parsed)
            || FormattedNumber.read(text, from, to, parsed));
    }

    /** Reads a limit of detection, such as &lt;5 or &gt;= 100. */
    private static boolean limit(char[] text, int from, int to, ParsedCell parsed) {
        int side = from == to ? 0 : "<≤＜≦⩽".indexOf(text[from]) >= 0 ? -1 : ">≥＞≧⩾".indexOf(text[from]) >= 0 ? 1 : 0;
        int start = from + 1 < to && text[from + 1] == '=' ? from + 2 : from + 1;
        while (start < to && Character.isSpaceChar(text[start])) {
            start++;
        }
        boolean read = side != 0 && (plain(text, start, to, parsed) || FormattedNumber.read(text, start, to, parsed));
        parsed.limit = read ? side : 0;
        return read;
    }

    /** Reads the common case without regular expressions: a sign, digits, one decimal mark and an exponent. */
    private static boolean plain(char[] text, int from, int to, ParsedCell parsed) {
        int start = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        int mark = digits(text, start, to);
        boolean marked = mark < to && (text[mark] == '.' || text[mark] == ',');
        int end = marked ? digits(text, mark + 1, to) : mark;
        if (end - start == (marked ? 1 : 0) || (marked && text[mark] == ',' && end == mark + 1)) {
            return false;
        }
        if (end < to) {
            int power = end + 1 < to && (text[end + 1] == '-' || text[end + 1] == '+') ? end + 2 : end + 1;
            if ((text[end] != 'e' && text[end] != 'E') || power >= to || digits(text, power, to) < to) {
                return false;
            }
        }
        boolean comma = marked && text[mark] == ',';
        if (comma) {
            text[mark] = '.';
        }
        double value = JavaDoubleParser.parseDouble(text, from, to - from);
        if (comma) {
            text[mark] = ',';
        }
        boolean thousands = end == to && end - mark == 4 && mark > start && mark - start <= 3 && text[start] != '0';
        double other = !marked ? value : thousands ? Math.rint(1000 * value) : Double.NaN;
        return comma ? parsed.set(other, value) : parsed.set(value, other);
    }

    private static int digits(char[] text, int from, int to) {
        int end = from;
        while (end < to && text[end] >= '0' && text[end] <= '9') {
            end++;
        }
        return end;
    }

    /** Numbers with thousands separators, currency or percent signs, flags, and the negative forms of accounts. */
    private static final class FormattedNumber {
        /** Far longer than any formatted number; it bounds the time that matching takes. */
        private static final int LONGEST = 100;
        /**
         * Footnote symbols, and the letters of statistical offices for estimated, provisional, revised and the like.
         * Letters that may change the value, such as k, M, S and W, are not flags.
         */
        private static final Pattern FLAG = Pattern.compile("(?<=[\\d%])(?: ?[*#†‡§]{1,3}| ?[eprEPR]| [bdepru]{1,3}"
            + "| ?[(\\[][a-fpruEPR][)\\]])$");
        private static final String UNIT = "(%|[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN"
            + "|kr\\.?|zł|Kč)";
        private static final Pattern FORM = Pattern.compile("([-+(]?) ?" + UNIT + "? ?([-+(]?) ?"
            + "([.,]?\\d(?:[\\d.,' ]*\\d)?)([eEdD][-+]\\d+|[eE]\\d+)?([-)]?) ?" + UNIT + "?([-)]?)");
        /** The accounting format shows zero as a dash beside the currency. */
        private static final Pattern ZERO = Pattern.compile("\\p{Sc} *-|- +\\p{Sc}");
        private static final Pattern WITH_POINT = body(",", "\\.");
        private static final Pattern WITH_COMMA = body(".", ",");

        /** Groups of three digits, or of two as in India, before an optional fraction. */
        private static Pattern body(String group, String mark) {
            return Pattern.compile("(\\d*|[1-9]\\d{0,2}([" + group + "' ])\\d{3}(?:\\2\\d{3})*"
                + "|[1-9]\\d?(?:[" + group + "]\\d\\d)+[" + group + "]\\d{3})(?:" + mark + "(\\d+))?");
        }

        static boolean read(char[] text, int from, int to, ParsedCell parsed) {
            Matcher flag = FLAG.matcher(normalised(text, from, to));
            parsed.flagged = flag.find();
            String normalised = flag.replaceFirst("");
            Matcher form = FORM.matcher(ZERO.matcher(normalised).matches() ? "0" : normalised);
            if (normalised.length() > LONGEST || !form.matches() || (form.group(2) != null && form.group(7) != null)) {
                return false;
            }
            String signs = form.group(1) + form.group(3) + "n" + form.group(6) + form.group(8);
            if (!Set.of("n", "+n", "-n", "n-", "(n)").contains(signs)) {
                return false;
            }
            double sign = signs.equals("n") || signs.equals("+n") ? 1 : -1;
            String unit = form.group(2) != null ? form.group(2) : form.group(7);
            parsed.sign = unit == null ? 0 : unit.charAt(unit.length() - 1);
            String power = form.group(5) == null ? "" : "e" + form.group(5).substring(1);
            double point = sign * value(WITH_POINT, form.group(4), power);
            double comma = sign * value(WITH_COMMA, form.group(4), power);
            // Where "$1,234" is written, the comma separates thousands.
            boolean english = form.group(2) != null && "$£¥".contains(form.group(2))
                && Math.abs(point) > Math.abs(comma);
            return parsed.set(point, english ? Double.NaN : comma);
        }

        private static double value(Pattern body, String text, String power) {
            Matcher parts = body.matcher(text);
            if (!parts.matches() || (!power.isEmpty() && parts.group(2) != null)) {
                return Double.NaN;
            }
            StringBuilder digits = new StringBuilder("0");
            parts.group(1).chars().filter(Character::isDigit).forEach(c -> digits.append((char) c));
            return JavaDoubleParser.parseDouble(digits + "." + (parts.group(3) == null ? "0" : parts.group(3)) + power);
        }

        /** The text in ASCII digits and signs, without the wrappers that make a spreadsheet keep it as text. */
        private static String normalised(char[] text, int from, int to) {
            StringBuilder normalised = new StringBuilder();
            for (int i = from; i < to && normalised.length() <= 2 * LONGEST; i++) {
                char c = text[i] >= 0xff01 && text[i] <= 0xff5e ? (char) (text[i] - 0xfee0) : text[i];
                if (Character.getType(c) != Character.FORMAT) {
                    normalised.append(Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10))
                        : Character.isSpaceChar(c) ? ' ' : "−–‐‑".indexOf(c) >= 0 ? '-' : c == '’' ? '\'' : c);
                }
            }
            String all = normalised.toString();
            if (all.length() > 3 && all.startsWith("=\"") && all.endsWith("\"")) {
                return all.substring(2, all.length() - 1);
            }
            return all.startsWith("'") ? all.replaceAll("^'|'$", "") : all;
        }
    }
}
