package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.density.Distribution;

/** The conditional density as filled contours, with a colour bar and the data on top. */
public final class HeatMapPlot {
    /** The grid and the number of colours. Finer ones give smoother contours, but cost time and file size. */
    private static final int COLUMNS = 141;
    private static final int ROWS = 200;
    private static final int SHADES = 14;
    /** With more rows than this, the dots would hide the colours, so only a sample is drawn. */
    private static final int MAX_DOTS = 800;
    private static final int SAMPLED_DOTS = 400;
    /** If high peaks exceed low ones by this ratio, a linear colour scale would hide the low ones. */
    private static final double MAX_PEAK_RATIO = 4;

    private HeatMapPlot() { }

    public static Figure figure(FitAlongX alongX) {
        AxisScale xAxis = alongX.xAxis().padded(0.01);
        double[] x = xAxis.grid(COLUMNS);
        List<Distribution> slices = alongX.slices(x);
        Panel panel = new Panel(xAxis, alongX.yAxis(slices, 0.03).padded(0.03));
        double[] y = panel.yAxis().grid(ROWS);
        double[][] density = alongX.gaps().blanked(x,
            alongX.execution().map(COLUMNS, i -> column(slices.get(i), y)).toArray(double[][]::new));
        double[] peaks = Arrays.stream(density).mapToDouble(column -> Arrays.stream(column).max().orElseThrow())
            .filter(peak -> peak > 0).sorted().toArray();
        AxisScale shades = shades(peaks);
        int count = shades.type() == AxisScale.Type.LOG ? SHADES
            : (int) Math.round(shades.high() / shadeStep(shades.high()));
        List<Color> colours = IntStream.range(0, count).mapToObj(k -> Theme.HEAT.step(k, count)).toList();
        panel.area("", Contours.above(x, y, density, Double.NEGATIVE_INFINITY), colours.get(0));
        for (int k = 1; k < count; k++) {
            panel.area("", Contours.above(x, y, density, shades.value((double) k / count)), colours.get(k));
        }
        String caption = Scatter.draw(panel, alongX.x(), alongX.y(), alongX.x().size() <= MAX_DOTS ? MAX_DOTS
            : SAMPLED_DOTS, PointMarker.Symbol.HALOED);
        return alongX.figure("Density of", List.of(panel.withColourBar(new Panel.ColourBar(shades, colours))), caption,
            Arrays.stream(peaks).allMatch(peak -> peak <= shades.high()) ? ""
                : "The darkest shade also holds all higher densities.");
    }

    /** The mean density over each cell, so that a peak narrower than a cell is not missed. */
    private static double[] column(Distribution slice, double[] y) {
        double step = y[1] - y[0];
        double[] density = new double[y.length];
        double below = slice.cdf(y[0] - step / 2);
        for (int j = 0; j < y.length; j++) {
            double upTo = slice.cdf(y[j] + step / 2);
            density[j] = (upTo - below) / step;
            below = upTo;
        }
        return density;
    }

    private static AxisScale shades(double[] peaks) {
        if (peaks.length == 0) {
            return AxisScale.linear("density", 0, 1);
        }
        // Cap the scale near the 85th percentile of the peaks. The highest tend to lie in sparse data, and would leave
        // everything else pale.
        double highest = Math.min(peaks[peaks.length - 1], 1.2 * peaks[(int) (0.85 * peaks.length)]);
        double low = peaks[peaks.length / 4];
        if (highest > MAX_PEAK_RATIO * low) {
            return new AxisScale("density (log scale)", low / 30, highest, AxisScale.Type.LOG);
        }
        double step = shadeStep(highest);
        return AxisScale.linear("density", 0, step * Math.ceil(highest / step));
    }

    private static double shadeStep(double highest) {
        return Ticks.roundStep(highest / (1.5 * SHADES)).doubleValue();
    }
}
