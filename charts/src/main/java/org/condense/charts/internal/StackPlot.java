package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.density.Distribution;

/** Conditional densities stacked one behind the other, each standing on its value of x. */
public final class StackPlot {
    private static final int MOST_RIDGES = 16;
    private static final int LEAST_RIDGES = 7;
    /** From this many values on, those asked for are the whole stack. */
    private static final int ENOUGH = 6;
    /** How many times the usual peak the highest may be before one scale for all would flatten the rest. */
    private static final double UNEVEN = 3;

    private StackPlot() { }

    public static Figure figure(Sweep sweep, double[] asked, double[] levels) {
        double[] at = positions(sweep, asked);
        List<Distribution> slices = sweep.slices(at);
        Scale across = sweep.yAxis(slices, 0.01).padded(0.03);
        List<Silhouette> shapes = sweep.execution().map(at.length, k -> new Silhouette(slices.get(k), across));
        double[] peaks = shapes.stream().mapToDouble(Silhouette::peak).sorted().toArray();
        double usual = peaks[peaks.length / 2];
        double highest = peaks[peaks.length - 1];
        boolean even = highest <= UNEVEN * usual;
        double step = (at[at.length - 1] - at[0]) / Math.max(sweep.gaps().stretches().isEmpty() ? 1 : 5, at.length - 1);
        double[] factors = shapes.stream().mapToDouble(shape -> shape.peak() == 0 ? 0
            : step * (even ? Math.min(1.45 / usual, 2.4 / highest) : 1.15 / shape.peak())).toArray();
        double top = IntStream.range(0, at.length).mapToDouble(k -> at[k] + factors[k] * shapes.get(k).peak()).max()
            .orElseThrow();
        Panel panel = new Panel(across, sweep.notation().applied(
            Scale.linear(sweep.x().name(), at[0] - 0.35 * step, top + 0.25 * step))).transposed()
            .ticked(at[at.length - 1] + 0.2 * step, asked.length < ENOUGH ? roundValues(sweep) : at);
        for (int k = at.length - 1; k >= 0; k--) {
            double x = at[k];
            boolean marked = asked.length < ENOUGH && Arrays.stream(asked).anyMatch(value -> value == x);
            ridge(panel, shapes.get(k), x, factors[k], levels, marked ? sweep.naming(asked) : "");
        }
        long outside = Scatter.countOutside(sweep.along().including(at), sweep.x(), across, sweep.y());
        return sweep.figure("Density of", List.of(panel),
            even ? "" : "Each density is scaled to its own peak.", Silhouette.unmarked(slices),
            Scatter.outside(outside));
    }

    private static void ridge(Panel panel, Silhouette shape, double x, double factor, double[] levels, String mark) {
        boolean plain = mark.isEmpty();
        Theme.Ramp ramp = plain ? Theme.BLUES : Theme.ORANGES;
        panel.area("", shape.body(x, factor), Color.WHITE);
        for (int k = 0; k < levels.length; k++) {
            panel.area(plain ? Silhouette.regionName(levels[k]) : "", shape.region(levels[k], x, factor),
                ramp.step(k, levels.length));
        }
        panel.line("", shape.curve(x, factor), Color.WHITE, Theme.solid(plain ? 2.4 : 3.4));
        panel.line(mark, shape.curve(x, factor), plain ? Theme.NAVY : Theme.RUST, Theme.solid(plain ? 0.9 : 1.9));
        panel.dots("mode", shape.summits(Silhouette.chiefModes(shape.distribution()), x, factor), Theme.INK,
            new Dot(Dot.Form.HALOED, 4.4));
    }

    /** Round values across the data, of which those near a value asked for give way to it. */
    private static double[] positions(Sweep sweep, double[] asked) {
        double[] wanted = Arrays.stream(asked).sorted().distinct().toArray();
        if (asked.length >= ENOUGH && wanted.length > 1) {
            return wanted;
        }
        double[] usual = besideGaps(roundValues(sweep), sweep.gaps());
        double room = 0.5 * (usual[usual.length - 1] - usual[0]) / (usual.length - 1);
        return DoubleStream.concat(Arrays.stream(wanted), Arrays.stream(usual)
            .filter(x -> Arrays.stream(wanted).allMatch(value -> Math.abs(value - x) >= room))).sorted().toArray();
    }

    /** Values in a gap give way to its edges, unless another value stands close to an edge. */
    private static double[] besideGaps(double[] values, Gaps gaps) {
        double room = 0.5 * (values[1] - values[0]);
        double[] kept = Arrays.stream(values).filter(x -> !gaps.contains(x)).toArray();
        return DoubleStream.concat(Arrays.stream(kept), gaps.stretches().stream()
            .flatMapToDouble(gap -> DoubleStream.of(gap.low(), gap.high()))
            .filter(edge -> Arrays.stream(kept).allMatch(x -> Math.abs(x - edge) >= room))).sorted().toArray();
    }

    private static double[] roundValues(Sweep sweep) {
        Scale along = sweep.along();
        double[] few = Arrays.stream(sweep.x().values()).filter(along::contains).distinct().limit(MOST_RIDGES + 1)
            .sorted().toArray();
        if (few.length > 1 && few.length <= MOST_RIDGES) {
            return few;
        }
        double[] round = Ticks.of(along, MOST_RIDGES).stream().mapToDouble(Ticks.Tick::value).toArray();
        if (round.length < 2) {
            return along.grid(LEAST_RIDGES);
        }
        if (round.length > LEAST_RIDGES + 1) {
            return round;
        }
        double half = (round[1] - round[0]) / 2;
        return DoubleStream.concat(DoubleStream.of(round[0] - half),
            Arrays.stream(round).flatMap(x -> DoubleStream.of(x, x + half))).filter(along::contains).toArray();
    }
}
