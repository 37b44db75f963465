package org.condense.density.conditional.internal.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Rows;

/**
 * What a learner found out about the data. It holds for the whole fit, whatever weight the learner's model gets.
 *
 * @param uninformative the predictors that y seems not to depend on
 * @param informative the predictors that passed a test of relevance, which overrules the former
 */
public record Findings(List<Note> notes, Set<Integer> uninformative, Set<Integer> informative) {
    public static final Findings NONE = new Findings(List.of(), Set.of(), Set.of());

    public Findings plus(Findings other) {
        return new Findings(Stream.concat(notes.stream(), other.notes.stream()).distinct().toList(),
            union(uninformative, other.uninformative), union(informative, other.informative));
    }

    /** The note for a predictor that does not affect y, or, if the response holds residuals, their distribution. */
    public static Note uninformativeNote(Rows rows, int predictor, boolean residuals) {
        return new Note(Note.Code.UNINFORMATIVE, rows.names().get(predictor) + " seems to tell little about "
            + (residuals ? "the shape of " : "") + rows.response().name() + ", so it is smoothed away.");
    }

    private static Set<Integer> union(Set<Integer> one, Set<Integer> other) {
        return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
