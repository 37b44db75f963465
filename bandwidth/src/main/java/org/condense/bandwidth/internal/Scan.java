package org.condense.bandwidth.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Note;

/** The values and the candidates that a search found, by increasing bandwidth. The selector chooses among them. */
public record Scan(List<Curve.Point> points, List<Candidate> candidates) {
    private static final int MAX_LISTED = 3;

    public Optional<Candidate> lowest() {
        return lowest(candidate -> true);
    }

    public Optional<Candidate> lowest(Predicate<Candidate> eligible) {
        return candidates.stream().filter(eligible).min(Comparator.comparingDouble(Candidate::value));
    }

    public Curve curve(String bandwidth, String criterion) {
        return new Curve(bandwidth, criterion, points,
            candidates.stream().map(c -> new Curve.Point(c.bandwidth(), c.value())).toList());
    }

    /** Notes for a choice at an end of the range, and for other interior minima or roots. */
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
        List<Candidate> others = candidates.stream()
            .filter(c -> !c.equals(chosen) && (root || c.kind() == Candidate.Kind.INTERIOR))
            .sorted(Comparator.comparingDouble(c -> root ? c.bandwidth() : c.value())).toList();
        if (!others.isEmpty()) {
            String listed = others.stream().limit(MAX_LISTED).map(c -> Text.number(c.bandwidth()))
                .collect(Collectors.joining(", "));
            String kind = others.size() == 1 ? (root ? "another root" : "another local minimum")
                : others.size() + (root ? " more roots" : " more local minima");
            notes.add(new Note(Note.Code.SEVERAL_MINIMA, "Besides " + choice + ", " + criterion + " has " + kind
                + (others.size() > MAX_LISTED ? ", among them " : ", at ") + listed + "."));
        }
        return notes;
    }
}
