package org.condense.cli.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Rows;
import org.condense.cli.table.ColumnRequest;
import org.condense.cli.table.Columns;
import org.condense.cli.table.Table;

/** The data of a run: one dataset, or one for each group. */
public final class Input {
    private final List<Note> notes = new ArrayList<>();
    private final Map<String, List<Dataset>> others = new HashMap<>();
    private final List<Supplier<List<Note>>> closing = new ArrayList<>();
    private final Table source;
    private final Roles roles;
    private final WeightKind kind;
    private final List<Dataset> groups;
    private long size;
    private long dropped;
    private boolean fileAtFault;

    /** If a method is {@code named}, whole-number weights are counts unless their kind is given. */
    Input(Table table, Variables variables, ColumnOptions options, WeightKind givenKind, boolean named) {
        try (table) {
            source = table;
            roles = new Roles(table, variables, options, notes);
            Columns columns = read(table, roles.request());
            boolean open = roles.weighted() && givenKind == null;
            WeightKind first = open ? WeightReading.byValues(columns.values(roles.variables()))
                : roles.weighted() ? givenKind : null;
            List<Dataset> read = usableParts(columns, roles.weighted()).stream()
                .map(part -> new Dataset(this, part, roles, first)).toList();
            kind = open ? judgeWeights(read, named) : first;
            groups = kind == first ? read : read.stream().map(dataset -> dataset.withWeightsAs(kind)).toList();
            size = groups.stream().mapToLong(dataset -> dataset.sample().size()).sum();
            dropped = columns.dropped() + columns.size() - size;
        }
    }

    /** The datasets, in the order in which their groups first occur; without --group, one. */
    public List<Dataset> groups() {
        return groups;
    }

    public Optional<String> groupColumn() {
        int column = roles.request().group();
        return column < 0 ? Optional.empty() : Optional.of(source.names().get(column));
    }

    /** Notes on how the files were read, and on rows and groups that were left out. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** The number of rows in use. */
    public long size() {
        return size;
    }

    public long dropped() {
        return dropped;
    }

    /**
     * Does the work for each group. An error about a row gains its line in the file. A group that cannot be fitted is
     * left out with a note, unless none can.
     */
    public void forEachGroup(Work work) throws IOException {
        UnusableDataException first = null;
        for (Dataset group : groups) {
            try {
                work.accept(group);
            } catch (UnusableDataException e) {
                if (e.row().isPresent() || group.group().isEmpty() || fileAtFault) {
                    throw group.locate(e);
                }
                String name = groupColumn().orElseThrow() + " = " + group.group().get();
                first = first != null ? first : new UnusableDataException("no group can be fitted; for " + name + ", "
                    + e.getMessage());
                notes.add(new Note(Note.Code.DROPPED, "The group " + name + " was left out: " + e.getMessage() + "."));
                size -= group.sample().size();
                dropped += group.sample().size();
            }
        }
        if (size == 0 && first != null) {
            throw first;
        }
        closing.forEach(step -> notes.addAll(step.get()));
    }

    void afterAllGroups(Supplier<List<Note>> step) {
        closing.add(step);
    }

    /** Records that the error being thrown is in a file, so that it ends the run and does not just skip a group. */
    void blame() {
        fileAtFault = true;
    }

    Table open(String file) {
        return source.openSecond(file);
    }

    /** The columns of another table that hold the predictors and the groups. */
    ColumnRequest predictorsIn(Table table) {
        return roles.predictorsIn(table);
    }

    /** The datasets of another file with the same columns. Its weights count if it has them. */
    List<Dataset> other(String file) {
        if (!others.containsKey(file)) {
            try (Table table = open(file)) {
                ColumnRequest request = roles.variablesIn(table);
                boolean weighted = request.columns().size() > roles.variables();
                WeightKind otherKind = weighted ? kind : null;
                List<Dataset> datasets = new ArrayList<>();
                for (Columns part : usableParts(read(table, request), weighted)) {
                    groups.stream().filter(known -> known.group().equals(part.group())).findFirst().ifPresentOrElse(
                        known -> datasets.add(known.matching(part, otherKind)),
                        () -> notes.add(new Note(Note.Code.DROPPED, "The group " + part.group().orElseThrow() + " of "
                            + table.label() + " was left out, since " + source.label() + " lacks it.")));
                }
                others.put(file, datasets);
            }
        }
        return others.get(file);
    }

    private Columns read(Table table, ColumnRequest wanted) {
        Columns columns = table.read(wanted);
        notes.addAll(table.notes());
        if (columns.dropped() > 0) {
            notes.add(new Note(Note.Code.DROPPED, Dataset.rows(columns.dropped()) + " of " + table.label()
                + " with a missing value " + (columns.dropped() == 1 ? "was" : "were") + " dropped."));
        }
        long incomplete = !roles.keepsIncomplete() ? 0 : IntStream.range(0, columns.size()).filter(row -> IntStream
            .range(0, roles.predictors()).anyMatch(k -> Double.isNaN(columns.values(k)[row]))).count();
        if (incomplete > 0) {
            notes.add(new Note(Note.Code.INTERPRETATION, Dataset.rows(incomplete) + " of " + table.label() + " with a "
                + "missing predictor " + (incomplete == 1 ? "was" : "were") + " kept; --drop-incomplete drops them."));
        }
        return columns;
    }

    private WeightKind judgeWeights(List<Dataset> read, boolean named) {
        WeightReading reading = WeightReading.of(read.stream().map(each -> Rows.of(each.sample())).toList(), named);
        notes.add(reading.note());
        return reading.kind();
    }

    private List<Columns> usableParts(Columns columns, boolean weighted) {
        List<Columns> parts = new ArrayList<>();
        for (Columns part : columns.split()) {
            if (part.size() == 0 || (weighted && part.group().isPresent()
                    && Arrays.stream(part.values(roles.variables())).allMatch(w -> w == 0))) {
                notes.add(new Note(Note.Code.DROPPED, "The group " + part.group().orElseThrow() + " of "
                    + part.label() + " was left out, since it has no usable row."));
            } else {
                parts.add(part);
            }
        }
        if (parts.isEmpty()) {
            throw new UnusableDataException("all weights are 0; give some rows a positive weight");
        }
        return parts;
    }

    /** The work to do for one group. */
    @FunctionalInterface
    public interface Work {
        void accept(Dataset data) throws IOException;
    }
}
