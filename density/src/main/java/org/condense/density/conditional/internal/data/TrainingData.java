package org.condense.density.conditional.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.density.internal.distribution.Bounds;

/**
 * A checked sample, sorted by x, as learners see it. The response is y itself, or its residuals. Results that several
 * learners need, such as the mean curve, are {@link #shared computed once}. Thread-safe.
 */
public final class TrainingData {
    /** With fewer rows, leaving one out leaves too little to choose two bandwidths from. */
    private static final int LEAST_ROWS = 5;
    /** Stacking weights from this many rows have a standard error of about 0.01 or less. */
    private static final int VALIDATION_ROWS = 100_000;
    /** With several predictors each validation row costs a pass over all the rows, so there are fewer. */
    private static final int VALIDATION_ROWS_WITH_SEVERAL = 2000;
    /** These bound the time and memory of a table's fit. */
    private static final int MOST_TABLE_ROWS = 250_000;
    private static final double MOST_TABLE_CELLS = 1e7;

    private final Supplier<Rows> rows;
    private final Rows tuningRows;
    private final Supplier<ValidationPoints> points;
    private final Preparation preparation;
    /** The data whose residuals these are, or null. */
    private final TrainingData original;
    private final Map<Computation<?>, Lazy<?>> results = Collections.synchronizedMap(new IdentityHashMap<>());

    /** Something that follows from the data alone. Learners share its result by holding the same instance. */
    @FunctionalInterface
    public interface Computation<T> {
        T compute(TrainingData data);
    }

    private record Preparation(Bounds bounds, Execution execution, boolean duplicatesMerged, List<Note> notes) { }

    private TrainingData(Supplier<Rows> rows, Rows tuningRows, Supplier<ValidationPoints> points,
            Preparation preparation, TrainingData original) {
        this.rows = rows;
        this.tuningRows = tuningRows;
        this.points = points;
        this.preparation = preparation;
        this.original = original;
    }

    private TrainingData(Rows rows, Rows tuningRows, Preparation preparation) {
        this(() -> rows, tuningRows, new Lazy<>(() -> ValidationPoints.of(tuningRows.response(), preparation.bounds())),
            preparation, null);
    }

    /** Refuses a sample that no conditional density can be fitted to. */
    public static TrainingData of(Rows sample, Bounds bounds, Execution execution) {
        Rows active = checked(sample, bounds);
        active.columns().forEach(Column::requireSpread);
        Rows sorted = active.canonical();
        return new TrainingData(sorted, sorted, new Preparation(bounds, execution, false, List.of()));
    }

    /** The same for a table, whose predictors may be constant or missing. A huge one is tuned on a subsample. */
    public static TrainingData ofTable(Rows sample, Bounds bounds, Execution execution) {
        Rows active = checked(sample, bounds);
        active.response().requireSpread();
        Rows sorted = active.canonical();
        int most = 2 * (int) (Math.min(MOST_TABLE_ROWS, MOST_TABLE_CELLS / sorted.predictors()) / 2);
        if (sorted.size() <= most) {
            return new TrainingData(sorted, sorted, new Preparation(bounds, execution, false, List.of()));
        }
        return new TrainingData(sorted, sorted.pick(Subsample.of(sorted.size(), most)).active(),
            new Preparation(bounds, execution, false, List.of(new Note(Note.Code.APPROXIMATE, "For speed, the fit uses "
                + "a random " + most + " of the " + sorted.size() + " rows."))));
    }

    /** The rows of positive weight, if a density can be fitted to them. */
    public static Rows checked(Rows sample, Bounds bounds) {
        bounds.check(sample.response());
        if (sample.rowWeights().kind() == WeightKind.PRECISION) {
            throw new IllegalArgumentException("a density takes counts or sampling weights, but got precisions");
        }
        Rows active = sample.active();
        active.requireSize(LEAST_ROWS, "a conditional density");
        return active;
    }

    /** Removes rows with a far outlier in any column from the tuning rows, unless a column would become constant. */
    public TrainingData withoutOutliers() {
        List<Column> columns = tuningRows.columns().stream().filter(column -> !column.categorical()).toList();
        List<Bulk> bulks = columns.stream().map(Bulk::of).toList();
        if (bulks.stream().allMatch(bulk -> bulk.outliers() == 0)) {
            return this;
        }
        Rows kept = tuningRows.filter(i -> {
            boolean inside = true;
            for (int k = 0; k < bulks.size(); k++) {
                inside &= bulks.get(k).contains(columns.get(k).values()[i]);
            }
            return inside;
        });
        return kept.columns().stream().anyMatch(column -> column.range() == 0) ? this
            : tunedOn(kept, duplicatesMerged(), bulks.stream()
                .flatMap(bulk -> bulk.note("such rows are in the estimate, but had no say in the bandwidths")
                .stream()));
    }

