package org.condense.charts.internal;

import java.util.Comparator;
import org.condense.density.Distribution;

/** One density on its own axes. */
public final class DensityPlot {
    /** The share of the height that is kept below zero for a rug. */
    public static final double RUG_ROOM = 0.06;
    /** The probability that may lie beyond each end of the axis. */
    public static final double TAIL = 0.001;

    private DensityPlot() { }

    /** The middle of a distribution, and as much of its tails as will not flatten it. */
    public static Scale extent(Distribution distribution, String name) {
        Scale middle = Scale.linear(name, distribution.quantile(0.1), distribution.quantile(0.9));
        return Silhouette.widened(middle, distribution, middle.padded(1), TAIL).padded(0.04);
    }

    /** The density with its regions shaded and its modes labelled; the axis starts a share of its height below 0. */
    public static Panel panel(Distribution distribution, Scale axis, double[] levels, double below,
            Notation notation) {
        Silhouette shape = new Silhouette(distribution, axis);
        Panel panel = new Panel(axis, Scale.linear("density", 0, shape.peak()).padded(below, 0.12));
        for (int k = 0; k < levels.length; k++) {
            panel.area(Silhouette.regionName(levels[k]), shape.region(levels[k], 0, 1),
                Theme.BLUES.step(k, levels.length));
        }
        panel.line("density", shape.curve(0, 1), Theme.NAVY, Theme.solid(1.6));
        panel.dots("mode", shape.summits(distribution.modes(), 0, 1), Theme.ORANGE,
            new Dot(Dot.Form.DIAMOND, 8));
        distribution.modes().stream().sorted(Comparator.comparingDouble(mode -> -mode.density())).limit(8)
            .forEach(mode -> panel.label(notation.value(mode.location(), axis), mode.location(), mode.density(),
                Theme.INK));
        return panel;
    }
}
