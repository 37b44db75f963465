package org.condense.bandwidth.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Note;

/** What a search found, by increasing bandwidth. The selector decides which candidates count. */
public record Scan(List<Curve.Point> points, List<Candidate> candidates) {
    private static final int MOST_NAMED = 3;

    /** The eligible candidate with the lowest value. */
    public Optional<Candidate> lowest(Predicate<Candidate> eligible) {
        return candidates.stream().filter(eligible).min(Comparator.comparingDouble(Candidate::value));
    }

    public Curve curve(String bandwidth, String criterion) {
        return new Curve(bandwidth, criterion, points,
            candidates.stream().map(c -> new Curve.Point(c.bandwidth(), c.value())).toList());
    }

    /** Notes on a choice that lies at an end of the range, or that has rivals of its own kind inside it. */
    public List<Note> notes(Candidate chosen, String bandwidth, String criterion) {
        List<Note> notes = new ArrayList<>();
        String choice = bandwidth + " = " + Text.number(chosen.bandwidth());
        if (chosen.kind() == Candidate.Kind.LOWER_END) {
            notes.add(new Note(Note.Code.LOWER_END, criterion + " chose " + choice
                + ", the smallest bandwidth that the spacing of the data allows."));
        } else if (chosen.kind() == Candidate.Kind.UPPER_END) {
            notes.add(new Note(Note.Code.UPPER_END, criterion + " chose " + choice
                + ", the largest bandwidth searched."));
        }
        boolean root = chosen.kind() == Candidate.Kind.FALLING_ROOT || chosen.kind() == Candidate.Kind.RISING_ROOT;
        List<Candidate> rivals = candidates.stream()
            .filter(c -> !c.equals(chosen) && (root || c.kind() == Candidate.Kind.INTERIOR))
            .sorted(Comparator.comparingDouble(c -> root ? c.bandwidth() : c.value())).toList();
        if (!rivals.isEmpty()) {
            String named = rivals.stream().limit(MOST_NAMED).map(c -> Text.number(c.bandwidth()))
                .collect(Collectors.joining(", "));
            String kind = rivals.size() == 1 ? (root ? "another root" : "another local minimum")
                : rivals.size() + (root ? " more roots" : " more local minima");
            notes.add(new Note(Note.Code.SEVERAL_MINIMA, "Besides " + choice + ", " + criterion + " has " + kind
                + (rivals.size() > MOST_NAMED ? ", among them " : ", at ") + named + "."));
        }
        return notes;
    }
}
