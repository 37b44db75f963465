package org.condense.charts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConfidenceBand;

/** The density of y at a few points, each on a panel of its own. */
public final class SlicePlot {
    /** The most panels that a page holds. */
    public static final int MOST = 24;
    /** How many times the width of a slice a shared axis may be. */
    private static final double UNEVEN = 4;

    private SlicePlot() { }

    /** A round value of x near the middle of each of so many equal shares of the rows. */
    public static double[][] usualPoints(Sweep sweep, int count) {
        Column x = sweep.x();
        double step = Ticks.roundStep((sweep.along().high() - sweep.along().low()) / 50).doubleValue();
        return IntStream.range(0, count).mapToDouble(k -> step * Math.rint(x.quantile((k + 0.5) / count) / step))
            .distinct().mapToObj(sweep::point).toArray(double[][]::new);
    }

    /** Each slice with its pointwise confidence band. */
    public static Figure banded(Sweep sweep, double[][] points, double level, int resamples, long seed) {
        List<Distribution> slices = Arrays.stream(points).<Distribution>map(sweep.fit()::given).toList();
        List<Scale> axes = axes(sweep, slices);
        List<ConfidenceBand> bands = IntStream.range(0, points.length).mapToObj(k -> sweep.fit()
            .confidenceBand(points[k], grid(slices.get(k), axes.get(k)), level, resamples, seed))
            .toList();
        boolean shared = axes.stream().distinct().count() == 1;
        List<Panel> panels = new ArrayList<>();
        for (int k = 0; k < points.length; k++) {
            ConfidenceBand band = bands.get(k);
            Scale up = Scale.around("density",
                (shared ? bands : List.of(band)).stream().map(ConfidenceBand::upper).toArray(double[][]::new));
            panels.add(new Panel(axes.get(k), up.including(0).padded(0, 0.05)).headed(sweep.namingPoint(points[k]))
                .area(Text.number(100 * level, 6) + "% pointwise confidence band",
                    Trace.between(band.y(), band.lower(), band.upper()), Theme.BLUES.at(0.45))
                .line("estimate", Trace.of(band.y(), band.estimate()), Theme.NAVY, Theme.solid(1.6)));
        }
        return Figure.of("Density of " + sweep.y().name() + " given " + sweep.predictors(), sweep.method(), panels,
            "The bands allow for noise, not for the bias of smoothing.", shared ? "" : "Each panel has its own axes.");
    }

    /** The slices of several fits, overlaid. */
    public static Figure compared(Sweep sweep, Map<String, ConditionalFit> fits, double[][] points) {
        List<Scale> axes = axes(sweep, Arrays.stream(points).<Distribution>map(sweep.fit()::given).toList());
        List<Panel> panels = new ArrayList<>();
        for (int k = 0; k < points.length; k++) {
            double[] point = points[k];
            Scale axis = axes.get(k);
            Map<String, Trace> curves = new LinkedHashMap<>();
            fits.forEach((name, fit) -> curves.put(name + " (" + Method.values(fit.selection(), sweep.notation()) + ")",
                new Silhouette(fit.given(point), axis).curve(0, 1)));
            Scale up = Scale.around("density", curves.values().stream().map(Trace::y).toArray(double[][]::new));
            panels.add(Overlay.draw(new Panel(axis, up.including(0).padded(0, 0.05)), curves)
                .headed(sweep.namingPoint(point)));
        }
        return Figure.of("Density of " + sweep.y().name() + " given " + sweep.predictors() + ", by method",
            Method.of(fits.size() + " methods", sweep.fit().kernel(), "bandwidths (a, b) in brackets",
                sweep.fit().sample()), panels);
    }

    /** Half the points of a full-size curve: a panel is small, and each point is resampled many times. */
    private static double[] grid(Distribution slice, Scale axis) {
        double[] all = Silhouette.grid(slice, axis);
        return IntStream.range(0, all.length).filter(k -> k % 2 == 0 || k == all.length - 1).mapToDouble(k -> all[k])
            .toArray();
    }

    /** One axis for all slices, unless one of them would be a needle on it. */
    private static List<Scale> axes(Sweep sweep, List<Distribution> slices) {
        List<Scale> own = slices.stream().map(slice -> DensityPlot.extent(slice, sweep.y().name())).toList();
        Scale all = own.stream().reduce((one, other) -> one.including(other.low(), other.high())).orElseThrow();
        return own.stream().allMatch(axis -> UNEVEN * (axis.high() - axis.low()) >= all.high() - all.low())
            ? Collections.nCopies(own.size(), all) : own;
    }
}
