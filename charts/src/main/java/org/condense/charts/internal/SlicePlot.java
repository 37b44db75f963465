package org.condense.charts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.density.Distribution;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConfidenceBand;

/** The density of y at a few points, each on a panel of its own. */
public final class SlicePlot {
    /** With more panels than this, a page would leave no room for their data. */
    public static final int MAX_PANELS = 24;
    /** The panels share an axis only if it is at most this many times as wide as each slice. */
    private static final double MAX_WIDTH_RATIO = 4;

    private SlicePlot() { }

    /** The default points: a round value of x near the middle of each of {@code count} equal groups of rows. */
    public static double[][] defaultPoints(FitAlongX alongX, int count) {
        Column x = alongX.x();
        double step = Ticks.roundStep((alongX.xAxis().high() - alongX.xAxis().low()) / 50).doubleValue();
        return IntStream.range(0, count).mapToDouble(k -> step * Math.rint(x.quantile((k + 0.5) / count) / step))
            .distinct().mapToObj(alongX::point).toArray(double[][]::new);
    }

    /** Each slice with its pointwise confidence band. */
    public static Figure banded(FitAlongX alongX, double[][] points, double level, int resamples, long seed) {
        List<Distribution> slices = Arrays.stream(points).<Distribution>map(alongX.fit()::given).toList();
        List<AxisScale> axes = axes(alongX, slices);
        List<ConfidenceBand> bands = IntStream.range(0, points.length).mapToObj(k -> alongX.fit()
            .confidenceBand(points[k], grid(slices.get(k), axes.get(k)), level, resamples, seed))
            .toList();
        boolean shared = axes.stream().distinct().count() == 1;
        List<Panel> panels = new ArrayList<>();
        for (int k = 0; k < points.length; k++) {
            ConfidenceBand band = bands.get(k);
            AxisScale yAxis = AxisScale.around("density",
                (shared ? bands : List.of(band)).stream().map(ConfidenceBand::upper).toArray(double[][]::new));
            panels.add(new Panel(axes.get(k), yAxis.including(0).padded(0, 0.05))
                .withHeading(alongX.pointLabel(points[k]))
                .area(Notation.bandName(level), Polyline.between(band.y(), band.lower(), band.upper()),
                    Theme.BLUES.at(0.45))
                .line("estimate", Polyline.of(band.y(), band.estimate()), Theme.NAVY, Theme.solid(1.6)));
        }
        return Figure.of("Density of " + alongX.yGivenPredictors(), alongX.method(), panels,
            "The bands allow for noise, not for the bias of smoothing.", shared ? "" : "Each panel has its own axes.");
    }

    /** The slices of several fits, overlaid. */
    public static Figure compared(FitAlongX alongX, Map<String, ConditionalFit> fits, double[][] points) {
        List<AxisScale> axes = axes(alongX, Arrays.stream(points).<Distribution>map(alongX.fit()::given).toList());
        List<Panel> panels = new ArrayList<>();
        for (int k = 0; k < points.length; k++) {
            double[] point = points[k];
            AxisScale axis = axes.get(k);
            Map<String, Polyline> curves = new LinkedHashMap<>();
            fits.forEach((name, fit) -> curves.put(
                name + " (" + Subtitle.values(fit.selection(), alongX.notation()) + ")",
                new DensityCurve(fit.given(point), axis).curve(0, 1)));
            panels.add(Overlay.densities(axis, curves, 0).withHeading(alongX.pointLabel(point)));
        }
        return Figure.of("Density of " + alongX.yGivenPredictors() + ", by method",
            Subtitle.of(fits.size() + " methods", alongX.fit().kernel(), "bandwidths (a, b) in brackets",
                alongX.fit().sample()), panels);
    }

    /** Takes every second point of a full-size curve, since a panel is small and each point is bootstrapped. */
    private static double[] grid(Distribution slice, AxisScale axis) {
        double[] all = DensityCurve.grid(slice, axis);
        return IntStream.range(0, all.length).filter(k -> k % 2 == 0 || k == all.length - 1).mapToDouble(k -> all[k])
            .toArray();
    }

    /** One axis for all slices, unless one of them would be too narrow to read on it. */
    private static List<AxisScale> axes(FitAlongX alongX, List<Distribution> slices) {
        List<AxisScale> own = slices.stream().map(slice -> DensityPlot.extent(slice, alongX.y().name())).toList();
        AxisScale all = own.stream().reduce((one, other) -> one.including(other.low(), other.high())).orElseThrow();
        return own.stream().allMatch(axis -> MAX_WIDTH_RATIO * (axis.high() - axis.low()) >= all.high() - all.low())
            ? Collections.nCopies(own.size(), all) : own;
    }
}
