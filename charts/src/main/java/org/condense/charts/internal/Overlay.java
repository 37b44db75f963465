package org.condense.charts.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.condense.bandwidth.internal.Arguments;

/** Draws several named curves on one panel, each with its own hue and dash pattern. */
public final class Overlay {
    private Overlay() { }

    /** A copy of the fits, in their order. */
    public static <T> Map<String, T> copyOf(Map<String, T> fits) {
        Arguments.atLeast("the number of fits", fits.size(), 1);
        return new LinkedHashMap<>(fits);
    }

    /** Draws densities on a new panel, whose y axis extends below 0 by the fraction {@code below}. */
    public static Panel densities(AxisScale axis, Map<String, Polyline> curves, double below) {
        AxisScale yAxis = AxisScale.around("density",
            curves.values().stream().map(Polyline::y).toArray(double[][]::new));
        return draw(new Panel(axis, yAxis.including(0).padded(below, 0.05)), curves);
    }

    public static Panel draw(Panel panel, Map<String, Polyline> curves) {
        int k = 0;
        for (Map.Entry<String, Polyline> curve : curves.entrySet()) {
            panel.line(curve.getKey(), curve.getValue(), Theme.hue(k), Theme.dash(k, curves.size() > 6 ? 1.2 : 1.7));
            k++;
        }
        return panel;
    }
}
