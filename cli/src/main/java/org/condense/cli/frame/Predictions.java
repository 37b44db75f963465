package org.condense.cli.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.NewRows;
import org.condense.bandwidth.internal.Ordering;
import org.condense.cli.output.Fields;
import org.condense.cli.output.RowStream;
import org.condense.cli.table.ColumnRequest;
import org.condense.cli.table.LevelScale;
import org.condense.cli.table.RowBatch;
import org.condense.cli.table.Table;

/** The rows of a file with answers appended, read and answered a batch at a time. */
final class Predictions implements RowStream, AutoCloseable {
    private final Table table;
    private final ColumnRequest request;
    private final Map<String, Analysis.RowPredictor> predictors;
    private final List<String> names;
    private final List<RowBatch> ahead = new ArrayList<>();
    private final Fields template;
    private final Map<String, Dataset> fitted = new HashMap<>();
    /** The columns of the file whose cells are levels, and so stay text. */
    private final BitSet levelColumns = new BitSet();
    private final Map<String, NewLevels> newLevels = new LinkedHashMap<>();
    private long unanswered;

    Predictions(Input input, String file, Map<String, Analysis.RowPredictor> predictors) {
        this.table = input.open(file);
        try {
            this.request = input.predictorsIn(table);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
        this.predictors = predictors;
        this.names = Fields.distinct(table.names());
        input.groups().forEach(group -> fitted.put(group.group().orElse(""), group));
        IntStream.range(0, request.columns().size()).filter(k -> input.groups().get(0).scale(k) instanceof LevelScale)
            .forEach(k -> levelColumns.set(request.columns().get(k).index()));
        // The appended columns must be known even if the first rows have no answer, so predict at the medians once.
        template = Fields.blanks(input.groups().stream().map(group -> group.group().orElse(""))
            .filter(predictors::containsKey).map(group -> predictors.get(group).predict(Arrays
                .stream(fitted.get(group).centre()).mapToObj(value -> new double[] {value}).toArray(double[][]::new))
                .get(0)).toList());
        ahead.add(table.nextBatch(request));
    }

    @Override
    public Fields columns() {
        return row(new String[names.size()], template);
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(table.notes());
        newLevels.forEach((column, met) -> notes.add(NewRows.note(column, met.rows, met.names)));
        if (unanswered > 0) {
            notes.add(new Note(Note.Code.DROPPED, "No prediction was made for " + Dataset.rows(unanswered) + " of "
                + table.label() + ", for want of a value" + (request.group() < 0 ? "." : " or of a fitted group.")));
        }
        return notes;
    }

    @Override
    public Iterator<Fields> iterator() {
        return new Iterator<>() {
            private RowBatch batch = ahead.remove(0);
            private Answer[] answers = answer(batch);
            private int next;

            @Override
            public boolean hasNext() {
                if (next > 0 && next == answers.length) {
                    batch = table.nextBatch(request);
                    answers = answer(batch);
                    next = 0;
                }
                return next < answers.length;
            }

            @Override
            public Fields next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Answer answer = answers[next];
                unanswered += answer == null ? 1 : 0;
                return row(batch.cells(next++), answer == null ? template : answer.all().get(answer.index()));
            }
        };
    }

    @Override
    public void close() {
        table.close();
    }

    private Answer[] answer(RowBatch batch) {
        Answer[] answers = new Answer[batch.size()];
        predictors.forEach((group, predictor) -> {
            int[] rows = IntStream.range(0, batch.size())
                .filter(i -> batch.usable(i) && batch.text(i).equals(group)).toArray();
            if (rows.length > 0) {
                double[][] x = new double[request.columns().size()][];
                Arrays.setAll(x, k -> values(batch, k, rows, fitted.get(group)));
                List<Fields> all = predictor.predict(x);
                for (int i = 0; i < rows.length; i++) {
                    answers[rows[i]] = new Answer(all, i);
                }
            }
        });
        return answers;
    }

    /** A predictor's values in these rows, with levels numbered as in the fit, and −1 for a new one. */
    private double[] values(RowBatch batch, int k, int[] rows, Dataset data) {
        double[] values = Ordering.pick(batch.values(k), rows);
        if (!(data.scale(k) instanceof LevelScale levels)) {
            return values;
        }
        return Arrays.stream(values).map(value -> {
            if (Double.isNaN(value)) {
                return value;
            }
            String level = batch.scale(k).format(value);
            if (levels.known(level).isPresent()) {
                return levels.parse("--predict", level);
            }
            newLevels.computeIfAbsent(data.sample().names().get(k), name -> new NewLevels()).add(level);
            return -1;
        }).toArray();
    }

    private Fields row(String[] cells, Fields answer) {
        Fields row = new Fields();
        for (int k = 0; k < cells.length; k++) {
            if (levelColumns.get(k) && cells[k] != null && !cells[k].isEmpty()) {
                row.put(names.get(k), cells[k]);
            } else {
                row.copy(names.get(k), cells[k]);
            }
        }
        return row.append(answer, "predicted_");
    }

    /** The number of rows with a new level in one column, and enough of those levels for a note. */
    private static final class NewLevels {
        private final Set<String> names = new LinkedHashSet<>();
        private long rows;

        void add(String level) {
            rows++;
            if (names.size() <= NewRows.MOST_LISTED) {
                names.add(level);
            }
        }
    }

    /** An index into a predictor's answers. The list may build each answer on demand, which saves memory. */
    private record Answer(List<Fields> all, int index) { }
}
