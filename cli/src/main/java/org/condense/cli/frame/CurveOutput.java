package org.condense.cli.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Execution;
import org.condense.cli.output.Fields;
import org.condense.cli.output.Result;
import org.condense.cli.output.ResultTable;
import org.condense.cli.output.Value;
import org.condense.cli.table.ColumnScale;

/** Writes a fitted curve of one variable, with its notes, at chosen points or at each row of a file. */
public record CurveOutput(DoubleFunction<Fields> cells, DoubleFunction<List<Note>> notes) {
    /** Adds the table "points". Notes are given in full only for the first few points. */
    public void tabulate(double[] places, ColumnScale scale, Result result) {
        ResultTable points = result.table("points");
        List<List<Note>> all = new ArrayList<>();
        for (double x : places) {
            List<Note> here = notes.apply(x);
            points.row().put("x", scale, x).append(cells.apply(x), "").json("notes", Value.codes(here));
            all.add(here);
        }
        result.notesOnPoints(all);
    }

    /** The predictor for --predict: it gives each row the curve's values and the codes of its notes. */
    public Analysis.RowPredictor predictor(Execution execution, Result result) {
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
