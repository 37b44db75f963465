package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.data.Folds;
import org.condense.density.conditional.internal.data.RowDependence;

/**
 * Several ways to estimate one conditional density, each scored on rows that it did not see. A method that fails on
 * the data is reported in its entry, and the others go on. Immutable.
 *
 * <pre>{@code
 * ConditionalComparison.crossValidated(
 *     Map.of("blend", ConditionalDensity.withDefaults(), "kernel", ConditionalDensity.kernel()), sample, 5, 1).best();
 * }</pre>
 */
public final class ConditionalComparison {
    /**
     * Cross-validation stops after the fold in which this many rows have been scored: a standard error of about 0.01.
     */
    private static final int ENOUGH_ROWS = 10_000;

    private final List<Entry> entries;
    private final List<Note> notes;

    private ConditionalComparison(List<Entry> entries, List<Note> notes) {
        this.entries = List.copyOf(entries);
        this.notes = List.copyOf(notes);
    }

    /** A method's scores, as in {@link ConditionalScores}. Immutable. */
    public static final class Score {
        private final double meanLogDensity;
        private final double cdeLoss;
        private final double standardError;

        Score(double meanLogDensity, double cdeLoss, double standardError) {
            this.meanLogDensity = meanLogDensity;
            this.cdeLoss = cdeLoss;
            this.standardError = standardError;
        }

        /** Returns the mean log density; higher is better. */
        public double meanLogDensity() {
            return meanLogDensity;
        }

        /** Returns the CDE loss; lower is better. */
        public double cdeLoss() {
            return cdeLoss;
        }

        /**
         * Returns the standard error of the difference between its mean log density and the best method's on the same
         * rows: 0 for the best, and infinite where a mean log density is.
         */
        public double standardError() {
            return standardError;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Score score && values().equals(score.values());
        }

        @Override
        public int hashCode() {
            return values().hashCode();
        }

        @Override
        public String toString() {
            return "mean log density " + meanLogDensity + ", CDE loss " + cdeLoss + ", se " + standardError;
        }

        private List<Double> values() {
            return List.of(meanLogDensity, cdeLoss, standardError);
        }
    }

    /** The result of one method. */
    public static final class Entry {
        private final String name;
        private final Selection selection;
        private final Score score;
        private final String failure;

        private Entry(String name, Selection selection, Score score, String failure) {
            this.name = name;
            this.selection = selection;
            this.score = score;
            this.failure = failure;
        }

        /** Returns the name that the method was given. */
        public String name() {
            return name;
        }

        /** Returns its bandwidths and notes on the whole sample, unless it failed there. */
        public Optional<Selection> selection() {
            return Optional.ofNullable(selection);
        }

        /** Returns its scores, unless it failed. */
        public Optional<Score> score() {
            return Optional.ofNullable(score);
        }

        /** Returns why it has no scores, if it has none. */
        public Optional<String> failure() {
            return Optional.ofNullable(failure);
        }
    }

    /** A method's selection, and its scores on each set of held-out rows or else its failure. */
    private record Run(String name, Selection selection, List<ConditionalScores> scores, RuntimeException failure) {
        double mean(Function<ConditionalScores, Double> score) {
            return scores.stream().mapToDouble(each -> Arrays.stream(each.weights()).sum() * score.apply(each)).sum()
                / Arrays.stream(joined(ConditionalScores::weights)).sum();
        }

        double[] joined(Function<ConditionalScores, double[]> values) {
            return scores.stream().flatMapToDouble(each -> Arrays.stream(values.apply(each))).toArray();
        }
    }

    /**
     * Compares the methods by cross-validation: each chooses its bandwidths anew without each fold, and is scored on
     * that fold. All get the same folds, which depend on the seed and not on the order of the rows. Clusters, and
     * stretches of a series, stay together. Of a large sample only the first folds are used, until 10,000 rows have
     * been scored.
     *
     * @throws IllegalArgumentException the first method's failure, if all fail
     */
    public static ConditionalComparison crossValidated(Map<String, ConditionalDensity> methods, Sample sample,
            int folds, long seed) {
        Arguments.between("folds", folds, 2, 1000);
        Rows rows = Rows.of(sample).active();
        rows.requireSize(folds, "cross-validation in " + folds + " folds");
        RowDependence dependent = RowDependence.of(rows);
        Folds split = new Folds(dependent.blocked(rows).canonical(), folds, Execution.random(seed, 0));
        UnaryOperator<Rows> asGiven = part -> rows.clusters().isPresent() ? part : part.withoutClusters();
        int needed = (int) Math.min(folds, Math.ceil((double) ENOUGH_ROWS * folds / rows.size()));
        int[] used = IntStream.range(0, folds).filter(k -> !split.isEmpty(k)).limit(needed).toArray();
        List<Note> notes = needed == folds ? List.of() : List.of(new Note(Note.Code.APPROXIMATE, "Only " + needed
            + " of the " + folds + " folds, " + Text.percent((double) needed / folds) + " of the rows, were scored."));
        List<Rows> held = Arrays.stream(used).mapToObj(split::fold).toList();
        return of(methods, sample, held, Stream.concat(notes.stream(), dependent.dependence()
                .note("Each fold holds whole blocks of them").filter(note -> dependent.inBlocks()).stream()).toList(),
            (method, fit) -> IntStream.range(0, used.length)
                .mapToObj(k -> method.fit(asGiven.apply(split.complement(used[k]))).densityScores(held.get(k)))
                .toList());
    }

