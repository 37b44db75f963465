package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.density.Mode;

/** What a {@link ConditionalPredictor} says of one x. Immutable. */
public final class Prediction {
    /** How far a straight line between two predictions may miss the one halfway, as a share of the spread of y. */
    private static final double BEND = 0.004;
    private static final double PROBABILITY_BEND = 0.002;
    private static final int HEAD = 3;
    private static final int PER_MODE = 4;

    private final Layout layout;
    /** Mean, standard deviation, local sample size; then quantiles, ends of intervals, modes, values at thresholds. */
    private final double[] values;

    /** How many values of each kind there are. Only predictions with equal layouts can be interpolated. */
    private record Layout(int quantiles, List<Integer> intervals, int modes, int thresholds, List<Note.Code> notes) {
        int firstEnd(int region) {
            int at = HEAD + quantiles;
            for (int k = 0; k < region; k++) {
                at += 2 * intervals.get(k);
            }
            return at;
        }

        int firstMode() {
            return firstEnd(intervals.size());
        }

        int firstThreshold() {
            return firstMode() + PER_MODE * modes;
        }
    }

    private Prediction(Layout layout, double[] values) {
        this.layout = layout;
        this.values = values;
    }

    static Prediction of(ConditionalDistribution slice, double[] quantiles, double[] regions, List<Mode> modes,
            double[] thresholds) {
        DoubleStream.Builder values = DoubleStream.builder().add(slice.mean()).add(slice.standardDeviation())
            .add(slice.localSampleSize());
        Arrays.stream(quantiles).map(slice::quantile).forEach(values);
        List<Integer> counts = new ArrayList<>();
        for (double p : regions) {
            List<Interval> region = slice.highestDensityRegion(p);
            region.forEach(interval -> values.add(interval.low()).add(interval.high()));
            counts.add(region.size());
        }
        modes.forEach(mode -> values.add(mode.location()).add(mode.density()).add(mode.prominence()).add(mode.mass()));
        Arrays.stream(thresholds).map(slice::survival).forEach(values);
        return new Prediction(new Layout(quantiles.length, counts, modes.size(), thresholds.length,
            slice.notes().stream().map(Note::code).distinct().toList()), values.build().toArray());
    }

    /** Returns the mean. */
    public double mean() {
        return values[0];
    }

    /** Returns the standard deviation. */
    public double standardDeviation() {
        return values[1];
    }

    /** Returns how many observations the prediction rests on, in effect. */
    public double localSampleSize() {
        return values[2];
    }

    /** Returns a quantile for each probability given to {@link ConditionalPredictor#withQuantiles}. */
    public double[] quantiles() {
        return Arrays.copyOfRange(values, HEAD, HEAD + layout.quantiles());
    }

    /** Returns a highest density region for each probability given to {@link ConditionalPredictor#withRegions}. */
    public List<List<Interval>> regions() {
        List<List<Interval>> regions = new ArrayList<>();
        for (int k = 0; k < layout.intervals().size(); k++) {
            List<Interval> region = new ArrayList<>();
            for (int at = layout.firstEnd(k); at < layout.firstEnd(k + 1); at += 2) {
                region.add(new Interval(values[at], Math.max(values[at], values[at + 1])));
            }
            regions.add(region);
        }
        return regions;
    }

    /** Returns the modes, as {@link org.condense.density.Distribution#modes()} lists them. */
    public List<Mode> modes() {
        List<Mode> modes = new ArrayList<>();
        for (int at = layout.firstMode(); at < layout.firstThreshold(); at += PER_MODE) {
            modes.add(new Mode(values[at], values[at + 1], values[at + 2], values[at + 3]));
        }
        return modes;
    }

    /** Returns the probability of exceeding each value given to {@link ConditionalPredictor#withThresholds}. */
    public double[] exceedances() {
        return Arrays.copyOfRange(values, layout.firstThreshold(), values.length);
    }

    /** Returns the kinds of {@link ConditionalDistribution#notes() note} that there are on this x. */
    public List<Note.Code> noteCodes() {
        return layout.notes();
    }

    /** Whether this, lying halfway between the two, is so nearly their average that a parabola can replace it. */
    boolean liesBetween(Prediction left, Prediction right) {
        if (!layout.equals(left.layout) || !layout.equals(right.layout)) {
            return false;
        }
        // A few far values inflate the standard deviation, but not the width of the peaks.
        double width = standardDeviation();
        for (Mode mode : modes()) {
            width = Math.min(width, 2 / mode.density());
        }
        int firstMode = layout.firstMode();
        int firstThreshold = layout.firstThreshold();
        for (int k = 0; k < values.length; k++) {
            int role = k < firstMode ? 0 : (k - firstMode) % PER_MODE;
            double allowed = k < 2 ? BEND * standardDeviation() : k == 2 ? 0.05 * values[k]
                : k >= firstThreshold ? Math.min(PROBABILITY_BEND, 0.05 * values[k] + 1e-12)
                : role == 0 ? BEND * width : role == 3 ? PROBABILITY_BEND : 2 * BEND / width;
            if (!(Math.abs((left.values[k] + right.values[k]) / 2 - values[k]) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    /** The parabola through the three, at t from −1 on the left to 1 on the right, kept within the bounds of y. */
    Prediction towards(Prediction left, Prediction right, double t, Interval bounds) {
        double[] result = new double[values.length];
        for (int k = 0; k < result.length; k++) {
            double down = left.values[k] - values[k];
            double up = right.values[k] - values[k];
            result[k] = values[k] + 0.5 * t * (up - down + t * (up + down));
        }
        for (int k = layout.firstMode() - 1; k >= HEAD; k--) {
            result[k] = Math.max(bounds.low(), Math.min(bounds.high(), result[k]));
        }
        for (int k = layout.firstMode(); k < layout.firstThreshold(); k += PER_MODE) {
            result[k] = Math.max(bounds.low(), Math.min(bounds.high(), result[k]));
        }
        for (int k = layout.firstThreshold(); k < result.length; k++) {
            result[k] = Math.max(0, Math.min(1, result[k]));
        }
        return new Prediction(layout, result);
    }
}
