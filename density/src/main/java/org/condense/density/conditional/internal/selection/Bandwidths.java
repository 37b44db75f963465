package org.condense.density.conditional.internal.selection;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Surface;
import org.condense.bandwidth.internal.Rows;

/** Converts between a {@link Selection} and the array (a₁, …, b) that criteria take. */
public final class Bandwidths {
    private Bandwidths() { }

    /** The name of entry k in an array of the given length. */
    static String name(int k, int length) {
        return k == length - 1 ? "b" : length == 2 ? "a" : "a" + (k + 1);
    }

    public static Selection selection(String selector, double[] h) {
        return set(Selection.of(selector, name(0, h.length), h[0]), h);
    }

    public static Selection set(Selection selection, double[] h) {
        Selection result = selection;
        for (int k = 0; k < h.length; k++) {
            result = result.withBandwidth(name(k, h.length), h[k]);
        }
        return result;
    }

    public static double[] all(Selection selection, int predictors) {
        return IntStream.rangeClosed(0, predictors).mapToDouble(k -> selection.bandwidth(name(k, predictors + 1)))
            .toArray();
    }

    /** The selection with the surface, if there is one, of the search that led to it. */
    public static Selection withSurfaceOf(Selection searched, Selection selection) {
        return searched.surface().map(selection::withSurface).orElse(selection);
    }

    /**
     * The selection with every bandwidth in it, down to its curves and steps, multiplied by the factor. The λ of each
     * categorical predictor of the rows is no width, and stays as it is.
     */
    public static Selection times(Selection selection, double factor, Rows rows) {
        Set<String> lambdas = IntStream.range(0, rows.predictors()).filter(k -> rows.predictor(k).categorical())
            .mapToObj(k -> name(k, rows.predictors() + 1)).collect(Collectors.toSet());
        ToDoubleFunction<String> factorOf = name -> lambdas.contains(name) ? 1 : factor;
        Selection result = selection.withSteps(selection.steps().stream().map(step -> times(step, factor, rows))
            .toList());
        for (String name : selection.bandwidths().keySet()) {
            result = result.withBandwidth(name, factorOf.applyAsDouble(name) * selection.bandwidth(name));
        }
        if (selection.curve().isPresent()) {
            Curve curve = selection.curve().get();
            double along = factorOf.applyAsDouble(curve.bandwidth());
            result = result.withCurve(new Curve(curve.bandwidth(), curve.criterion(), along(curve.points(), along),
                along(curve.candidates(), along)));
        }
        if (selection.surface().isPresent()) {
            Surface surface = selection.surface().get();
            double ofA = factorOf.applyAsDouble("a");
            result = result.withSurface(new Surface(surface.criterion(), across(surface.points(), ofA, factor),
                across(surface.candidates(), ofA, factor)));
        }
        return result;
    }

    private static List<Curve.Point> along(List<Curve.Point> points, double factor) {
        return points.stream().map(p -> new Curve.Point(factor * p.bandwidth(), p.value())).toList();
    }

    private static List<Surface.Point> across(List<Surface.Point> points, double ofA, double ofB) {
        return points.stream().map(p -> new Surface.Point(ofA * p.a(), ofB * p.b(), p.value())).toList();
    }
}
