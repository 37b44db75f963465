package org.condense.density.conditional;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.RowDependence;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.conditional.internal.response.MarginalModel;
import org.condense.density.conditional.internal.response.PeriodicModel;
import org.condense.density.conditional.internal.response.ThinnedModel;
import org.condense.density.conditional.internal.selection.Bandwidths;
import org.condense.density.internal.Thinning;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.response.DiscreteResponse;
import org.condense.density.internal.response.Response;

/** Fits a recipe to the rows that lie at no point mass, whatever their predictors and however few they are. */
record CurveFitter(Recipes.Recipe recipe, Response response, RowDependence dependent, Execution execution) {
    /** By judgement, fewer rows beside the point masses cannot show how their distribution changes with x. */
    private static final int LEAST_ROWS = 15;

    /**
     * The curve with its report.
     *
     * @param tuned the values of y on which it was tuned
     * @param independent the fraction of its rows that are not duplicates of others
     */
    record Curve(ConditionalModel model, List<ConditionalFit.Component> components, Selection selection, Rows rows,
            Column tuned, double independent, Optional<Supplier<double[]>> importance) {
        Curve with(ConditionalModel newModel, Rows newRows) {
            return new Curve(newModel, components, selection, newRows, tuned, independent, importance);
        }
    }

    Curve fit(Rows rows) {
        return opened(rows, 0);
    }

    /** Opens each periodic predictor from the given one on. A table takes them as they are. */
    private Curve opened(Rows rows, int from) {
        for (int k = from; k < rows.predictors() && (rows.predictors() == 1 || !recipe.isTable().test(rows)); k++) {
            if (rows.predictor(k).domain() instanceof Domain.Circle circle) {
                int predictor = k;
                List<Curve> halves = execution.map(2,
                    half -> opened(PeriodicModel.opened(rows, predictor, circle.period(), half), predictor + 1));
                return halves.get(0).with(new PeriodicModel(k, circle.period(),
                    halves.stream().map(Curve::model).toList()), halves.get(0).rows());
            }
        }
        return onLine(response.forCurve(rows));
    }

    private Curve onLine(Rows rows) {
        Bounds bounds = response.curveBounds();
        boolean oneCell = response instanceof DiscreteResponse && bounds.upper() - bounds.lower() == 1;
        boolean tooFew = rows.rowWeights().observations() < LEAST_ROWS
            || rows.predictorColumns().stream().noneMatch(column -> column.range() > 0);
        if (!response.masses().isEmpty() && (tooFew || oneCell)) {
            return marginal(rows, oneCell);
        }
        // Forests hold out whole clusters. Kernels do better if each cluster lies at one place along the one x.
        if (rows.clusters().isEmpty() || (recipe.isTable().test(rows)
                && (!dependent.neighboursAlike() || recipe.isTable().test(rows.withoutClusters())))) {
            return byRecipe(rows);
        }
        // Kernel selectors leave out one row at a time, so they are given rows that are nearly independent.
        Rows sorted = rows.canonical();
        Rows thinned = Thinning.of(sorted, dependent.dependence(), dependent.wide());
        Curve tuned = byRecipe(thinned);
        return tuned.with(new ThinnedModel(tuned.model(), tuned.model().refit(sorted),
            (double) sorted.size() / thinned.size()), sorted);
    }

    private Curve byRecipe(Rows rows) {
        Assembly fitted = recipe.fit(rows, response.curveBounds(), execution);
        TrainingData data = fitted.data();
        return new Curve(fitted.model(), fitted.components(), fitted.selection(), data.rows(),
            data.tuningRows().response(),
            Math.min(1, data.tuningRows().rowWeights().effectiveSize() / data.rows().rowWeights().effectiveSize()),
            fitted.importance());
    }

    private static Curve marginal(Rows rows, boolean oneCell) {
        MarginalModel model = MarginalModel.of(rows.response());
        Selection selection = Bandwidths.selection("silverman", DoubleStream.concat(rows.predictorColumns().stream()
            .mapToDouble(x -> x.range() > 0 && !x.categorical() ? x.range() : 1), DoubleStream.of(model.bandwidth()))
            .toArray());
        return new Curve(model, List.of(new ConditionalFit.Component(ConditionalEstimator.KERNEL, 1, selection)),
            oneCell ? selection : selection.withNote(Note.Code.THIN_DATA, "The " + rows.size() + " rows beside the "
                + "point masses cannot show how their distribution changes with x, so it is taken to stay the same."),
            rows, rows.response(), 1, Optional.empty());
    }
}
