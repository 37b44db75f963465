package org.condense.density.univariate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.density.PointMass;
import org.condense.density.internal.EstimatedDistribution;
import org.condense.density.internal.distribution.Density;
import org.condense.density.internal.response.DiscreteResponse;
import org.condense.density.internal.response.MassEstimate;
import org.condense.density.internal.response.PeriodicResponse;
import org.condense.density.internal.response.Response;
import org.condense.density.internal.response.ResponseChoice;

/** A variable as it was recorded: the shares of its point masses, and the values that are left for a smooth curve. */
final class RecordedValues {
    private final DensityProblem problem;
    private final boolean isDefault;
    private final ResponseChoice choice;
    private final DensityProblem ofCurve;

    RecordedValues(DensityProblem problem, boolean isDefault) {
        this.problem = problem;
        this.isDefault = isDefault;
        choice = new ResponseChoice(problem.column(), problem.settings().response(), problem.settings().bounds(),
            isDefault);
        Response response = choice.response();
        ofCurve = (response.plain() ? problem
            : problem.with(new DensityData(response.forCurve(response.rest(problem.data().rows()).sorted()))))
            .with(problem.settings().with(response.curveBounds()));
    }

    Response response() {
        return choice.response();
    }

    /** The values that the curve describes, before any change of scale. */
    DensityData rest() {
        return ofCurve.data();
    }

    /** The values as given, or if they are angles, unwrapped. */
    Column onLine() {
        return (response() instanceof PeriodicResponse ? ofCurve : problem).column();
    }

    List<Note> notes() {
        return choice.notes();
    }

    FittedCurve curve(Optional<DensitySelector> selector) {
        if (response() instanceof DiscreteResponse && ofCurve.column().range() == 0) {
            return FittedCurve.of(ofCurve, oneRow -> Selection.of("fixed", oneRow.factor() / 4));
        }
        return selector.map(named -> FittedCurve.of(ofCurve, named)).orElseGet(() -> FittedCurve.byDefault(ofCurve));
    }

    EstimatedDistribution distribution(FittedCurve curve, Density onScale) {
        Column x = problem.column();
        List<PointMass> masses = response().masses().stream()
            .map(location -> new PointMass(location, share(x, value -> value == location))).toList();
        return response().distribution(curve.estimate(onScale, rest()::rounding, isDefault),
            masses.isEmpty() ? MassEstimate.NONE
                : new MassEstimate(masses, share(x, response().atMass().negate()), problem.data().size()));
    }

    private static double share(Column x, DoublePredicate counted) {
        return IntStream.range(0, x.size()).filter(i -> counted.test(x.values()[i])).mapToDouble(x.weights()::at).sum()
            / x.weights().total();
    }
}
