package org.condense.density.conditional;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.internal.selection.BandwidthSelector;

/** A built-in selector, as the public interface shows it. */
record SelectorAdapter(String name, BandwidthSelector selector) implements ConditionalSelector {
    /** The selectors that users can name, in the order in which they are listed. */
    static final Map<String, ConditionalSelector> NAMED = Stream.of(ConditionalSelector.uniform(),
        ConditionalSelector.uniformLinearSd(), ConditionalSelector.normal(), ConditionalSelector.normalPublished(),
        ConditionalSelector.regression(), ConditionalSelector.bootstrap(), ConditionalSelector.combination(),
        ConditionalSelector.lcv(), ConditionalSelector.lscv()).collect(Collectors.collectingAndThen(
            Collectors.toMap(Object::toString, each -> each, (one, other) -> one, LinkedHashMap::new),
            Collections::unmodifiableMap));

    /** Any selector, the user's own too, as the learners take it. */
    static BandwidthSelector internal(ConditionalSelector selector) {
        Objects.requireNonNull(selector, "selector");
        return problem -> selector.select(new ConditionalProblem(problem));
    }

    @Override
    public Selection select(ConditionalProblem problem) {
        return selector.select(problem.internal());
    }

    @Override
    public String toString() {
        return name;
    }
}
