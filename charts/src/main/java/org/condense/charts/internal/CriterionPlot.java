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
        AxisScale xAxis = AxisScale.logAround("bandwidth " + curve.bandwidth(), h, new double[] {chosen}).padded(0.03);
        AxisScale yAxis = axisNearMinima(curve.criterion(), values, found);
        Panel panel = new Panel(xAxis, yAxis);
        boolean roots = isEquation(curve, yAxis);
        if (roots) {
            panel.level(0);
        }
        Polyline line = new Polyline();
        Stream.concat(curve.points().stream(), curve.candidates().stream())
            .sorted(Comparator.comparingDouble(Curve.Point::bandwidth))
            .forEach(point -> line.add(point.bandwidth(), point.value()));
        panel.line("", line, Theme.BLUE, Theme.solid(1.8));
        Polyline others = new Polyline();
        double height = interpolated(line, chosen);
        if (!yAxis.contains(height)) {
            panel.line("chosen", Polyline.segment(chosen, yAxis.low(), chosen, yAxis.high()), Theme.ORANGE,
                Theme.dash(4, 1));
        }
        panel.label(Notation.number(chosen), chosen, height, Theme.INK);
        for (Curve.Point point : curve.candidates()) {
            if (!(Math.abs(point.bandwidth() / chosen - 1) < 1e-3)) {
                others.add(point.bandwidth(), point.value());
                panel.label(Notation.number(point.bandwidth()), point.bandwidth(), point.value(), Theme.MUTED);
            }
        }
        return panel.minima(roots ? "other root" : "local minimum", others).chosen(chosen, height);
    }

    /** A y axis that shows the criterion near its minima. Its steep ends are cut off, or they would flatten it. */
    public static AxisScale axisNearMinima(String title, double[] values, double[] minima) {
        double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length < 4) {
            return AxisScale.around(title, sorted, minima).padded(0.08);
        }
        AxisScale core = AxisScale.around(title, minima,
            new double[] {sorted[minima.length == 0 ? 0 : sorted.length / 5], sorted[sorted.length / 2]});
        AxisScale limit = core.padded(1, 1.5);
        return core.including(Math.max(sorted[0], limit.low()), Math.min(sorted[sorted.length - 1], limit.high()))
            .padded(0.17, 0.06);
    }

    /** Whether the curve is an equation to solve: its candidates are at zero, and it also takes negative values. */
    private static boolean isEquation(Curve curve, AxisScale yAxis) {
        double tiny = 1e-3 * (yAxis.high() - yAxis.low());
        return !curve.candidates().isEmpty() && curve.candidates().stream().allMatch(p -> Math.abs(p.value()) < tiny)
            && curve.points().stream().anyMatch(p -> p.value() < -tiny);
    }

    private static double interpolated(Polyline line, double at) {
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
