package org.condense.charts.internal;

import java.util.Comparator;
import org.condense.density.Distribution;

/** One density on its own axes. */
public final class DensityPlot {
    /** The fraction of the height that is kept below zero for a rug. */
    public static final double RUG_ROOM = 0.06;
    /** The probability that may lie beyond each end of the axis. */
    public static final double TAIL = 0.001;

    private DensityPlot() { }

    /** An axis over the central 80% of a distribution, extended into its tails by a limited amount. */
    public static AxisScale extent(Distribution distribution, String name) {
        AxisScale middle = AxisScale.linear(name, distribution.quantile(0.1), distribution.quantile(0.9));
        return DensityCurve.widened(middle, distribution, middle.padded(1), TAIL).padded(0.04);
    }

    /** Draws the density with its regions and modes. The y axis extends below 0 by the fraction {@code below}. */
    public static Panel panel(Distribution distribution, AxisScale axis, double[] levels, double below,
            Notation notation) {
        DensityCurve shape = new DensityCurve(distribution, axis);
        Panel panel = new Panel(axis, AxisScale.linear("density", 0, shape.peak()).padded(below, 0.12));
        for (int k = 0; k < levels.length; k++) {
            panel.area(DensityCurve.regionName(levels[k]), shape.region(levels[k], 0, 1),
                Theme.BLUES.step(k, levels.length));
        }
        panel.line("density", shape.curve(0, 1), Theme.NAVY, Theme.solid(1.6));
        panel.dots("mode", shape.modePoints(distribution.modes(), 0, 1), Theme.ORANGE,
            new PointMarker(PointMarker.Symbol.DIAMOND, 8));
        distribution.modes().stream().sorted(Comparator.comparingDouble(mode -> -mode.density())).limit(8)
            .forEach(mode -> panel.label(notation.value(mode.location(), axis), mode.location(), mode.density(),
                Theme.INK));
        return panel;
    }
}
