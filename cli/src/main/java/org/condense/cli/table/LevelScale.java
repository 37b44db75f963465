package org.condense.cli.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The levels of a column of text, numbered as they are met. */
public final class LevelScale implements ColumnScale {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** The number of a level, which is added if it is new. */
    int number(String name) {
        return numbers.computeIfAbsent(name, added -> {
            names.add(added);
            return names.size() - 1;
        });
    }

    @Override
    public boolean numeric() {
        return false;
    }

    @Override
    public boolean dates() {
        return false;
    }

    @Override
    public double parse(String option, String text) {
        return number(text.strip());
    }

    @Override
    public String format(double value) {
        return names.get((int) value);
    }

    @Override
    public String format(double value, double spread) {
        return format(value);
    }

    @Override
    public double[] roundValues(double low, double high, int count) {
        return IntStream.rangeClosed((int) low, (int) high).limit(count).asDoubleStream().toArray();
    }
}
