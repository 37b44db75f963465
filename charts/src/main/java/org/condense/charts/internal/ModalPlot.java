package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.density.conditional.ModalCurves;

/** Modal curves over the data, with the values of x at which the number of modes changes. */
public final class ModalPlot {
    /** The modes are traced at every percent of the x axis. */
    private static final int POINTS = 101;
    /** With more changes than this, their lines would clutter the chart, so none is drawn. */
    private static final int MAX_CHANGES = 6;
    /** A mode with less probability than this is drawn as a thin dashed line. */
    private static final double MIN_MAIN_MASS = 0.2;

    private ModalPlot() { }

    public static ModalCurves curves(FitAlongX alongX) {
        double[] point = alongX.point(0);
        return alongX.fit().modalCurves(new Interval(alongX.xAxis().low(), alongX.xAxis().high()), POINTS,
            Arrays.copyOfRange(point, 1, point.length));
    }

    public static Figure figure(FitAlongX alongX) {
        ModalCurves curves = curves(alongX);
        AxisScale data = Scatter.extent(alongX.y());
        AxisScale yAxis = data.includingNear(0.25, curves.branches().stream()
            .flatMap(branch -> branch.points().stream()).mapToDouble(point -> point.mode().location()));
        Panel panel = new Panel(alongX.xAxis().padded(0.015), yAxis.padded(0.04, 0.08));
        String caption = Scatter.draw(panel, alongX.x(), alongX.y());
        Polyline main = new Polyline();
        Polyline minor = new Polyline();
        Polyline single = new Polyline();
        for (ModalCurves.Branch branch : curves.branches()) {
            List<ModalCurves.Point> points = branch.points();
            if (points.size() == 1 && !alongX.gaps().contains(points.get(0).x())) {
                single.add(points.get(0).x(), points.get(0).mode().location());
            }
            Polyline last = null;
            for (int k = 1; k < points.size(); k++) {
                ModalCurves.Point from = points.get(k - 1);
                ModalCurves.Point to = points.get(k);
                if (alongX.gaps().contains(from.x()) || alongX.gaps().contains(to.x())) {
                    last = null;
                    continue;
                }
                Polyline trace = from.mode().mass() + to.mode().mass() >= 2 * MIN_MAIN_MASS ? main : minor;
                if (!trace.equals(last)) {
                    trace.endPiece().add(from.x(), from.mode().location());
                }
                last = trace.add(to.x(), to.mode().location());
            }
        }
        panel.line("", main, Theme.faded(Color.WHITE, 0.7), Theme.solid(4.4))
            .line("mode", main, Theme.ORANGE, Theme.solid(2.6))
            .line("mode with under 20% of the probability", minor, Theme.RUST, Theme.dash(4, 1.4))
            .dots("", single, Theme.RUST, new PointMarker(PointMarker.Symbol.DIAMOND, 5));
        List<ModalCurves.Change> changes =
            curves.changes().stream().filter(change -> !alongX.gaps().contains(change.x())).toList();
        if (changes.size() <= MAX_CHANGES) {
            for (ModalCurves.Change change : changes) {
                panel.line("the number of modes changes", Polyline.segment(change.x(), panel.yAxis().low(), change.x(),
                    panel.yAxis().high()), Theme.BLUE, Theme.dash(2, 1));
                panel.label(alongX.notation().value(change.x(), alongX.xAxis()), change.x(), panel.yAxis().high(),
                    Theme.BLUE);
            }
        }
        return alongX.figure("Modes of", List.of(panel), caption);
    }
}
