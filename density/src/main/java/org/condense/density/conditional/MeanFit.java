package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.regression.LocalRegression;
import org.condense.regression.OutlierRule;
import org.condense.regression.RegressionFit;
import org.condense.regression.RegressionSelector;

/** The mean of y: a local linear curve, or for several predictors a sum of such curves, by backfitting. */
final class MeanFit {
    private static final int SWEEPS = 4;
    /** Fewer distinct values than this are groups, each with its own mean. */
    private static final int LEAST_DISTINCT = 4;
    private static final int LEAST_FOR_QUADRATIC = 10;
    /** The gain in normal log likelihood for which one of several predictors keeps its curve. */
    private static final double WORTH = 3;

    private final Rows rows;
    private final LocalRegression regression;
    /** Whether a local quadratic or another scale of x may serve instead, if it foretells left-out rows better. */
    private final boolean free;
    private final Execution execution;
    private final Smooth[] curves;
    private final List<Note> notes = new ArrayList<>();
    private final double level;
    private final double[] residuals;

    private record Trial(Smooth curve, List<Note> fallbacks) { }

    /** Each predictor comes with the scales that it may be smoothed along. */
    MeanFit(Rows rows, List<List<Abscissa>> scales, Settings settings) {
        this.rows = rows;
        execution = settings.execution();
        regression = LocalRegression.withDefaults().withOutliers(OutlierRule.KEEP)
            .withSelector(Objects.requireNonNullElseGet(settings.method().meanSelector(), RegressionSelector::cv))
            .withSummation(execution.summation()).withThreads(execution.threads()).withProgress(execution.progress());
        free = settings.estimator().composite() && settings.method().meanSelector() == null;
        level = rows.response().mean();
        double[] y = rows.response().values();
        residuals = new double[y.length];
        Arrays.setAll(residuals, i -> y[i] - level);
        curves = new Smooth[rows.predictors()];
        for (int sweep = 0; sweep < (curves.length == 1 ? 1 : SWEEPS); sweep++) {
            notes.clear();
            for (int k = 0; k < curves.length; k++) {
                refit(k, scales.get(k));
            }
        }
    }

    Adjustment adjustment() {
        List<Adjustment.Term> terms = new ArrayList<>();
        for (int k = 0; k < curves.length; k++) {
            if (curves[k] != null) {
                terms.add(new Adjustment.Term(k, curves[k], value -> value));
            }
        }
        return new Adjustment(level, List.copyOf(terms), List.of());
    }

    /** The shared array. */
    double[] residuals() {
        return residuals;
    }

    /** The residuals from fits that leave each row out; with several curves, to first order. */
    double[] leftOut() {
        double[] result = residuals.clone();
        for (Smooth curve : curves) {
            if (curve != null) {
                Arrays.setAll(result, i -> result[i] / curve.remainder(i));
            }
        }
        return result;
    }

    /** What the mean's selector had to say about falling back. */
    List<Note> notes() {
        return notes;
    }

    private void refit(int k, List<Abscissa> choices) {
        Column x = rows.predictorColumns().get(k);
        if (curves[k] != null) {
            shift(x, curves[k], 1);
        }
        Trial trial = trial(choices.get(0));
        if (free && choices.size() > 1) {
            // Squared errors would leave the choice to the few rows in the long tail.
            Trial rival = trial(choices.get(1));
            trial = loss(x, rival.curve(), Math::abs) < loss(x, trial.curve(), Math::abs) ? rival : trial;
        }
        notes.addAll(trial.fallbacks());
        curves[k] = curves.length > 1 && gain(x, trial.curve()) < WORTH ? null : trial.curve();
        if (curves[k] != null) {
            shift(x, curves[k], -1);
        }
    }

    private Trial trial(Abscissa along) {
        Column x = along.column();
        if (x.ties().distinct() < LEAST_DISTINCT) {
            double h = x.ties().finestGap() / 10;
            return new Trial(new Smooth(along, residuals, 0, point -> h, h, execution), List.of());
        }
        Rows pairs = new Rows(List.of(x), Column.of(rows.response().name(), residuals, x.weights()));
        RegressionFit fit = regression.fit(pairs);
        if (free && x.ties().distinct() >= LEAST_FOR_QUADRATIC) {
            RegressionFit quadratic = regression.withDegree(2).fit(pairs);
            fit = quadratic.crossValidationScore() < fit.crossValidationScore() ? quadratic : fit;
        }
        List<Note> fallbacks = fit.selection().notes().stream().filter(note -> note.code() == Note.Code.FALLBACK)
            .toList();
        if (!fit.hasVariableBandwidth()) {
            double h = fit.selection().bandwidth();
            return new Trial(new Smooth(along, residuals, fit.degree(), point -> h, h, execution), fallbacks);
        }
        double finest = Arrays.stream(x.axis().binned(x.range() / 1000).positions()).map(fit::bandwidthAt).min()
            .orElseThrow();
        return new Trial(new Smooth(along, residuals, fit.degree(), fit::bandwidthAt, finest, execution), fallbacks);
    }

    private double gain(Column x, Smooth curve) {
        double before = 0;
        for (int i = 0; i < residuals.length; i++) {
            before += x.weights().at(i) * residuals[i] * residuals[i];
        }
        return x.weights().effectiveSize() / 2 * Math.log(before / loss(x, curve, error -> error * error));
    }

    /** The weighted sum of a loss over the errors in foretelling left-out rows. */
    private double loss(Column x, Smooth curve, DoubleUnaryOperator loss) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            double error = (residuals[i] - curve.atRow(x.values()[i])) / curve.remainder(i);
            sum += x.weights().at(i) * loss.applyAsDouble(error);
        }
        return sum;
    }

    private void shift(Column x, Smooth curve, int sign) {
        Arrays.setAll(residuals, i -> residuals[i] + sign * curve.atRow(x.values()[i]));
    }
}
