package org.condense.cli.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Which cells stand for a missing value: the usual markers, and the values given to --missing. */
public final class MissingValues {
    static final MissingValues NONE_DECLARED = new MissingValues(List.of());
    /** The markers of weather services, which are also common names of columns. Lower-case m and mm are units. */
    static final Set<String> ALSO_NAMES = Set.of("M", "MM");

    private static final Set<String> IN_ANY_COLUMN = Set.of("", "na", "n/a", "nan", "#n/a", "null", "<na>", "\\n");
    /** These would be ordinary values in a column of text. */
    private static final Set<String> AMONG_VALUES = Set.of("none", "nil", "nat", "-nan", "#na", "n.a.", "#nv", "#n/d",
        "#n/b", "#н/д", "?", "missing");
    private static final int LONGEST_MARKER = "missing".length();
    /** Any run of these, such as --- or ****, fills the place of a value. */
    private static final String FILLERS = "-–—.…*:";

    private final Set<String> texts;
    private final double[] codes;

    MissingValues(List<String> declared) {
        List<String> stripped = new ArrayList<>();
        DoubleList numbers = new DoubleList();
        ParsedCell parsed = new ParsedCell();
        for (String value : declared) {
            String text = value.strip();
            stripped.add(text);
            if (NumberParser.read(text.toCharArray(), 0, text.length(), parsed) && parsed.sign == 0
                    && !parsed.flagged && parsed.limit == 0) {
                numbers.add(parsed.first);
            }
        }
        texts = Set.copyOf(stripped);
        codes = numbers.drain(new BitSet());
    }

    /** Whether this is a usual marker even in a column of text. */
    public static boolean markerInText(String text) {
        return text.length() <= LONGEST_MARKER && IN_ANY_COLUMN.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether this is a usual marker in a column of numbers or dates. Eurostat may add a flag to its colon. */
    static boolean marker(String text) {
        int fillers = 0;
        while (fillers < text.length() && FILLERS.indexOf(text.charAt(fillers)) >= 0) {
            fillers++;
        }
        return fillers == text.length() || (text.length() <= LONGEST_MARKER && (markerInText(text)
            || AMONG_VALUES.contains(text.toLowerCase(Locale.ROOT)) || ALSO_NAMES.contains(text)
            || (text.startsWith(": ") && text.matches(": [a-z]+"))));
    }

    boolean anyDeclared() {
        return !texts.isEmpty();
    }

    /** Whether --missing has exactly this text. */
    boolean declared(String text) {
        return texts.contains(text);
    }

    /** Whether --missing has this number, however it is written. */
    boolean declared(double value) {
        for (double code : codes) {
            if (code == value) {
                return true;
            }
        }
        return false;
    }
}
