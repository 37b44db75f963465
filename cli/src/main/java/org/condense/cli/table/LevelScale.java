package org.condense.cli.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.LevelIndex;

/** The levels of a column of text. A level that is parsed for the first time gets the next number. */
public final class LevelScale implements ColumnScale {
    private static final Pattern PADDED_CODE = Pattern.compile("(-?\\d+)\\.0+");

    private final LevelIndex index;
    /** The known levels by their plain spelling. */
    private final Map<String, String> spellings = new HashMap<>();

    public LevelScale(List<String> known) {
        index = new LevelIndex(known);
        known.forEach(name -> spellings.putIfAbsent(plain(name), name));
    }

    public LevelIndex index() {
        return index;
    }

    /** The known level that the text stands for. Programs differ on TRUE and True, 7 and 7.0, and Unicode forms. */
    public Optional<String> known(String text) {
        return index.isKnown(text) ? Optional.of(text) : Optional.ofNullable(spellings.get(plain(text)));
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
        return index.number(known(text.strip()).orElse(text.strip()));
    }

    @Override
    public String format(double value) {
        return value < 0 ? Column.NEW_LEVEL : index.name(value);
    }

    @Override
    public String format(double value, double spread) {
        return format(value);
    }

    @Override
    public double[] roundValues(double low, double high, int count) {
        return IntStream.rangeClosed((int) low, (int) high).limit(count).asDoubleStream().toArray();
    }

    private static String plain(String text) {
        Matcher code = PADDED_CODE.matcher(text);
        return code.matches() ? code.group(1)
            : text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false") ? text.toLowerCase(Locale.ROOT)
            : Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
    }
}
