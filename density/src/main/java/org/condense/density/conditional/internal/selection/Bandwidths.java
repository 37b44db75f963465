package org.condense.density.conditional.internal.selection;

import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Surface;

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

    /** The selection with every bandwidth in it, down to its curves and steps, multiplied by the factor. */
    public static Selection times(Selection selection, double factor) {
        Selection result = selection.withSteps(selection.steps().stream().map(step -> times(step, factor)).toList());
        for (String name : selection.bandwidths().keySet()) {
            result = result.withBandwidth(name, factor * selection.bandwidth(name));
        }
        if (selection.curve().isPresent()) {
            Curve curve = selection.curve().get();
            result = result.withCurve(new Curve(curve.bandwidth(), curve.criterion(), along(curve.points(), factor),
                along(curve.candidates(), factor)));
        }
        if (selection.surface().isPresent()) {
            Surface surface = selection.surface().get();
            result = result.withSurface(new Surface(surface.criterion(), across(surface.points(), factor),
                across(surface.candidates(), factor)));
        }
        return result;
    }

    private static List<Curve.Point> along(List<Curve.Point> points, double factor) {
        return points.stream().map(p -> new Curve.Point(factor * p.bandwidth(), p.value())).toList();
    }

    private static List<Surface.Point> across(List<Surface.Point> points, double factor) {
        return points.stream().map(p -> new Surface.Point(factor * p.a(), factor * p.b(), p.value())).toList();
    }
}
