package org.condense.bandwidth.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Method names, in any letter case and with - or _. */
public final class Names {
    private Names() { }

    /** Returns the choice that the text names, or throws with the list of choices. The keys are lower case, with _. */
    public static <T> T choose(String option, String text, Map<String, T> choices) {
        return find(text, choices)
            .orElseThrow(() -> new IllegalArgumentException(option + " " + refusal(text, choices.keySet())));
    }

    /** Returns the name that the text spells, or throws with the list of names. */
    public static String choose(String option, String text, List<String> names) {
        Map<String, String> choices = new LinkedHashMap<>();
        names.forEach(name -> choices.put(name, name));
        return choose(option, text, choices);
    }

    /** The constants of an enum by their names. */
    public static <T> Map<String, T> of(Class<T> type) {
        Map<String, T> choices = new LinkedHashMap<>();
        for (T constant : type.getEnumConstants()) {
            choices.put(Text.name((Enum<?>) constant), constant);
        }
        return choices;
    }

    public static <T> Optional<T> find(String text, Map<String, T> choices) {
        return Optional.ofNullable(choices.get(spelling(text)));
    }

    /** The text as names are spelled here: lower case, with _. */
    public static String spelling(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    }

    public static String refusal(String text, Collection<String> choices) {
        return "cannot be '" + text + "'; choose one of " + String.join(", ", choices);
    }
}
