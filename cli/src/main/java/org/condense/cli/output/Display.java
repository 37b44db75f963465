package org.condense.cli.output;

/** Text as a terminal shows it. */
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
}
