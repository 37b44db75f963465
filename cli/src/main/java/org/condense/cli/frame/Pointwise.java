package org.condense.cli.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Execution;
import org.condense.cli.output.Fields;
import org.condense.cli.output.Result;
import org.condense.cli.output.Section;
import org.condense.cli.output.Value;
import org.condense.cli.table.ColumnScale;

/** A curve that has some cells and some notes at each x, shown at chosen points or for each row of a file. */
public record Pointwise(DoubleFunction<Fields> cells, DoubleFunction<List<Note>> notes) {
    /** Adds the table "points". Only the first few points have their notes spelt out. */
    public void tabulate(double[] places, ColumnScale scale, Result result) {
        Section points = result.table("points");
        List<List<Note>> all = new ArrayList<>();
        for (double x : places) {
            List<Note> here = notes.apply(x);
            points.row().put("x", scale, x).append(cells.apply(x), "").json("notes", Value.codes(here));
            all.add(here);
        }
        result.notesOnPoints(all);
    }

    /** Gives each row its cells, and the codes of its notes. */
    public Analysis.Predictor predictor(Execution execution, Result result) {
        return x -> {
            List<List<Note.Code>> codes = execution.map(x[0].length,
                i -> notes.apply(x[0][i]).stream().map(Note::code).toList());
            if (codes.stream().anyMatch(here -> here.contains(Note.Code.EXTRAPOLATION))) {
                result.noteExtrapolatedRows();
            }
            return execution.map(x[0].length, i -> cells.apply(x[0][i]).noteCodes(codes.get(i)));
        };
    }
}
