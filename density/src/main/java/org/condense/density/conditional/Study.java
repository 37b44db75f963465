package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.Design;
import org.condense.density.conditional.internal.Targets;

/** A sample that has been checked and sorted, and what the kernel estimators fitted to it share. */
final class Study {
    private static final int LEAST_ROWS = 5;

    private final Settings settings;
    private final Rows sample;
    private final Rows rows;
    /** The rows without far outliers, and if guarded without copies, on which everything is chosen. */
    private final Rows bulk;
    private final Design design;
    private final boolean guarded;
    private final List<Note> notes = new ArrayList<>();
    private final Lazy<Targets> targets = new Lazy<>(this::findTargets);
    private final Lazy<List<List<Abscissa>>> scales = new Lazy<>(this::findScales);
    private final Lazy<MeanFit> mean = new Lazy<>(this::mean);

    /** A kernel estimator, the problem that it solved, and its bandwidths for the Gaussian kernel. */
    record Solved(KernelPart part, ConditionalProblem problem, Selection gaussian) { }

    Study(Settings settings, Rows sample) {
        this.settings = settings;
        this.sample = sample;
        settings.check(sample.predictors());
        settings.bounds().check(sample.response());
        if (sample.rowWeights().kind() == WeightKind.PRECISION) {
            throw new IllegalArgumentException("a density takes counts or sampling weights, but got precisions");
        }
        Rows active = sample.active();
        active.requireSize(LEAST_ROWS, "a conditional density");
        columns(active).forEach(Column::requireSpread);
        rows = active.canonical();
        ConditionalEstimator estimator = settings.estimator();
        guarded = estimator.composite() || estimator.adjusted();
        bulk = settings.given().all() && !estimator.adjusted() ? rows : withoutCopies(withoutOutliers());
        if (bulk.predictors() == 1) {
            PolynomialTrend.requireNoise(bulk, new PolynomialTrend(bulk).lineSpread(), "an exact straight line");
        }
        design = new Design(bulk.predictor(), estimator.degree(), settings.execution());
    }

    Settings settings() {
        return settings;
    }

    Rows bulk() {
        return bulk;
    }

    /** The values of y, as the plain estimator is scored on them. */
    Targets targets() {
        return targets.get();
    }

    /** Fits one of the kernel estimators. */
    Solved solve(ConditionalEstimator estimator) {
        Rows posed = bulk;
        Adjustment adjustment = Adjustment.NONE;
        Lazy<Targets> scored = targets;
        if (estimator == ConditionalEstimator.MEAN_ADJUSTED) {
            adjustment = mean.get().adjustment();
            posed = bulk.withResponse(bulk.response().name(), mean.get().residuals());
            scored = new Lazy<>(() -> targets.get().adjusted(mean.get().leftOut(), null));
        } else if (estimator == ConditionalEstimator.LOCATION_SCALE) {
            double[] standardised = mean.get().leftOut();
            ScaleFit scale = new ScaleFit(bulk, scales.get(), standardised, settings.execution());
            adjustment = mean.get().adjustment().withScales(scale.terms());
            posed = adjustment.residuals(bulk);
            Arrays.setAll(standardised, i -> standardised[i] / scale.leftOut()[i]);
            scored = new Lazy<>(() -> targets.get().adjusted(standardised, scale.leftOut()));
        }
        ConditionalProblem problem = new ConditionalProblem(ConditionalProblem.Data.of(posed, design, estimator,
            settings.bounds(), scored, guarded), settings.given().times(1 / settings.kernel().canonicalFactor()));
        Selection gaussian = settings.given().all()
            ? Bandwidths.selection("fixed", problem.withFixed(new double[rows.predictors() + 1]))
            : problem.solve(settings.selector(rows.predictors()));
        Selection converted = Bandwidths.times(gaussian, settings.kernel().canonicalFactor());
        // Given bandwidths come back to the last digit.
        converted = Bandwidths.set(converted, settings.given().putInto(Bandwidths.all(converted, rows.predictors())));
        return new Solved(new KernelPart(estimator, adjustment.describe(converted, rows.predictors()), adjustment,
            settings, rows), problem, gaussian);
    }

    /** The fit, with the notes on the data added to those of the selection. */
    ConditionalFit fit(List<Part> parts, double[] shares, Selection selection) {
        double effective = rows.rowWeights().effectiveSize();
        if (effective < LEAST_ROWS) {
            notes.add(new Note(Note.Code.THIN_DATA, "The weights are so unequal that all the rows count as only "
                + Text.number(effective, 2) + ", too few to choose bandwidths from; check the largest weights."));
        }
        bulk.predictorColumns().forEach(column -> notes.addAll(column.ties().predictorNotes()));
        // The search allows for rounding in y.
        bulk.response().ties().notes().stream().filter(note -> note.code() != Note.Code.TIES).forEach(notes::add);
        if (guarded && selection.selector().equals("lcv") && targets.get().skipsAny()) {
            notes.add(new Note(Note.Code.HEAPED, "Rows with heaped values of " + bulk.response().name()
                + " shape the estimate, but were not scored in choosing b."));
        }
        return new ConditionalFit(settings, sample, rows, parts, shares, selection.withNotes(notes));
    }

    private Targets findTargets() {
        Targets all = Targets.of(bulk.response(), settings.bounds());
        return guarded ? all.withoutHeaps() : all;
    }

    /** The estimators that have a name in the literature take x as it is. */
    private List<List<Abscissa>> findScales() {
        return bulk.predictorColumns().stream()
            .map(x -> settings.estimator().composite() ? Abscissa.choices(x) : List.of(Abscissa.plain(x))).toList();
    }

    private MeanFit mean() {
        MeanFit fit = new MeanFit(bulk, scales.get(), settings);
        PolynomialTrend.requireNoise(bulk, Column.of("residual", fit.residuals(), bulk.rowWeights()).sd(),
            "an exact function");
        notes.addAll(fit.notes());
        return fit;
    }

    /** A curve or a share is cross-validated whatever the selector; otherwise that is the selector's business. */
    private Rows withoutCopies(Rows all) {
        Optional<Rows> merged = guarded ? Copies.merged(all) : Optional.empty();
        merged.map(Copies::note).ifPresent(notes::add);
        return merged.orElse(all);
    }

    private Rows withoutOutliers() {
        List<Column> columns = columns(rows).toList();
        List<Bulk> bulks = columns.stream().map(Bulk::of).toList();
        if (bulks.stream().allMatch(each -> each.outliers() == 0)) {
            return rows;
        }
        Rows kept = rows.filter(i -> {
            boolean inside = true;
            for (int k = 0; k < bulks.size(); k++) {
                inside &= bulks.get(k).contains(columns.get(k).values()[i]);
            }
            return inside;
        });
        if (columns(kept).anyMatch(column -> column.range() == 0)) {
            return rows;
        }
        bulks.forEach(each -> each.note("such rows are in the estimate, but had no say in the bandwidths")
            .ifPresent(notes::add));
        return kept;
    }

    private static Stream<Column> columns(Rows rows) {
        return Stream.concat(rows.predictorColumns().stream(), Stream.of(rows.response()));
    }
}
