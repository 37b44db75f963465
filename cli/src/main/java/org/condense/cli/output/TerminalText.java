package org.condense.cli.output;

/** Makes text safe to print on a terminal. */
public final class TerminalText {
    private TerminalText() { }

    /** Replaces line breaks, control characters and bidirectional overrides, which a terminal would interpret. */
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
