package org.condense.charts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Interval;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** Highest density regions along x, with the modes and the data. */
public final class RegionPlot {
    /** The grid of the contours. A column costs a conditional distribution; a row costs little. */
    private static final int COLUMNS = 121;
    private static final int ROWS = 400;
    /** Modes are marked only in every third column, so that their markers do not overlap. */
    private static final int COLUMNS_PER_MODE = 3;

    private RegionPlot() { }

    public static Figure figure(FitAlongX alongX, double[] levels) {
        double[] x = alongX.xAxis().grid(COLUMNS);
        List<Distribution> slices = alongX.slices(x);
        Panel panel = new Panel(alongX.xAxis().padded(0.015),
            alongX.yAxis(slices, (1 - levels[0]) / 2).padded(0.04));
        double[] y = panel.yAxis().grid(ROWS);
        for (int k = 0; k < levels.length; k++) {
            double level = levels[k];
            double[][] distances = alongX.execution().map(COLUMNS,
                i -> signedDistance(slices.get(i).highestDensityRegion(level), y)).toArray(double[][]::new);
            panel.area(DensityCurve.regionName(level), Contours.above(x, y, alongX.gaps().blanked(x, distances), 0),
                Theme.BLUES.step(k, levels.length));
        }
        String caption = Scatter.draw(panel, alongX.x(), alongX.y());
        Polyline modes = new Polyline();
        List<Distribution> marked = new ArrayList<>();
        for (int i = 0; i < COLUMNS; i += COLUMNS_PER_MODE) {
            if (alongX.gaps().contains(x[i])) {
                continue;
            }
            marked.add(slices.get(i));
            for (Mode mode : DensityCurve.prominentModes(slices.get(i))) {
                modes.add(x[i], mode.location());
            }
        }
        panel.dots("mode", modes, Theme.ORANGE, new PointMarker(PointMarker.Symbol.DIAMOND, 6));
        return alongX.figure("Highest density regions of", List.of(panel), caption, DensityCurve.modesCaption(marked));
    }

    /**
     * The signed distance from each y to the edge of the region, positive inside. Its zero contour passes through the
     * exact ends of the intervals, and joins them from one x to the next even where they split or merge.
     */
    private static double[] signedDistance(List<Interval> region, double[] y) {
        double step = y[1] - y[0];
        double[] signedDistance = new double[y.length];
        Arrays.fill(signedDistance, y[0] - y[y.length - 1]);
        for (Interval interval : region) {
            double middle = (interval.low() + interval.high()) / 2;
            double half = Math.max(interval.high() - middle, 0.6 * step);
            for (int j = 0; j < y.length; j++) {
                signedDistance[j] = Math.max(signedDistance[j], half - Math.abs(y[j] - middle));
            }
        }
        return signedDistance;
    }
}
