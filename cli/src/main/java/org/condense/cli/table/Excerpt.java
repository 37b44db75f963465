package org.condense.cli.table;

import java.util.List;
import java.util.stream.Collectors;

/** Shortens text from a file so that it fits into a message. */
final class Excerpt {
    /** About half a line of a terminal. */
    private static final int LONGEST = 60;
    /** About three lines of a terminal. */
    private static final int MOST_LISTED = 30;

    private Excerpt() { }

    /** The first names, separated by commas, and how many more there are. */
    static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Excerpt::shorten).collect(Collectors.joining(", "))
            + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    static String shorten(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    }
}