    /**
     * Compares the methods, fitted to the sample, on the test rows.
     *
     * @throws IllegalArgumentException the first method's failure, if all fail
     */
    public static ConditionalComparison onTestSample(Map<String, ConditionalDensity> methods, Sample sample,
            Sample test) {
        return of(methods, sample, List.of(Rows.of(test)), List.of(),
            (method, fit) -> List.of(fit.densityScores(test)));
    }

    /** Returns an entry for each method, in the order of the map. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns the entry with the highest mean log density, or among equals the lowest CDE loss. */
    public Entry best() {
        return entries.stream().filter(entry -> entry.score != null).max(Comparator
            .<Entry>comparingDouble(entry -> entry.score.meanLogDensity())
            .thenComparingDouble(entry -> -entry.score.cdeLoss())).orElseThrow();
    }

    /** Returns what to know about the comparison as a whole. */
    public List<Note> notes() {
        return notes;
    }

    private static ConditionalComparison of(Map<String, ConditionalDensity> methods, Sample sample, List<Rows> held,
            List<Note> notes, Validation validation) {
        Arguments.atLeast("the number of methods", methods.size(), 1);
        List<Run> runs = new ArrayList<>();
        methods.forEach((name, method) -> {
            Selection selection = null;
            try {
                ConditionalFit fit = Objects.requireNonNull(method, "method").fit(sample);
                selection = fit.selection();
                runs.add(new Run(name, selection, validation.scores(method, fit), null));
            } catch (IllegalArgumentException failure) {
                runs.add(new Run(name, selection, null, failure));
            }
        });
        Run best = runs.stream().filter(run -> run.failure() == null)
            .max(Comparator.comparingDouble(run -> run.mean(ConditionalScores::meanLogDensity)))
            .orElseThrow(() -> runs.get(0).failure());
        List<Note> all = new ArrayList<>(notes);
        if (best.scores().size() == 1) {
            all.addAll(best.scores().get(0).notes());
        }
        if (runs.stream().filter(run -> run.failure() == null).map(run -> run.selection().notes().stream()
                .anyMatch(note -> note.code() == Note.Code.POINT_MASS)).distinct().count() > 1) {
            all.add(new Note(Note.Code.POINT_MASS, "Only some of the methods have point masses, so their mean log "
                + "densities cannot be compared; give every method the same (--response auto)."));
        }
        return new ConditionalComparison(runs.stream().map(run -> run.failure() != null
            ? new Entry(run.name(), run.selection(), null, run.failure().getMessage())
            : new Entry(run.name(), run.selection(), new Score(run.mean(ConditionalScores::meanLogDensity),
                run.mean(ConditionalScores::cdeLoss), standardError(run, best, held)), null)).toList(), all);
    }

    private static double standardError(Run run, Run best, List<Rows> held) {
        double gap = run.mean(ConditionalScores::meanLogDensity) - best.mean(ConditionalScores::meanLogDensity);
        if (!Double.isFinite(gap)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] own = run.joined(ConditionalScores::logDensities);
        double[] other = best.joined(ConditionalScores::logDensities);
        double[] weights = run.joined(ConditionalScores::weights);
        int[] clusters = held.stream().flatMap(rows -> rows.clusters().stream()).flatMapToInt(Arrays::stream).toArray();
        boolean counts = held.get(0).rowWeights().counts() && clusters.length == 0;
        double[] sums = new double[clusters.length == 0 ? own.length : Arrays.stream(clusters).max().orElseThrow() + 1];
        IntStream.range(0, own.length).filter(i -> weights[i] > 0).forEach(i -> sums[clusters.length == 0 ? i
            : clusters[i]] += (counts ? Math.sqrt(weights[i]) : weights[i]) * (own[i] - other[i] - gap));
        return Math.sqrt(Arrays.stream(sums).map(sum -> sum * sum).sum()) / Arrays.stream(weights).sum();
    }

    private interface Validation {
        List<ConditionalScores> scores(ConditionalDensity method, ConditionalFit fit);
    }
}
