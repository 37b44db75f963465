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

/** A criterion over the bandwidths a and b, as filled contours of its excess over the minimum. */
public final class SurfacePlot {
    /** The number of colours, and of interpolated points along each axis. More are smoother but make larger files. */
    private static final int SHADES = 12;
    private static final int POINTS = 90;
    /** The ratio of the top of the colour scale to its bottom. A larger one shows more detail near the minimum. */
    private static final double SCALE_RATIO = 150;
    /** Akima's spline needs five points; with fewer, a polynomial is used. */
    private static final int MIN_SPLINE_POINTS = 5;

    private SurfacePlot() { }

    /** Whether the scan has at least two values of each bandwidth. */
    public static boolean canDraw(Surface surface) {
        return distinct(surface, Surface.Point::a).length > 1 && distinct(surface, Surface.Point::b).length > 1;
    }

    /** The caption to show if any scan was coarse, or else the empty string. */
    public static String caption(Stream<Surface> surfaces) {
        return surfaces.filter(SurfacePlot::canDraw).allMatch(surface -> MIN_SPLINE_POINTS
            <= Math.min(distinct(surface, Surface.Point::a).length, distinct(surface, Surface.Point::b).length)) ? ""
            : "The shades come from a coarse scan; the marks come from a finer search.";
    }

    public static Panel panel(Selection selection, Surface surface) {
        double[] a = distinct(surface, Surface.Point::a);
        double[] b = distinct(surface, Surface.Point::b);
        double least = Stream.concat(surface.points().stream(), surface.candidates().stream())
            .mapToDouble(Surface.Point::value).min().orElseThrow();
        double[] excess = surface.points().stream().mapToDouble(point -> point.value() - least).sorted().toArray();
        double top = Math.max(excess[(int) (0.85 * (excess.length - 1))], 1e-12 * Math.abs(least) + 1e-300);
        AxisScale shades = new AxisScale(surface.criterion() + " above its least", top / SCALE_RATIO, top,
            AxisScale.Type.LOG);
        // Interpolate the excess and not its log: near a minimum it is a parabola, which a spline follows well.
        double[][] coarse = new double[a.length][b.length];
        Arrays.stream(coarse).forEach(row -> Arrays.fill(row, 3 * top));
        surface.points().forEach(point -> coarse[Arrays.binarySearch(a, point.a())][Arrays.binarySearch(b, point.b())]
            = Math.min(3 * top, point.value() - least));
        AxisScale xAxis = AxisScale.logAround("bandwidth a", a);
        AxisScale yAxis = AxisScale.logAround("bandwidth b", b);
        double[][] depth = refined(a, b, coarse, xAxis.grid(POINTS), yAxis.grid(POINTS));
        double chosenA = selection.bandwidths().getOrDefault("a", Double.NaN);
        double chosenB = selection.bandwidths().getOrDefault("b", Double.NaN);
        Panel panel = new Panel(xAxis.including(chosenA).padded(0.04), yAxis.including(chosenB).padded(0.04));
        List<Color> colours = IntStream.range(0, SHADES)
            .mapToObj(k -> Theme.HEAT.at(0.9 - 0.8 * k / (SHADES - 1))).toList();
        for (int k = SHADES - 1; k >= 0; k--) {
            double level = k == SHADES - 1 ? -10 * top : -shades.value((k + 1.0) / SHADES);
            panel.area("", Contours.above(xAxis.grid(POINTS), yAxis.grid(POINTS), depth, level), colours.get(k));
        }
        Polyline minima = new Polyline();
        surface.candidates().stream()
            .filter(point -> !(Math.abs(point.a() / chosenA - 1) + Math.abs(point.b() / chosenB - 1) < 0.02))
            .forEach(point -> minima.add(point.a(), point.b()));
        return panel.minima("local minimum", minima).chosen(chosenA, chosenB)
            .withColourBar(new Panel.ColourBar(shades, colours));
    }

    /** Interpolates the excess onto a finer grid, and negates it because contours enclose what is above a level. */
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
        UnivariateFunction spline = at.length >= MIN_SPLINE_POINTS
            ? new AkimaSplineInterpolator().interpolate(logs, values)
            : new NevilleInterpolator().interpolate(logs, values);
        return Arrays.stream(wanted)
            .map(h -> spline.value(Math.max(logs[0], Math.min(logs[logs.length - 1], Math.log(h))))).toArray();
    }

    private static double[] distinct(Surface surface, ToDoubleFunction<Surface.Point> bandwidth) {
        return surface.points().stream().mapToDouble(bandwidth).sorted().distinct().toArray();
    }
}
