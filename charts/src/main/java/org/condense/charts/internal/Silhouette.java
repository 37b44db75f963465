package org.condense.charts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;
import org.condense.density.Mode;

/** The outline of one density, with its highest density regions shaded and its modes marked. */
public final class Silhouette {
    /** The regions that are shaded unless others are asked for. */
    private static final double[] LEVELS = {0.5, 0.9, 0.99};
    private static final int MOST_MODES = 3;
    private static final int EVEN_POINTS = 240;
    private static final int CLOSE_POINTS = 120;

    private final Distribution distribution;
    private final Scale axis;
    private final double[] at;
    private final double[] density;

    public Silhouette(Distribution distribution, Scale axis) {
        this.distribution = distribution;
        this.axis = axis;
        at = grid(distribution, axis);
        density = Arrays.stream(at).map(distribution::density).toArray();
    }

    /** Even points across the axis, and more where the mass is, so that a narrow peak keeps its shape. */
    public static double[] grid(Distribution distribution, Scale axis) {
        double low = Math.max(axis.low(), distribution.bounds().low());
        double high = Math.min(axis.high(), distribution.bounds().high());
        double from = distribution.quantile(0.01);
        double to = distribution.quantile(0.99);
        DoubleStream close = to - from > (high - low) / 3 ? DoubleStream.empty()
            : Arrays.stream(Scale.linear("", from, to).padded(0.2).grid(CLOSE_POINTS));
        DoubleStream peaks = distribution.modes().stream().mapToDouble(Mode::location);
        return DoubleStream.concat(DoubleStream.concat(close, peaks),
            Arrays.stream(Scale.linear("", low, high).grid(EVEN_POINTS)))
            .filter(y -> y >= low && y <= high).sorted().distinct().toArray();
    }

    /** The axis, lengthened to hold all but a tail at each end, but by no more than half the data's range. */
    public static Scale widened(Scale axis, Distribution distribution, Scale data, double tail) {
        Scale limit = data.padded(0.5);
        // The tails are counted from the limits, so that the mass of a far outlier does not draw the axis out to them.
        double from = distribution.cdf(limit.low()) + tail;
        double to = distribution.cdf(limit.high()) - tail;
        return from < to ? axis.including(distribution.quantile(from), distribution.quantile(to)) : axis;
    }

    /** The levels from the widest region to the narrowest, as they are painted. None means the usual. */
    public static double[] descending(double[] levels) {
        return Arrays.stream(levels.length == 0 ? LEVELS : levels).map(p -> -Arguments.probability("level", p))
            .sorted().distinct().map(p -> -p).toArray();
    }

    public static String regionName(double level) {
        return Text.number(100 * level, 6) + "% region";
    }

    public Distribution distribution() {
        return distribution;
    }

    public double peak() {
        return Arrays.stream(density).max().orElse(0);
    }

    /** The curve, raised to stand on the base and stretched by the factor. */
    public Trace curve(double base, double factor) {
        return Trace.of(at, Arrays.stream(density).map(f -> base + factor * f).toArray());
    }

    /** All the room under the curve. */
    public Trace body(double base, double factor) {
        return under(new Interval(axis.low(), axis.high()), base, factor);
    }

    /** The room under the curve within the highest density region of this level. */
    public Trace region(double level, double base, double factor) {
        Trace outline = new Trace();
        distribution.highestDensityRegion(level).forEach(interval -> outline.add(under(interval, base, factor)));
        return outline;
    }

    /** The modes to mark where many densities share a picture, which a rough estimate would bury under dots. */
    public static List<Mode> chiefModes(Distribution distribution) {
        return distribution.modes().stream().sorted(Comparator.comparingDouble(mode -> -mode.prominence()))
            .limit(MOST_MODES).toList();
    }

    /** Says that modes are left unmarked, if any are. */
    public static String unmarked(List<Distribution> slices) {
        return slices.stream().allMatch(slice -> slice.modes().size() <= MOST_MODES) ? ""
            : "Of more than " + MOST_MODES + " modes, the most prominent are marked.";
    }

    /** The tops of these modes. */
    public Trace summits(List<Mode> modes, double base, double factor) {
        Trace points = new Trace();
        modes.stream().filter(mode -> axis.contains(mode.location()))
            .forEach(mode -> points.add(mode.location(), base + factor * mode.density()));
        return points;
    }

    private Trace under(Interval interval, double base, double factor) {
        Trace outline = new Trace();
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
