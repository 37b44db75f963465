package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.Design;
import org.condense.density.conditional.internal.Targets;

/** Takes a sample through checks, curves and selection to a fit. */
final class Fitter {
    private static final int LEAST_ROWS = 5;
    private static final List<ConditionalEstimator> BLENDED = List.of(ConditionalEstimator.KERNEL,
        ConditionalEstimator.MEAN_ADJUSTED, ConditionalEstimator.LOCATION_SCALE);

    private final Settings settings;
    private final Rows sample;
    private final Rows rows;
    /** The rows without far outliers, on which everything is chosen. */
    private final Rows bulk;
    private final Design design;
    private final boolean guarded;
    private final List<Note> notes = new ArrayList<>();
    private final Lazy<Targets> targets = new Lazy<>(this::targets);
    private final Lazy<MeanFit> mean = new Lazy<>(this::mean);
    private final Lazy<double[]> leftOut = new Lazy<>(() -> mean.get().leftOut());

    /** One estimator's selection problem, and the curves whose residuals it is posed on. */
    private record Posed(ConditionalProblem problem, Adjustment adjustment) { }

    Fitter(Settings settings, Rows sample) {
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
        bulk = settings.given().all() && !settings.estimator().adjusted() ? rows : withoutOutliers();
        design = new Design(bulk.predictor(), settings.estimator().degree(), settings.execution());
        guarded = settings.estimator() == ConditionalEstimator.BLEND || settings.estimator().adjusted();
    }

    ConditionalFit fit() {
        if (bulk.predictors() == 1) {
            PolynomialTrend.requireNoise(bulk, new PolynomialTrend(bulk).lineSpread(), "an exact straight line");
        }
        if (settings.estimator() == ConditionalEstimator.BLEND) {
            return blend();
        }
        Posed posed = pose(settings.estimator());
        Part part = part(posed, select(posed));
        return result(List.of(part), new double[] {1}, part.selection());
    }

    private ConditionalFit blend() {
        List<Part> parts = new ArrayList<>();
        List<float[]> densities = new ArrayList<>();
        for (ConditionalEstimator estimator : BLENDED) {
            Posed posed = pose(estimator);
            Selection selection = select(posed);
            double[] h = Bandwidths.all(selection, rows.predictors());
            float[] scores = new float[bulk.size()];
            posed.problem().sums().logLikelihood(h, Arrays.stream(h).map(value -> value / 1.3).toArray(),
                posed.problem().targets(), scores);
            densities.add(scores);
            parts.add(part(posed, selection));
        }
        double[] shares = Stacking.shares(densities, bulk.rowWeights());
        Selection leader = parts.get(IntStream.range(0, shares.length)
            .reduce((best, k) -> shares[k] > shares[best] ? k : best).orElseThrow()).selection();
        Selection selection = Bandwidths.selection(leader.selector(), Bandwidths.all(leader, rows.predictors()))
            .withSteps(parts.stream().map(Part::selection).toList());
        selection = leader.surface().map(selection::withSurface).orElse(selection);
        selection = leader.curve().map(selection::withCurve).orElse(selection);
        // A predictor tells little only if the plain estimator, which has no curves to carry its effect, says so.
        return result(parts, shares, selection.withNotes(parts.get(0).selection().notes().stream()
            .filter(note -> note.code() == Note.Code.UNINFORMATIVE && IntStream.range(0, rows.predictors())
                .anyMatch(k -> note.message().startsWith(rows.names().get(k) + " seems")
                    && (rows.predictors() == 1 || !parts.get(2).adjustment().uses(k)))).toList())
            .withNotes(leader.notes().stream().filter(note -> note.code() != Note.Code.UNINFORMATIVE).toList()));
    }

    private Posed pose(ConditionalEstimator estimator) {
        Rows posedRows = bulk;
        Adjustment adjustment = Adjustment.NONE;
        Lazy<Targets> posedTargets = targets;
        if (estimator == ConditionalEstimator.MEAN_ADJUSTED) {
            adjustment = mean.get().adjustment();
            posedRows = bulk.withResponse(bulk.response().name(), mean.get().residuals());
            posedTargets = new Lazy<>(() -> targets.get().adjusted(leftOut.get(), null));
        } else if (estimator == ConditionalEstimator.LOCATION_SCALE) {
            ScaleFit scale = new ScaleFit(bulk, leftOut.get(), settings.execution());
            Adjustment centring = mean.get().adjustment();
            adjustment = new Adjustment(centring.level(), centring.means(), scale.terms());
            posedRows = adjustment.residuals(bulk);
            double[] standardised = leftOut.get().clone();
            Arrays.setAll(standardised, i -> standardised[i] / scale.leftOut()[i]);
            posedTargets = new Lazy<>(() -> targets.get().adjusted(standardised, scale.leftOut()));
        }
        return new Posed(new ConditionalProblem(ConditionalProblem.Data.of(posedRows, design, estimator,
            settings.bounds(), posedTargets, guarded), settings.given().times(1 / settings.kernel().canonicalFactor())),
            adjustment);
    }

    /** The bandwidths for the Gaussian kernel. */
    private Selection select(Posed posed) {
        ConditionalProblem problem = posed.problem();
        return problem.solve(!settings.given().all() ? settings.selector(rows.predictors())
            : fixed -> Bandwidths.selection("fixed", fixed.withFixed(new double[rows.predictors() + 1])));
    }

    private Part part(Posed posed, Selection gaussian) {
        Selection converted = Bandwidths.times(gaussian, settings.kernel().canonicalFactor());
        // Given bandwidths come back to the last digit.
        double[] h = new ConditionalProblem(posed.problem().data(), settings.given())
            .withFixed(Bandwidths.all(converted, rows.predictors()));
        return new Part(posed.problem().data().estimator(), posed.adjustment().describe(Bandwidths.set(converted, h),
            rows.predictors()), posed.adjustment(), settings, rows);
    }

    private ConditionalFit result(List<Part> parts, double[] shares, Selection selection) {
        // Rounding in x does no harm, and in y the search allows for it.
        columns(bulk).flatMap(column -> column.ties().notes().stream())
            .filter(note -> note.code() != Note.Code.TIES).forEach(notes::add);
        if (guarded && selection.selector().equals("lcv") && targets.get().skipsAny()) {
            notes.add(new Note(Note.Code.HEAPED, "Rows with heaped values of " + bulk.response().name()
                + " shape the estimate, but were not scored in choosing its bandwidths."));
        }
        return new ConditionalFit(settings, sample, rows, parts, shares, selection.withNotes(notes));
    }

    private Targets targets() {
        Targets all = Targets.of(bulk.response(), settings.bounds());
        return guarded ? all.withoutHeaps() : all;
    }

    private MeanFit mean() {
        MeanFit fit = new MeanFit(bulk, settings);
        PolynomialTrend.requireNoise(bulk, Column.of("residual", fit.residuals(), bulk.rowWeights()).sd(),
            "an exact function");
        notes.addAll(fit.notes());
        return fit;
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
        bulks.forEach(each -> each.note("they are in the estimate, but had no say in the bandwidths")
            .ifPresent(notes::add));
        return kept;
    }

    private static Stream<Column> columns(Rows rows) {
        return Stream.concat(rows.predictorColumns().stream(), Stream.of(rows.response()));
    }
}
