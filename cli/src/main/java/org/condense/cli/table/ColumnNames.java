package org.condense.cli.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of a table's columns, and how what a user types is matched with them. */
final class ColumnNames {
    private final String label;
    private final TableLayout layout;
    private final List<String> names;

    ColumnNames(String label, TableLayout layout) {
        this.label = label;
        this.layout = layout;
        List<String> all = new ArrayList<>();
        for (String name : layout.names()) {
            all.add(name.isEmpty() ? "column " + (all.size() + 1) : name);
        }
        this.names = List.copyOf(all);
    }

    List<String> names() {
        return names;
    }

    String list() {
        return Excerpt.list(names);
    }

    /** The columns of that name: the exact matches, or if there are none, those with the same {@link #key}. */
    List<Integer> matches(String name) {
        List<Integer> exact = IntStream.range(0, names.size()).filter(k -> names.get(k).equals(name)).boxed().toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        String key = key(name);
        return IntStream.range(0, names.size()).filter(k -> key(names.get(k)).equals(key)).boxed().toList();
    }

    /** The column of that name, or else of that number from 1. */
    int find(String option, String name) {
        List<Integer> matches = matches(name);
        if (matches.size() > 1) {
            throw new IllegalArgumentException("'" + name + "' is ambiguous, as " + label + " has that name in columns "
                + matches.stream().limit(2).map(k -> Integer.toString(k + 1)).collect(Collectors.joining(" and "))
                + "; give " + option + " the number of one");
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        int number = name.strip().matches("\\d{1,9}") ? Integer.parseInt(name.strip()) : 0;
        if (number >= 1 && number <= names.size()) {
            return number - 1;
        }
        long line = layout.lineAboveWith(name.strip());
        throw new IllegalArgumentException(label + " has no column '" + name + "' for " + option + "; "
            + (layout.named() ? "choose one of " + list() : "it has no header, so give a number from 1 to "
                + names.size())
            + (line > 0 ? ", or give --header " + line + " if line " + line + " holds the names" : ""));
    }

    /** A name without the differences that do not matter: letter case, spacing and a leading #. */
    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\p{Cf}_]+", " ").replaceFirst("^#(?=.)", "").strip();
    }
}
