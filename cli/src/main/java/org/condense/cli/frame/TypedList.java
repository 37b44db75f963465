package org.condense.cli.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the value of an option into items. As in CSV, double quotes protect commas, and "" within them is a quote. */
final class TypedList {
    static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern QUOTED = Pattern.compile("\\s*+\"((?:[^\"]++|\"\")*+)\"\\s*+");

    private final String option;
    private final String text;
    private int from;

    TypedList(String option, String text) {
        this.option = option;
        this.text = text;
    }

    static List<String> of(String option, String text) {
        TypedList list = new TypedList(option, text);
        List<String> items = new ArrayList<>();
        while (list.hasNext()) {
            items.add(list.next(COMMA).strip());
        }
        return items;
    }

    boolean hasNext() {
        return from <= text.length();
    }

    /** The text up to the next separator. */
    String next(Pattern separator) {
        Matcher quoted = QUOTED.matcher(text).region(from, text.length());
        boolean inQuotes = quoted.lookingAt();
        Matcher end = separator.matcher(text);
        int to = end.find(inQuotes ? quoted.end() : from) ? end.start() : text.length();
        if (inQuotes ? to > quoted.end() : text.substring(from, to).stripLeading().startsWith("\"")) {
            throw new IllegalArgumentException(option + " has a quote that does not enclose a whole value, in '" + text
                + "'; write values as in 5,\"Paris, Texas\"");
        }
        String item = inQuotes ? quoted.group(1).replace("\"\"", "\"") : text.substring(from, to);
        from = to + 1;
        return item;
    }
}
