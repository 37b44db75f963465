package org.condense.bandwidth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;

/** The ties of a column: atoms, discreteness and rounding. Finding them takes at most one pass, and no large sort. */
public final class Ties {
    /** With more twins than this for each observation, least squares cross-validation falls to −∞ with h. */
    private static final double MANY_TWINS = 0.55;
    private static final int MOST_LEVELS = 12;
    private static final int NEIGHBOURS = 3;
    private static final int MOST_NAMED = 3;
    private static final double LARGE_HEAP = 0.1;
    private static final int REPLICATED = 3;
    /** Values nearer than this share of the range differ only by rounding. */
    private static final double SAME = 1e-10;

    private final String name;
    private final double observations;
    private final boolean complete;
    private final double[] values;
    private final double[] counts;
    private final List<PointMass> atoms;

    private Ties(Column column) {
        ValueCounts tally = new ValueCounts(column);
        name = column.name();
        observations = column.weights().observations();
        complete = tally.complete();
        values = tally.values();
        counts = Arrays.stream(values).map(tally::count).toArray();
        atoms = IntStream.range(0, values.length).filter(this::standsOut)
            .mapToObj(k -> new PointMass(values[k], counts[k], tally.share(values[k])))
            .sorted(Comparator.comparingDouble(PointMass::share).reversed()).toList();
    }

    /** The column must have no rows of weight 0. */
    static Ties of(Column column) {
        return new Ties(column);
    }

    /** Whether all values were counted, as they are unless there are many thousands. */
    public boolean complete() {
        return complete;
    }

    /** The number of distinct values if {@link #complete}, and otherwise a lower bound in the thousands. */
    public int distinct() {
        return values.length;
    }

    /** The median gap between neighbouring distinct values if {@link #complete}, and otherwise a low estimate. */
    public double medianGap() {
        return Column.of(values).medianGap() * (complete ? 1 : values.length / observations);
    }

    /**
     * The gap that a smoother across this column must be able to resolve. It is the median gap, unless values that each
     * have many observations lie closer, as the low doses of a dilution series do.
     */
    public double finestGap() {
        double finest = medianGap();
        if (!complete || observations < REPLICATED * values.length) {
            return finest;
        }
        double[] levels = IntStream.range(0, values.length).filter(k -> counts[k] >= REPLICATED)
            .mapToDouble(k -> values[k]).toArray();
        double rounding = SAME * (values[values.length - 1] - values[0]);
        return IntStream.range(1, levels.length).mapToDouble(k -> levels[k] - levels[k - 1])
            .filter(gap -> gap > rounding).reduce(finest, Math::min);
    }

    /** How many other observations share an observation's value, on average: t/n. A lower bound unless complete. */
    public double tiesPerObservation() {
        return Arrays.stream(counts).map(count -> count * (count - 1)).sum() / observations;
    }

    /** Whether ties are so many that a cross-validation would take them for structure. */
    public boolean many() {
        return tiesPerObservation() > MANY_TWINS;
    }

    /** The values that occur far more often than their neighbours, the most frequent first. */
    public List<PointMass> pointMasses() {
        return atoms;
    }

    /** Tests whether a value is one of the {@link #pointMasses}. */
    public DoublePredicate isPointMass() {
        // Adding 0 turns −0 into 0.
        double[] sorted = atoms.stream().mapToDouble(mass -> mass.value() + 0.0).sorted().toArray();
        return value -> Arrays.binarySearch(sorted, value + 0.0) >= 0;
    }

    /** Whether the column has only a few values, each seen several times on average. */
    public boolean discrete() {
        return values.length <= MOST_LEVELS && observations >= 3 * values.length;
    }

    /** For a column whose density is estimated: a note on the atoms, and one on discreteness or rounding. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!atoms.isEmpty()) {
            notes.add(heapNote(atoms, "; no smooth density describes such a heap well."));
        }
        double heapedTwins = atoms.stream().mapToDouble(atom -> atom.count() * (atom.count() - 1)).sum();
        if (discrete()) {
            notes.add(discreteNote());
        } else if (complete && tiesPerObservation() - heapedTwins / observations > MANY_TWINS) {
            notes.add(new Note(Note.Code.TIES, name + " has many ties, as from rounding: " + Text.number(observations)
                + " observations take " + values.length + " distinct values, typically "
                + Text.number(medianGap(), 3) + " apart."));
        }
        return notes;
    }

    /** For any other column, to which rounding and small heaps do no harm: notes on large heaps and discreteness. */
    public List<Note> predictorNotes() {
        List<Note> notes = new ArrayList<>();
        List<PointMass> large = atoms.stream().filter(atom -> atom.share() >= LARGE_HEAP).toList();
        if (!large.isEmpty()) {
            notes.add(heapNote(large, "."));
        }
        if (discrete()) {
            notes.add(discreteNote());
        }
        return notes;
    }

    private Note heapNote(List<PointMass> heaps, String ending) {
        String named = heaps.stream().limit(MOST_NAMED)
            .map(atom -> Text.exact(atom.value()) + " (" + Text.percent(atom.share()) + " of the data)")
            .collect(Collectors.joining(", "));
        return new Note(Note.Code.HEAPED, name + " has ties heaped at " + named
            + (heaps.size() > MOST_NAMED ? " and " + (heaps.size() - MOST_NAMED) + " more" : "") + ending);
    }

    private Note discreteNote() {
        return new Note(Note.Code.DISCRETE, name + " is discrete, with only " + values.length
            + (values.length == 1 ? " value" : " distinct values") + " in " + Text.number(observations)
            + " observations; smoothing treats it as continuous.");
    }

    private boolean standsOut(int k) {
        if (counts[k] >= 3 && counts[k] > observations / 2) {
            return true;
        }
        if (counts[k] < Math.max(10, 0.002 * observations)) {
            return false;
        }
        double[] around = IntStream.range(Math.max(0, k - NEIGHBOURS), Math.min(counts.length, k + NEIGHBOURS + 1))
            .filter(j -> j != k).mapToDouble(j -> counts[j]).sorted().toArray();
        double usual = around[around.length / 2];
        return counts[k] >= 4 * usual + 6 * Math.sqrt(usual);
    }

    /** A value with the number of its observations and their share of the weight. */
    public record PointMass(double value, double count, double share) { }
}