    /** Merges {@link DuplicateRows duplicates} among the tuning rows, so that leaving one out leaves out them all. */
    public TrainingData withDuplicatesMerged() {
        Optional<Rows> merged = DuplicateRows.merged(tuningRows);
        return tunedOn(merged.orElse(tuningRows), true, merged.map(DuplicateRows::note).stream());
    }

    /**
     * The same x with residuals for the response.
     *
     * @param tuningResiduals the residuals of the tuning rows
     * @param residuals finds the residuals of other rows
     * @param newPoints the leave-one-out residuals of the tuning rows
     */
    public TrainingData residuals(Rows tuningResiduals, UnaryOperator<Rows> residuals,
            Supplier<ValidationPoints> newPoints) {
        return new TrainingData(new Lazy<>(() -> rows().equals(tuningRows) ? tuningResiduals : residuals.apply(rows())),
            tuningResiduals, new Lazy<>(newPoints), preparation, original());
    }

    /** All rows of positive weight. An estimate is made from these. */
    public Rows rows() {
        return rows.get();
    }

    /** The rows on which bandwidths, curves and weights are chosen. */
    public Rows tuningRows() {
        return tuningRows;
    }

    /** Where each tuning row is scored when it is left out. */
    public ValidationPoints points() {
        return points.get();
    }

    /** The tuning rows on which learners are compared, in increasing order. They are the same for every learner. */
    public int[] validationRows() {
        int size = tuningRows.size();
        return Subsample.of(size, tuningRows.predictors() > 1 && !execution().exact() ? VALIDATION_ROWS_WITH_SEVERAL
            : Subsample.atLeast(VALIDATION_ROWS, size, 25));
    }

    /** The leave-one-out density of y at each validation row, as the scorer finds it on the points that it is given. */
    public float[] validationDensities(Consumer<ValidationPoints> scorer) {
        int[] validationRows = validationRows();
        float[] densities = new float[validationRows.length];
        scorer.accept(points().recording(validationRows, densities));
        return densities;
    }

    /** The result of the computation on these data, computed on first use. */
    @SuppressWarnings("unchecked")
    public <T> T shared(Computation<T> computation) {
        return (T) results.computeIfAbsent(computation, key -> new Lazy<>(() -> computation.compute(this))).get();
    }

    /** The data with y itself for the response. */
    public TrainingData original() {
        return holdsResiduals() ? original : this;
    }

    public boolean holdsResiduals() {
        return original != null;
    }

    public boolean duplicatesMerged() {
        return preparation.duplicatesMerged();
    }

    /** The bounds of y itself. */
    public Bounds bounds() {
        return preparation.bounds();
    }

    public Execution execution() {
        return preparation.execution();
    }

    /** What the user should know about the data and their preparation. */
    public List<Note> notes() {
        return notes(tuningRows.predictorColumns().stream().filter(column -> !column.categorical())
            .flatMap(column -> column.ties().predictorNotes().stream()).toList());
    }

    /** The same without the notes on ties in the predictors, which do not trouble trees. */
    public List<Note> responseNotes() {
        return notes(List.of());
    }

    private List<Note> notes(List<Note> onPredictors) {
        List<Note> notes = new ArrayList<>(preparation.notes());
        double effective = rows().rowWeights().effectiveSize();
        if (effective < LEAST_ROWS) {
            notes.add(new Note(Note.Code.THIN_DATA, "The weights are so unequal that all the rows count as only "
                + Text.number(effective, 2) + ", too few to choose bandwidths from; check the largest weights."));
        }
        notes.addAll(onPredictors);
        // Rounding in y needs no note, since the search for b allows for it.
        tuningRows.response().ties().notes().stream().filter(note -> note.code() != Note.Code.TIES).forEach(notes::add);
        return notes;
    }

    /** Refuses a y whose residuals from the named curve, which have this standard deviation, are rounding errors. */
    public static void requireNoise(Rows rows, double residualSd, String curve) {
        Column x = rows.predictor();
        Column y = rows.response();
        double rounding = Math.ulp(Math.max(-x.min(), x.max())) / x.sd() + Math.ulp(Math.max(-y.min(), y.max()))
            / y.sd();
        // Residual sums of squares are accurate to 1e-12 of the total, and so their root to about 1e-6.
        if (residualSd <= (2e-6 + rounding) * y.sd()) {
            throw new UnusableDataException(y.name() + " is " + curve + " of "
                + String.join(" and ", rows.names().subList(0, rows.predictors()))
                + ", so it has no spread to estimate; fit the curve by regression instead");
        }
    }

    private TrainingData tunedOn(Rows newTuningRows, boolean merged, Stream<Note> notes) {
        return new TrainingData(rows(), newTuningRows, new Preparation(preparation.bounds(), execution(), merged,
            Stream.concat(preparation.notes().stream(), notes).toList()));
    }
}
