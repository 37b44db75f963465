package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.NevilleInterpolator;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Surface;

/** A criterion over the bandwidths a and b, as filled contours of its excess over the least value. */
public final class SurfacePlot {
    private static final int SHADES = 12;
    private static final int POINTS = 90;
    private static final double DEPTH = 150;
    /** The fewest scanned values of a bandwidth that a spline can join. */
    private static final int FINE = 5;

    private SurfacePlot() { }

    /** Whether the scan covers an area. */
    public static boolean canDraw(Surface surface) {
        return distinct(surface, Surface.Point::a).length > 1 && distinct(surface, Surface.Point::b).length > 1;
    }

    /** Says that the shades are rough, if any of the scans was coarse. */
    public static String caption(Stream<Surface> surfaces) {
        return surfaces.filter(SurfacePlot::canDraw).allMatch(surface -> Math.min(
            distinct(surface, Surface.Point::a).length, distinct(surface, Surface.Point::b).length) >= FINE) ? ""
            : "The shades come from a coarse scan; the marks come from a finer search.";
    }

    public static Panel panel(Selection selection, Surface surface) {
        double[] a = distinct(surface, Surface.Point::a);
        double[] b = distinct(surface, Surface.Point::b);
        double least = Stream.concat(surface.points().stream(), surface.candidates().stream())
            .mapToDouble(Surface.Point::value).min().orElseThrow();
        double[] excess = surface.points().stream().mapToDouble(point -> point.value() - least).sorted().toArray();
        double top = Math.max(excess[(int) (0.85 * (excess.length - 1))], 1e-12 * Math.abs(least) + 1e-300);
        Scale shades = new Scale(surface.criterion() + " above its least", top / DEPTH, top, Scale.Spacing.LOG);
        // Near a minimum the excess is a parabola, which a spline follows; its log would not be.
        double[][] coarse = new double[a.length][b.length];
        Arrays.stream(coarse).forEach(row -> Arrays.fill(row, 3 * top));
        surface.points().forEach(point -> coarse[Arrays.binarySearch(a, point.a())][Arrays.binarySearch(b, point.b())]
            = Math.min(3 * top, point.value() - least));
        Scale across = Scale.logAround("bandwidth a", a);
        Scale up = Scale.logAround("bandwidth b", b);
        double[][] depth = refined(a, b, coarse, across.grid(POINTS), up.grid(POINTS));
        double chosenA = selection.bandwidths().getOrDefault("a", Double.NaN);
        double chosenB = selection.bandwidths().getOrDefault("b", Double.NaN);
        Panel panel = new Panel(across.including(chosenA).padded(0.04), up.including(chosenB).padded(0.04));
        List<Color> colours = IntStream.range(0, SHADES)
            .mapToObj(k -> Theme.HEAT.at(0.9 - 0.8 * k / (SHADES - 1))).toList();
        for (int k = SHADES - 1; k >= 0; k--) {
            double level = k == SHADES - 1 ? -10 * top : -shades.value((k + 1.0) / SHADES);
            panel.area("", Contours.above(across.grid(POINTS), up.grid(POINTS), depth, level), colours.get(k));
        }
        Trace minima = new Trace();
        surface.candidates().stream()
            .filter(point -> !(Math.abs(point.a() / chosenA - 1) + Math.abs(point.b() / chosenB - 1) < 0.02))
            .forEach(point -> minima.add(point.a(), point.b()));
        return panel.dots("local minimum", minima, Theme.INK, new Dot(Dot.Form.HOLLOW, 7))
            .dots("chosen", new Trace().add(chosenA, chosenB), Theme.ORANGE, new Dot(Dot.Form.DIAMOND, 10))
            .keyed(new Panel.ColourBar(shades, colours));
    }

    /** The negated field on a finer grid, so that the valley is what lies above a level. */
    private static double[][] refined(double[] a, double[] b, double[][] coarse, double[] fineA, double[] fineB) {
        double[][] alongB = Arrays.stream(coarse).map(row -> spline(b, row, fineB)).toArray(double[][]::new);
        double[][] fine = new double[fineA.length][fineB.length];
        for (int j = 0; j < fineB.length; j++) {
            int column = j;
            double[] values = spline(a, Arrays.stream(alongB).mapToDouble(row -> row[column]).toArray(), fineA);
            for (int i = 0; i < fineA.length; i++) {
                fine[i][j] = -values[i];
            }
        }
        return fine;
    }

    private static double[] spline(double[] at, double[] values, double[] wanted) {
        double[] logs = Arrays.stream(at).map(Math::log).toArray();
        UnivariateFunction spline = at.length >= FINE ? new AkimaSplineInterpolator().interpolate(logs, values)
            : new NevilleInterpolator().interpolate(logs, values);
        return Arrays.stream(wanted)
            .map(h -> spline.value(Math.max(logs[0], Math.min(logs[logs.length - 1], Math.log(h))))).toArray();
    }

    private static double[] distinct(Surface surface, ToDoubleFunction<Surface.Point> bandwidth) {
        return surface.points().stream().mapToDouble(bandwidth).sorted().distinct().toArray();
    }
}
