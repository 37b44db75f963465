package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.density.conditional.ModalCurves;

/** Modal curves over the data, with the places at which the number of modes changes. */
public final class ModalPlot {
    private static final int POINTS = 101;
    private static final int MOST_CHANGES = 6;
    /** The least mass of a mode that is drawn as a main one. */
    private static final double MAIN = 0.2;

    private ModalPlot() { }

    public static ModalCurves curves(Sweep sweep) {
        double[] point = sweep.point(0);
        return sweep.fit().modalCurves(new Interval(sweep.along().low(), sweep.along().high()), POINTS,
            Arrays.copyOfRange(point, 1, point.length));
    }

    public static Figure figure(Sweep sweep) {
        ModalCurves curves = curves(sweep);
        Scale data = Scatter.extent(sweep.y());
        Scale up = data.including(curves.branches().stream().flatMap(branch -> branch.points().stream())
            .mapToDouble(point -> point.mode().location()).filter(data.padded(0.25)::contains).toArray());
        Panel panel = new Panel(sweep.along().padded(0.015), up.padded(0.04, 0.08));
        String caption = Scatter.draw(panel, sweep.x(), sweep.y());
        Trace main = new Trace();
        Trace minor = new Trace();
        Trace single = new Trace();
        for (ModalCurves.Branch branch : curves.branches()) {
            List<ModalCurves.Point> points = branch.points();
            if (points.size() == 1 && !sweep.gaps().contains(points.get(0).x())) {
                single.add(points.get(0).x(), points.get(0).mode().location());
            }
            Trace last = null;
            for (int k = 1; k < points.size(); k++) {
                ModalCurves.Point from = points.get(k - 1);
                ModalCurves.Point to = points.get(k);
                if (sweep.gaps().contains(from.x()) || sweep.gaps().contains(to.x())) {
                    last = null;
                    continue;
                }
                Trace trace = from.mode().mass() + to.mode().mass() >= 2 * MAIN ? main : minor;
                if (!trace.equals(last)) {
                    trace.lift().add(from.x(), from.mode().location());
                }
                last = trace.add(to.x(), to.mode().location());
            }
        }
        panel.line("", main, Theme.faded(Color.WHITE, 0.7), Theme.solid(4.4))
            .line("mode", main, Theme.ORANGE, Theme.solid(2.6))
            .line("mode with under 20% of the probability", minor, Theme.RUST, Theme.dash(4, 1.4))
            .dots("", single, Theme.RUST, new Dot(Dot.Form.DIAMOND, 5));
        List<ModalCurves.Change> changes =
            curves.changes().stream().filter(change -> !sweep.gaps().contains(change.x())).toList();
        if (changes.size() <= MOST_CHANGES) {
            for (ModalCurves.Change change : changes) {
                panel.line("the number of modes changes", Trace.segment(change.x(), panel.up().low(), change.x(),
                    panel.up().high()), Theme.BLUE, Theme.dash(2, 1));
                panel.label(sweep.notation().value(change.x(), sweep.along()), change.x(), panel.up().high(),
                    Theme.BLUE);
            }
        }
        return sweep.figure("Modes of", List.of(panel), caption);
    }
}
