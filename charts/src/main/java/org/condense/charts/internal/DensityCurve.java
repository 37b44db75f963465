package org.condense.charts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** One density evaluated along an axis, with the outlines of its highest density regions and its modes. */
public final class DensityCurve {
    /** The regions that are shaded unless others are asked for. */
    private static final double[] LEVELS = {0.5, 0.9, 0.99};
    /** Where many densities share a chart, marking every mode of a rough estimate would hide the curves. */
    private static final int MAX_MODES = 3;
    /** The points across the axis, and the extra ones within a narrow density. More are smoother but slower. */
    private static final int EVEN_POINTS = 240;
    private static final int EXTRA_POINTS = 120;

    private final Distribution distribution;
    private final AxisScale axis;
    private final double[] at;
    private final double[] density;

    public DensityCurve(Distribution distribution, AxisScale axis) {
        this.distribution = distribution;
        this.axis = axis;
        at = grid(distribution, axis);
        density = Arrays.stream(at).map(distribution::density).toArray();
    }

    /** Evenly spaced points, the modes, and extra points where the mass is, so that a narrow peak keeps its shape. */
    public static double[] grid(Distribution distribution, AxisScale axis) {
        double low = Math.max(axis.low(), distribution.bounds().low());
        double high = Math.min(axis.high(), distribution.bounds().high());
        double from = distribution.quantile(0.01);
        double to = distribution.quantile(0.99);
        DoubleStream close = to - from > (high - low) / 3 ? DoubleStream.empty()
            : Arrays.stream(AxisScale.linear("", from, to).padded(0.2).grid(EXTRA_POINTS));
        DoubleStream peaks = distribution.modes().stream().mapToDouble(Mode::location);
        return DoubleStream.concat(DoubleStream.concat(close, peaks),
            Arrays.stream(AxisScale.linear("", low, high).grid(EVEN_POINTS)))
            .filter(y -> y >= low && y <= high).sorted().distinct().toArray();
    }

    /** Extends the axis to leave out only this probability in each tail, but by at most half the data's range. */
    public static AxisScale widened(AxisScale axis, Distribution distribution, AxisScale data, double tail) {
        AxisScale limit = data.padded(0.5);
        // Measure the tails from the limits, so that the mass at a far outlier does not stretch the axis to them.
        double from = distribution.cdf(limit.low()) + tail;
        double to = distribution.cdf(limit.high()) - tail;
        return from < to ? axis.including(distribution.quantile(from), distribution.quantile(to)) : axis;
    }

    /** The levels in painting order, from the widest region to the narrowest; the defaults if there are none. */
    public static double[] regionLevels(double[] levels) {
        return Arrays.stream(levels.length == 0 ? LEVELS : levels).map(p -> -Arguments.probability("level", p))
            .sorted().distinct().map(p -> -p).toArray();
    }

    public static String regionName(double level) {
        return Notation.percent(level) + " region";
    }

    public Distribution distribution() {
        return distribution;
    }

    public double peak() {
        return Arrays.stream(density).max().orElse(0);
    }

    /** The curve of base + factor × density. */
    public Polyline curve(double base, double factor) {
        return Polyline.of(at, Arrays.stream(density).map(f -> base + factor * f).toArray());
    }

    /** The outline of the whole area under the curve. */
    public Polyline area(double base, double factor) {
        return under(new Interval(axis.low(), axis.high()), base, factor);
    }

    /** The outline of the area under the curve within the highest density region of this level. */
    public Polyline region(double level, double base, double factor) {
        Polyline outline = new Polyline();
        distribution.highestDensityRegion(level).forEach(interval -> outline.add(under(interval, base, factor)));
        return outline;
    }

    /** The most prominent modes. */
    public static List<Mode> prominentModes(Distribution distribution) {
        return distribution.modes().stream().sorted(Comparator.comparingDouble(mode -> -mode.prominence()))
            .limit(MAX_MODES).toList();
    }

    /** The caption to show if some modes are not marked, or else the empty string. */
    public static String modesCaption(List<Distribution> slices) {
        return slices.stream().allMatch(slice -> slice.modes().size() <= MAX_MODES) ? ""
            : "Of more than " + MAX_MODES + " modes, the most prominent are marked.";
    }

    /** The points of the curve at these modes. */
    public Polyline modePoints(List<Mode> modes, double base, double factor) {
        Polyline points = new Polyline();
        modes.stream().filter(mode -> axis.contains(mode.location()))
            .forEach(mode -> points.add(mode.location(), base + factor * mode.density()));
        return points;
    }

    private Polyline under(Interval interval, double base, double factor) {
        Polyline outline = new Polyline();
        if (at.length == 0 || interval.low() >= at[at.length - 1] || interval.high() <= at[0]) {
            return outline;
        }
        double low = Math.max(interval.low(), at[0]);
        double high = Math.min(interval.high(), at[at.length - 1]);
        outline.add(low, base).add(low, base + factor * distribution.density(low));
        for (int k = 0; k < at.length; k++) {
            if (at[k] > low && at[k] < high) {
                outline.add(at[k], base + factor * density[k]);
            }
        }
        return outline.add(high, base + factor * distribution.density(high)).add(high, base);
    }
}
