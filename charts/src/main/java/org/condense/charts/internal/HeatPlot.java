package org.condense.charts.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.density.Distribution;

/** The conditional density as filled contours, with a colour bar and the data on top. */
public final class HeatPlot {
    private static final int COLUMNS = 141;
    private static final int ROWS = 200;
    private static final int SHADES = 14;
    private static final int MOST_DOTS = 800;
    private static final int SAMPLED_DOTS = 400;
    /** How many times a low peak the highest may be before even steps of colour would hide the low ones. */
    private static final double UNEVEN = 4;

    private HeatPlot() { }

    public static Figure figure(Sweep sweep) {
        Scale across = sweep.along().padded(0.01);
        double[] x = across.grid(COLUMNS);
        List<Distribution> slices = sweep.slices(x);
        Panel panel = new Panel(across, sweep.yAxis(slices, 0.03).padded(0.03));
        double[] y = panel.up().grid(ROWS);
        double[][] density = sweep.gaps().blanked(x,
            sweep.execution().map(COLUMNS, i -> column(slices.get(i), y)).toArray(double[][]::new));
        double[] peaks = Arrays.stream(density).mapToDouble(column -> Arrays.stream(column).max().orElseThrow())
            .filter(peak -> peak > 0).sorted().toArray();
        Scale shades = shades(peaks);
        int count = shades.spacing() == Scale.Spacing.LOG ? SHADES
            : (int) Math.round(shades.high() / Ticks.roundStep(shades.high() / (1.5 * SHADES)).doubleValue());
        List<Color> colours = IntStream.range(0, count).mapToObj(k -> Theme.HEAT.step(k, count)).toList();
        panel.area("", Contours.above(x, y, density, Double.NEGATIVE_INFINITY), colours.get(0));
        for (int k = 1; k < count; k++) {
            panel.area("", Contours.above(x, y, density, shades.value((double) k / count)), colours.get(k));
        }
        String caption = Scatter.draw(panel, sweep.x(), sweep.y(), sweep.x().size() <= MOST_DOTS ? MOST_DOTS
            : SAMPLED_DOTS, Dot.Form.HALOED);
        return sweep.figure("Density of", List.of(panel.keyed(new Panel.ColourBar(shades, colours))), caption,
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

    private static Scale shades(double[] peaks) {
        if (peaks.length == 0) {
            return Scale.linear("density", 0, 1);
        }
        // The very highest peaks tend to lie where data are thin, and would leave all else pale.
        double highest = Math.min(peaks[peaks.length - 1], 1.2 * peaks[(int) (0.85 * peaks.length)]);
        double low = peaks[peaks.length / 4];
        if (highest > UNEVEN * low) {
            return new Scale("density (log scale)", low / 30, highest, Scale.Spacing.LOG);
        }
        double step = Ticks.roundStep(highest / (1.5 * SHADES)).doubleValue();
        return Scale.linear("density", 0, step * Math.ceil(highest / step));
    }
}
