package org.condense.cli.table;

/** Shortens text from a file so that it fits into a message. */
final class Excerpt {
    /** About half a line of a terminal. */
    private static final int LONGEST = 60;

    private Excerpt() { }

    static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    }
}
