package org.condense.cli.output;

import org.condense.bandwidth.internal.Text;

/** Text and numbers as a terminal shows them. */
public final class Display {
    private Display() { }

    /** The text on one line, without the control characters that a terminal would obey. */
    public static String text(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                chars[i] = Character.isWhitespace(c) ? ' ' : '?';
            }
        }
        return new String(chars);
    }

    /** Four significant digits, or as many more as it takes to see a hundredth of the spread. */
    static String number(double value, double spread) {
        double needed = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(spread)) + 2;
        int shown = Math.max(4, (int) Math.log10(Math.abs(value)) + 1);
        return needed > shown ? Text.number(value, (int) Math.min(needed, 15)) : Text.number(value);
    }
}
