package org.condense.density.conditional;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.SurveyWeights;
import org.condense.bandwidth.internal.Turn;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.inference.ConditionalEstimate;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.conditional.internal.response.MarginalModel;
import org.condense.density.conditional.internal.response.PeriodicModel;
import org.condense.density.conditional.internal.response.ResponseModel;
import org.condense.density.conditional.internal.selection.Bandwidths;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.modes.Rounding;
import org.condense.density.internal.response.DiscreteResponse;
import org.condense.density.internal.response.Response;
import org.condense.density.internal.response.ResponseChoice;

/** Fits y as it was recorded: the probabilities of its point masses, and a recipe for the curve of the other rows. */
record ResponseFitter(ConditionalSettings settings, Recipes.Recipe recipe) {
    /** By judgement, fewer rows beside the point masses cannot show how their distribution changes with x. */
    private static final int LEAST_FOR_CURVE = 15;

    /** The curve with its report. Only a fraction of its rows is independent, if others are their duplicates. */
    private record Curve(ConditionalModel model, List<ConditionalFit.Component> components, Selection selection,
            Rows rows, Column tuned, double independent, Optional<Supplier<double[]>> importance) {
        static Curve of(Assembly fitted) {
            TrainingData data = fitted.data();
            return new Curve(fitted.model(), fitted.components(), fitted.selection(), data.rows(),
                data.tuningRows().response(),
                Math.min(1, data.tuningRows().rowWeights().effectiveSize() / data.rows().rowWeights().effectiveSize()),
                fitted.importance());
        }
    }

    ConditionalFit fit(Sample sample) {
        Rows given = Rows.of(sample);
        settings.bounds().check(given.response());
        Rows active = withinPeriods(given.active());
        boolean isDefault = recipe.onlySupportedModes();
        ResponseChoice choice = new ResponseChoice(active.response(), settings.response(), settings.bounds(),
            isDefault);
        Response response = choice.response();
        Rows rows = response.plain() ? active : sorted(checked(active));
        ResponseModel.Fit masses = ResponseModel.fit(rows, response, 1, settings.execution());
        Curve curve = curve(masses.rest(), response, 0);
        ConditionalEstimate.ModeRule rule = new ConditionalEstimate.ModeRule(isDefault,
            new Lazy<>(() -> new Rounding(curve.tuned())), curve.independent());
        Selection selection = curve.selection().withNotes(choice.notes()).withNotes(SurveyWeights.notes(given));
        if (isDefault && rule.rounding().get().leastBandwidth() > 0) {
            selection = selection.withNotes(rule.rounding().get().note(rows.response().name()).stream().toList());
        }
        boolean sameRows = response.plain() && !periodic(rows);
        return new ConditionalFit(sample, settings.estimator(), curve.components(), selection,
            new ConditionalEstimate(new ConditionalEstimate.Curve(curve.model(), curve.rows()), masses.model(),
                sameRows ? curve.rows() : response.plain() ? sorted(rows) : rows, settings.kernel(), settings.bounds(),
                settings.execution(), rule), importance(rows, masses, curve.importance()));
    }

    /** A row's log density is that of the point masses, plus that of the curve if it lies at none of them. */
    private Supplier<double[]> importance(Rows rows, ResponseModel.Fit masses, Optional<Supplier<double[]>> ofCurve) {
        int measured = rows.predictors() > 1 && recipe.isTable().test(rows) ? rows.predictors() : 0;
        double share = masses.rest().rowWeights().total() / rows.rowWeights().total();
        return new Lazy<>(() -> IntStream.range(0, measured).mapToDouble(k -> masses.importance().applyAsDouble(k)
            + share * ofCurve.map(values -> values.get()[k]).orElse(0.0)).toArray());
    }

    /** Opens each periodic predictor, from the given one on, that the recipe cannot take as it is. */
    private Curve curve(Rows rows, Response response, int from) {
        for (int k = from; k < rows.predictors() && (rows.predictors() == 1 || !recipe.onlySupportedModes()); k++) {
            if (rows.predictorColumns().get(k).domain() instanceof Domain.Circle circle) {
                int predictor = k;
                List<Curve> halves = settings.execution().map(2, half -> curve(
                    PeriodicModel.opened(rows, predictor, circle.period(), half), response, predictor + 1));
                Curve first = halves.get(0);
                return new Curve(new PeriodicModel(k, circle.period(), halves.stream().map(Curve::model).toList()),
                    first.components(), first.selection(), first.rows(), first.tuned(), first.independent(),
                    first.importance());
            }
        }
        Rows recorded = response.forCurve(rows);
        boolean tooFew = recorded.rowWeights().observations() < LEAST_FOR_CURVE
            || recorded.predictorColumns().stream().noneMatch(column -> column.range() > 0);
        Bounds bounds = response.curveBounds();
        boolean oneCell = response instanceof DiscreteResponse && bounds.upper() - bounds.lower() == 1;
        return !response.masses().isEmpty() && (tooFew || oneCell) ? marginal(recorded, oneCell)
            : Curve.of(recipe.fit(recorded, bounds, settings.execution()));
    }

    private Curve marginal(Rows rows, boolean oneCell) {
        MarginalModel model = MarginalModel.of(rows.response());
        double[] h = DoubleStream.concat(rows.predictorColumns().stream()
            .mapToDouble(column -> column.range() > 0 ? column.range() : 1), DoubleStream.of(model.bandwidth()))
            .toArray();
        Selection selection = Bandwidths.selection("silverman", h);
        return new Curve(model, List.of(new ConditionalFit.Component(ConditionalEstimator.KERNEL, 1, selection)),
            oneCell ? selection : selection.withNote(Note.Code.THIN_DATA, "The " + rows.size() + " rows beside the "
                + "point masses cannot show how their distribution changes with x, so it is taken to stay the same."),
            rows, rows.response(), 1, Optional.empty());
    }

    /** The checks that a recipe makes of its rows, for the rows that it will not see. */
    private static Rows checked(Rows rows) {
        rows.requireSize(5, "a conditional density");
        if (rows.predictors() == 1) {
            rows.predictor().requireSpread();
        }
        return rows;
    }

    private static Rows sorted(Rows rows) {
        return rows.canonical();
    }

    private static boolean periodic(Rows rows) {
        return rows.predictorColumns().stream().anyMatch(column -> column.domain() instanceof Domain.Circle);
    }

    private static Rows withinPeriods(Rows rows) {
        return !periodic(rows) ? rows : rows.withColumns(rows.predictorColumns().stream().map(x ->
            x.domain() instanceof Domain.Circle circle ? new Turn(0, circle.period()).wrap(x).withDomain(circle)
                : x).toList(), rows.response());
    }
}
