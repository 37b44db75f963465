package org.condense.cli.frame;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Rows;
import org.condense.cli.table.Table;

/** The columns that a command needs, as the user typed them; null asks for the default. */
public final class Variables {
    private static final String ALL_OTHERS = ".";

    private final List<String> x;
    private final String y;
    private final boolean response;
    /** Null if there can be only one x. */
    private final CategoryOptions several;
    private final boolean takesIncomplete;
    private final boolean precision;

    private Variables(List<String> x, String y, boolean response, CategoryOptions several, boolean takesIncomplete,
            boolean precision) {
        this.x = x;
        this.y = y;
        this.response = response;
        this.several = several;
        this.takesIncomplete = takesIncomplete;
        this.precision = precision;
    }

    /** One variable. */
    public static Variables single(String x) {
        return new Variables(x == null ? List.of() : List.of(x), null, false, null, false, false);
    }

    /** One predictor and a response. */
    public static Variables pair(String x, String y) {
        return new Variables(x == null ? List.of() : List.of(x), y, true, null, false, false);
    }

    /**
     * Predictors and a response. Each element of x may hold several columns, joined by commas.
     *
     * @param takesIncomplete whether the estimator can use a row that lacks some of several predictors
     */
    public static Variables several(List<String> x, String y, CategoryOptions options, boolean takesIncomplete) {
        return new Variables(x == null ? List.of() : x, y, true, options, takesIncomplete, false);
    }

    /** Makes weights precisions by default. Otherwise the data decide. */
    public Variables withPrecisionWeights() {
        return new Variables(x, y, response, several, takesIncomplete, true);
    }

    boolean response() {
        return response;
    }

    boolean precision() {
        return precision;
    }

    /** Empty if the command takes no categorical predictors. */
    Optional<CategoryOptions> categories() {
        return Optional.ofNullable(several);
    }

    boolean keepsIncomplete(int predictors) {
        return predictors > 1 && takesIncomplete && !several.dropIncomplete();
    }

    /** The names in the values of an option. Commas separate them, unless a column has the whole value for its name. */
    static List<String> split(Table table, List<String> values) {
        return values.stream().flatMap(typed -> typed.contains(",") && !table.has(typed)
            ? Stream.of(typed.split(",", -1)) : Stream.of(typed)).toList();
    }

    /** The names that were typed for x and y. A value of --x counts both whole and split at its commas. */
    List<String> typedNames() {
        Set<String> names = new LinkedHashSet<>(x);
        x.forEach(typed -> names.addAll(List.of(typed.split(",", -1))));
        if (y != null) {
            names.add(y);
        }
        return List.copyOf(names);
    }

    /** Returns the columns of each x and then of y. Columns that are {@code taken} are never a default. */
    List<Integer> locate(Table table, List<Integer> taken, List<Note> notes) {
        List<Integer> columns = typedX(table, taken);
        if (columns.size() > 1 && several == null) {
            throw new IllegalArgumentException("--x names " + columns.size() + " columns, but this command takes one; "
                + "only 'conditional' takes several");
        }
        int named = y == null ? -1 : table.find("--y", y);
        List<Integer> used = new ArrayList<>(taken);
        used.addAll(columns);
        used.add(named);
        List<Integer> numeric = new ArrayList<>(table.numericColumns());
        numeric.removeAll(used);
        if (columns.isEmpty()) {
            columns.add(defaultX(table, numeric, used, notes));
            numeric.removeAll(columns);
        }
        if (response && named < 0 && numeric.size() != 1) {
            throw noDefault(table, "--y");
        }
        if (response) {
            columns.add(named < 0 ? numeric.get(0) : named);
        }
        return columns;
    }

    /** A dot stands for every column that has no other use, except those that are named with a minus sign. */
    private List<Integer> typedX(Table table, List<Integer> taken) {
        List<String> names = split(table, x);
        boolean dot = names.contains(ALL_OTHERS) && !table.has(ALL_OTHERS);
        List<Integer> columns = new ArrayList<>();
        Set<Integer> others = new LinkedHashSet<>(dot ? table.variableColumns() : List.of());
        int place = -1;
        for (String name : names) {
            if (dot && name.equals(ALL_OTHERS)) {
                place = columns.size();
            } else if (dot && name.startsWith("-") && !table.has(name)) {
                others.remove(table.find("--x", name.substring(1)));
            } else {
                columns.add(table.find("--x", name));
            }
        }
        if (dot) {
            others.removeAll(Set.copyOf(columns));
            others.removeAll(Set.copyOf(taken));
            others.remove(y == null ? -1 : table.find("--y", y));
            columns.addAll(place, others);
            if (columns.isEmpty() || (response && y == null)) {
                throw new IllegalArgumentException("--x . stands for all other columns, but " + (columns.isEmpty()
                    ? "none is left; name the predictors" : "does not say which is y; add --y"));
            }
        }
        if (columns.size() > Rows.MOST_PREDICTORS) {
            throw new IllegalArgumentException("--x has " + columns.size() + " columns, more than the limit of "
                + Rows.MOST_PREDICTORS + "; choose fewer");
        }
        return columns;
    }

    private int defaultX(Table table, List<Integer> numeric, List<Integer> used, List<Note> notes) {
        int wanted = response && y == null ? 2 : 1;
        if (numeric.size() == wanted) {
            return numeric.get(0);
        }
        if (!response && numeric.size() == 2 && table.named()) {
            notes.add(new Note(Note.Code.INTERPRETATION, "The first of the two numeric columns, "
                + table.names().get(numeric.get(0)) + ", was used; --x chooses another."));
            return numeric.get(0);
        }
        List<Integer> dates = new ArrayList<>(table.dateColumns());
        dates.removeAll(used);
        if (numeric.size() == wanted - 1 && dates.size() == 1) {
            return dates.get(0);
        }
        throw noDefault(table, wanted == 2 ? "--x and --y" : "--x");
    }

    private IllegalArgumentException noDefault(Table table, String options) {
        List<Integer> numeric = table.numericColumns();
        if (numeric.size() < (response ? 2 : 1)) {
            return new UnusableDataException(table.label() + " has " + (numeric.isEmpty() ? "no" : "only one")
                + " numeric column among " + table.listNames() + "; name the columns with " + options
                + ", or say how the file is laid out with --delimiter, --decimal or --skip");
        }
        return new IllegalArgumentException(table.label() + " has " + numeric.size() + " numeric columns ("
            + numeric.stream().limit(30).map(table.names()::get).collect(Collectors.joining(", "))
            + (numeric.size() > 30 ? ", ..." : "") + "); choose with " + options
            + (table.named() || numeric.size() != 2 ? "" : ", or give --decimal comma if they are one"));
    }
}
