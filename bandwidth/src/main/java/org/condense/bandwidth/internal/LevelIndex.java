package org.condense.bandwidth.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.condense.bandwidth.UnusableDataException;

/** Numbers the levels of a column: first those that are known, then new ones as they are met. Not thread-safe. */
public final class LevelIndex {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final int known;

    public LevelIndex(List<String> knownNames) {
        knownNames.forEach(this::number);
        known = names.size();
    }

    /** The number of a level, which is added if it is new. */
    public int number(String name) {
        return numbers.computeIfAbsent(name, added -> {
            names.add(added);
            return names.size() - 1;
        });
    }

    public boolean isKnown(String name) {
        return numbers.getOrDefault(name, known) < known;
    }

    public List<String> known() {
        return List.copyOf(names.subList(0, known));
    }

    public String name(double number) {
        return names.get((int) number);
    }

    /** All the levels so far, in the order of their numbers. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Throws at the first row of an ordered column whose level is not in the order. */
    public Column requireKnown(Column column) {
        for (int i = 0; i < column.size(); i++) {
            if (column.values()[i] >= known) {
                throw new UnusableDataException(i, column.name() + " is '" + name(column.values()[i])
                    + "', which is not among its ordered levels; add it in its place, or correct it");
            }
        }
        return column;
    }
}
