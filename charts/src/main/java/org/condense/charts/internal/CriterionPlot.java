package org.condense.charts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Selection;

/** A criterion against a bandwidth, with every local minimum and the choice marked. */
public final class CriterionPlot {
    private CriterionPlot() { }

    public static Panel panel(Selection selection, Curve curve) {
        double[] h = curve.points().stream().mapToDouble(Curve.Point::bandwidth).toArray();
        double[] values = curve.points().stream().mapToDouble(Curve.Point::value).toArray();
        double[] found = curve.candidates().stream().mapToDouble(Curve.Point::value).toArray();
        double chosen = selection.bandwidths().getOrDefault(curve.bandwidth(), Double.NaN);
        Scale across = Scale.logAround("bandwidth " + curve.bandwidth(), h, new double[] {chosen}).padded(0.03);
        Scale up = valley(curve.criterion(), values, found);
        Panel panel = new Panel(across, up);
        boolean roots = isEquation(curve, up);
        if (roots) {
            panel.level(0);
        }
        Trace line = new Trace();
        Stream.concat(curve.points().stream(), curve.candidates().stream())
            .sorted(Comparator.comparingDouble(Curve.Point::bandwidth))
            .forEach(point -> line.add(point.bandwidth(), point.value()));
        panel.line("", line, Theme.BLUE, Theme.solid(1.8));
        Trace others = new Trace();
        double height = interpolated(line, chosen);
        if (!up.contains(height)) {
            panel.line("chosen", Trace.segment(chosen, up.low(), chosen, up.high()), Theme.ORANGE, Theme.dash(4, 1));
        }
        panel.label(Notation.number(chosen), chosen, height, Theme.INK);
        for (Curve.Point point : curve.candidates()) {
            if (!(Math.abs(point.bandwidth() / chosen - 1) < 1e-3)) {
                others.add(point.bandwidth(), point.value());
                panel.label(Notation.number(point.bandwidth()), point.bandwidth(), point.value(), Theme.MUTED);
            }
        }
        return panel.dots(roots ? "other root" : "local minimum", others, Theme.INK, new Dot(Dot.Form.HOLLOW, 7))
            .dots("chosen", new Trace().add(chosen, height), Theme.ORANGE, new Dot(Dot.Form.DIAMOND, 10));
    }

    /** An axis for the valley of a criterion: the steep ends, which would flatten it, run off the frame. */
    public static Scale valley(String title, double[] values, double[] minima) {
        double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length < 4) {
            return Scale.around(title, sorted, minima).padded(0.08);
        }
        Scale core = Scale.around(title, minima,
            new double[] {sorted[minima.length == 0 ? 0 : sorted.length / 5], sorted[sorted.length / 2]});
        Scale limit = core.padded(1, 1.5);
        return core.including(Math.max(sorted[0], limit.low()), Math.min(sorted[sorted.length - 1], limit.high()))
            .padded(0.17, 0.06);
    }

    /** Roots lie at zero, with the curve on both sides of it. */
    private static boolean isEquation(Curve curve, Scale up) {
        double tiny = 1e-3 * (up.high() - up.low());
        return !curve.candidates().isEmpty() && curve.candidates().stream().allMatch(p -> Math.abs(p.value()) < tiny)
            && curve.points().stream().anyMatch(p -> p.value() < -tiny);
    }

    private static double interpolated(Trace line, double at) {
        double[] x = line.x();
        double[] y = line.y();
        for (int k = 1; k < x.length; k++) {
            if (x[k - 1] <= at && at <= x[k] && x[k] > x[k - 1]) {
                return y[k - 1] + (y[k] - y[k - 1]) * Math.log(at / x[k - 1]) / Math.log(x[k] / x[k - 1]);
            }
        }
        return Double.NaN;
    }
}
