package org.condense.cli.output;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Text;

/** The notes that all fits of a comparison share. They concern the data, so they are shown only once. */
public record SharedNotes(List<Note> notes) {
    /** Takes the notes of each fit, of which there is at least one. */
    public static SharedNotes among(List<List<Note>> fits) {
        return new SharedNotes(
            fits.get(0).stream().filter(note -> fits.stream().allMatch(fit -> fit.contains(note))).toList());
    }

    /** Adds a fit's remaining notes to its row: in full in JSON, and as codes in the other formats. */
    public void putOthers(Fields row, List<Note> all) {
        putOthers(row, all, note -> Text.name(note.code()));
    }

    /** The same with other labels than the codes. */
    public void putOthers(Fields row, List<Note> all, Function<Note, String> label) {
        List<Note> own = all.stream().filter(note -> !notes.contains(note)).toList();
        row.flat("notes", Value.of(own.stream().map(label).distinct().collect(Collectors.joining(", "))))
            .json("notes", Value.notes(own));
    }
}
