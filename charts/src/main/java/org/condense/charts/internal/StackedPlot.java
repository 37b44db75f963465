package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.density.Distribution;

/** A ridgeline plot: conditional densities one behind the other, each with its baseline at its value of x. */
public final class StackedPlot {
    /** The range of the number of densities: more hide each other, and fewer miss changes along x. */
    private static final int MAX_RIDGES = 16;
    private static final int MIN_RIDGES = 7;
    /** If the user gives this many values of x, no round values are added. */
    private static final int FULL_STACK = 6;
    /** If the highest peak exceeds the median peak by this ratio, a common scale would flatten the others. */
    private static final double MAX_PEAK_RATIO = 3;

    private StackedPlot() { }

    public static Figure figure(FitAlongX alongX, double[] requested, double[] levels) {
        double[] at = positions(alongX, requested);
        List<Distribution> slices = alongX.slices(at);
        AxisScale xAxis = alongX.yAxis(slices, 0.01).padded(0.03);
        List<DensityCurve> shapes = alongX.execution().map(at.length, k -> new DensityCurve(slices.get(k), xAxis));
        double[] peaks = shapes.stream().mapToDouble(DensityCurve::peak).sorted().toArray();
        double typical = peaks[peaks.length / 2];
        double highest = peaks[peaks.length - 1];
        boolean even = highest <= MAX_PEAK_RATIO * typical;
        int minSteps = alongX.gaps().intervals().isEmpty() ? 1 : 5;
        double step = (at[at.length - 1] - at[0]) / Math.max(minSteps, at.length - 1);
        double[] factors = shapes.stream().mapToDouble(shape -> shape.peak() == 0 ? 0
            : step * (even ? Math.min(1.45 / typical, 2.4 / highest) : 1.15 / shape.peak())).toArray();
        double top = IntStream.range(0, at.length).mapToDouble(k -> at[k] + factors[k] * shapes.get(k).peak()).max()
            .orElseThrow();
        Panel panel = new Panel(xAxis, alongX.notation().applied(
            AxisScale.linear(alongX.x().name(), at[0] - 0.35 * step, top + 0.25 * step))).transposed()
            .withBaselines(at[at.length - 1] + 0.2 * step, requested.length < FULL_STACK ? roundValues(alongX) : at);
        for (int k = at.length - 1; k >= 0; k--) {
            double x = at[k];
            boolean marked = requested.length < FULL_STACK && Arrays.stream(requested).anyMatch(value -> value == x);
            ridge(panel, shapes.get(k), x, factors[k], levels, marked ? alongX.xLabel(requested) : "");
        }
        long outside = Scatter.countOutside(alongX.xAxis().including(at), alongX.x(), xAxis, alongX.y());
        return alongX.figure("Density of", List.of(panel),
            even ? "" : "Each density is scaled to its own peak.", DensityCurve.modesCaption(slices),
            Scatter.outside(outside));
    }

    private static void ridge(Panel panel, DensityCurve shape, double x, double factor, double[] levels, String mark) {
        boolean plain = mark.isEmpty();
        Theme.Ramp ramp = plain ? Theme.BLUES : Theme.ORANGES;
        panel.area("", shape.area(x, factor), Color.WHITE);
        for (int k = 0; k < levels.length; k++) {
            panel.area(plain ? DensityCurve.regionName(levels[k]) : "", shape.region(levels[k], x, factor),
                ramp.step(k, levels.length));
        }
        panel.line("", shape.curve(x, factor), Color.WHITE, Theme.solid(plain ? 2.4 : 3.4));
        panel.line(mark, shape.curve(x, factor), plain ? Theme.NAVY : Theme.RUST, Theme.solid(plain ? 0.9 : 1.9));
        panel.dots("mode", shape.modePoints(DensityCurve.prominentModes(shape.distribution()), x, factor), Theme.INK,
            new PointMarker(PointMarker.Symbol.HALOED, 4.4));
    }

    /** The values of x to draw: the requested ones, and the round values that are not too close to them. */
    private static double[] positions(FitAlongX alongX, double[] requested) {
        double[] wanted = Arrays.stream(requested).sorted().distinct().toArray();
        if (requested.length >= FULL_STACK && wanted.length > 1) {
            return wanted;
        }
        double[] typical = besideGaps(roundValues(alongX), alongX.gaps());
        double room = 0.5 * (typical[typical.length - 1] - typical[0]) / (typical.length - 1);
        return DoubleStream.concat(Arrays.stream(wanted), Arrays.stream(typical)
            .filter(x -> Arrays.stream(wanted).allMatch(value -> Math.abs(value - x) >= room))).sorted().toArray();
    }

    /** Replaces the values inside a gap by its edges, unless another value is close to an edge. */
    private static double[] besideGaps(double[] values, DataGaps gaps) {
        double room = 0.5 * (values[1] - values[0]);
        double[] kept = Arrays.stream(values).filter(x -> !gaps.contains(x)).toArray();
        return DoubleStream.concat(Arrays.stream(kept), gaps.intervals().stream()
            .flatMapToDouble(gap -> DoubleStream.of(gap.low(), gap.high()))
            .filter(edge -> Arrays.stream(kept).allMatch(x -> Math.abs(x - edge) >= room))).sorted().toArray();
    }

    private static double[] roundValues(FitAlongX alongX) {
        AxisScale along = alongX.xAxis();
        double[] few = Arrays.stream(alongX.x().values()).filter(along::contains).distinct().limit(MAX_RIDGES + 1)
            .sorted().toArray();
        if (few.length > 1 && few.length <= MAX_RIDGES) {
            return few;
        }
        double[] round = Ticks.of(along, MAX_RIDGES).stream().mapToDouble(Ticks.Tick::value).toArray();
        if (round.length < 2) {
            return along.grid(MIN_RIDGES);
        }
        if (round.length > MIN_RIDGES + 1) {
            return round;
        }
        double half = (round[1] - round[0]) / 2;
        return DoubleStream.concat(DoubleStream.of(round[0] - half),
            Arrays.stream(round).flatMap(x -> DoubleStream.of(x, x + half))).filter(along::contains).toArray();
    }
}
