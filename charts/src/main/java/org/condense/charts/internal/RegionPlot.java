package org.condense.charts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** Highest density regions along x, with the modes and the data. */
public final class RegionPlot {
    private static final int COLUMNS = 121;
    private static final int ROWS = 400;
    private static final int COLUMNS_PER_MODE = 3;

    private RegionPlot() { }

    public static Figure figure(Sweep sweep, double[] levels) {
        double[] x = sweep.along().grid(COLUMNS);
        List<Distribution> slices = sweep.slices(x);
        Panel panel = new Panel(sweep.along().padded(0.015),
            sweep.yAxis(slices, (1 - levels[0]) / 2).padded(0.04));
        double[] y = panel.up().grid(ROWS);
        for (int k = 0; k < levels.length; k++) {
            double level = levels[k];
            double[][] depth = sweep.execution().map(COLUMNS, i -> depth(slices.get(i).highestDensityRegion(level), y))
                .toArray(double[][]::new);
            panel.area(Silhouette.regionName(level), Contours.above(x, y, sweep.gaps().blanked(x, depth), 0),
                Theme.BLUES.step(k, levels.length));
        }
        String caption = Scatter.draw(panel, sweep.x(), sweep.y());
        Trace modes = new Trace();
        List<Distribution> marked = new ArrayList<>();
        for (int i = 0; i < COLUMNS; i += COLUMNS_PER_MODE) {
            if (sweep.gaps().contains(x[i])) {
                continue;
            }
            marked.add(slices.get(i));
            for (Mode mode : Silhouette.chiefModes(slices.get(i))) {
                modes.add(x[i], mode.location());
            }
        }
        panel.dots("mode", modes, Theme.ORANGE, new Dot(Dot.Form.DIAMOND, 6));
        return sweep.figure("Highest density regions of", List.of(panel), caption, Silhouette.unmarked(marked));
    }

    /**
     * How far each y lies inside the region, or outside it if negative. The zero contour of this passes through the
     * exact ends of the intervals, and joins them from one x to the next however they split and merge.
     */
    private static double[] depth(List<Interval> region, double[] y) {
        double step = y[1] - y[0];
        double[] depth = new double[y.length];
        Arrays.fill(depth, y[0] - y[y.length - 1]);
        for (Interval interval : region) {
            double middle = (interval.low() + interval.high()) / 2;
            double half = Math.max(interval.high() - middle, 0.6 * step);
            for (int j = 0; j < y.length; j++) {
                depth[j] = Math.max(depth[j], half - Math.abs(y[j] - middle));
            }
        }
        return depth;
    }
}
