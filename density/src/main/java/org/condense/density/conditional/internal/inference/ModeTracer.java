package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.density.Mode;
import org.condense.density.internal.DensityDistribution;

/** Traces modes along x: finds them on a grid, links them into branches, drops noise, and refines the ends. */
public final class ModeTracer {
    private static final double LISTED = DensityDistribution.PROMINENT;
    /** A named estimator's mode is followed down to this prominence, so that its branch does not flicker. */
    private static final double FOLLOWED = 0.01;
    /** By judgement, a peak with less probability is no trace of a mode. */
    private static final double TRACE = 0.02;
    private static final double STANDARD_ERRORS = 2;
    private static final int HALVINGS = 10;

    private final ConditionalEstimate fit;
    private final double[] grid;
    private final double[] point;

    /** Each branch maps x to its mode there. */
    public record Traced(List<SortedMap<Double, Mode>> branches, List<CountChange> changes, int firstCount,
        List<Note> notes) { }

    /** A place at which the number of modes changes. */
    public record CountChange(double x, int before, int after, Interval interval) { }

    /** A mode at one step of the grid. */
    private static final class Peak {
        private final int step;
        private final Mode mode;
        private boolean highest;
        private boolean listed;
        private boolean significant;
        private boolean kept;
        private Peak next;
        private boolean continues;

        Peak(int step, Mode mode) {
            this.step = step;
            this.mode = mode;
        }
    }

    /** The first predictor runs over the grid, and the others keep their values in the point. */
    public ModeTracer(ConditionalEstimate fit, double[] grid, double[] point) {
        this.fit = fit;
        this.grid = grid.clone();
        this.point = point.clone();
    }

    public Traced trace() {
        List<ConditionalEstimate.AtPoint> slices = fit.execution().map(grid.length, k -> at(grid[k]));
        List<List<Peak>> peaks = fit.execution().map(grid.length, k -> peaks(k, slices.get(k)));
        fit.execution().forEach(grid.length - 1, k -> link(peaks.get(k), peaks.get(k + 1)));
        List<Peak> firsts = peaks.stream().flatMap(List::stream).filter(peak -> !peak.continues).toList();
        if (fit.modeRule().onlySupported()) {
            peaks.forEach(each -> each.forEach(peak -> peak.kept = true));
        } else {
            firsts.forEach(ModeTracer::markKept);
            dropHandovers(peaks);
        }
        List<List<Peak>> runs = runs(firsts);
        runs.sort(Comparator.<List<Peak>>comparingInt(run -> run.get(0).step)
            .thenComparingDouble(run -> run.get(0).mode.location()));
        int[] counts = new int[grid.length];
        runs.forEach(run -> run.forEach(peak -> counts[peak.step]++));
        // For each step at which the count changes, the x nearest the change that still has the larger count.
        List<Double> edges = fit.execution().map(grid.length - 1, k -> counts[k] == counts[k + 1] ? Double.NaN
            : counts[k] > counts[k + 1] ? edge(grid[k], grid[k + 1]) : edge(grid[k + 1], grid[k]));
        List<CountChange> changes = IntStream.range(0, edges.size()).filter(k -> counts[k] != counts[k + 1])
            .mapToObj(k -> new CountChange(edges.get(k), counts[k], counts[k + 1], interval(slices, k, counts)))
            .toList();
        long kept = runs.stream().flatMap(List::stream).filter(peak -> peak.listed).count();
        boolean dropped = kept < peaks.stream().flatMap(List::stream).filter(peak -> peak.listed).count();
        return new Traced(runs.stream().map(run -> branch(run, counts, edges)).toList(), changes, counts[0],
            !dropped ? List.of() : List.of(new Note(Note.Code.INTERPRETATION,
                "The modal curves leave out bumps that nowhere stand out from sampling noise.")));
    }

    private List<Mode> followed(ConditionalEstimate.AtPoint slice) {
        return slice.distribution().modes(fit.modeRule().onlySupported() ? 0 : FOLLOWED);
    }

    /**
     * Where the change between this step and the next may really lie. Data can show a mode but not its absence, so the
     * interval runs from where the extra mode is supported to where the estimate has no trace of it. Smoothing hides a
     * shallow dip, so it goes on for half as far again, and then for a bandwidth more each way.
     */
    private Interval interval(List<ConditionalEstimate.AtPoint> slices, int step, int[] counts) {
        int more = Math.max(counts[step], counts[step + 1]);
        int fewer = Math.min(counts[step], counts[step + 1]);
        int toMore = counts[step + 1] == more ? 1 : -1;
        int sure = toMore > 0 ? step + 1 : step;
        int none = sure - toMore;
        while (sure + toMore >= 0 && sure + toMore < grid.length
                && slices.get(sure).distribution().supportedModes() < more) {
            sure += toMore;
        }
        while (none - toMore >= 0 && none - toMore < grid.length && slices.get(none).distribution().estimatedPeaks()
                .stream().filter(peak -> peak.mass() >= TRACE).count() > fewer) {
            none -= toMore;
        }
        double end = grid[grid.length - 1];
        double margin = Math.min((end - grid[0]) / 8, fit.kernelWidths().mapToDouble(widths -> widths[0]).max()
            .orElse(0));
        double inside = grid[sure] + toMore * margin;
        double outside = grid[none] - toMore * (margin + Math.abs(grid[sure] - grid[none]) / 2);
        return new Interval(Math.max(grid[0], Math.min(inside, outside)), Math.min(end, Math.max(inside, outside)));
    }

    private List<Peak> peaks(int step, ConditionalEstimate.AtPoint slice) {
        List<Peak> peaks = followed(slice).stream().map(mode -> new Peak(step, mode)).toList();
        Peak top = peaks.stream().max(Comparator.comparingDouble(peak -> peak.mode.prominence())).orElseThrow();
        // The variance of an estimate of height f is about f times this.
        double noise = fit.kernel().roughness() / (slice.effectiveSampleSize() * slice.bandwidth());
        top.highest = true;
        for (Peak peak : peaks) {
            double prominence = peak.mode.prominence();
            peak.listed = prominence >= LISTED * top.mode.density();
            if (peak.listed && !peak.highest
                    && prominence >= STANDARD_ERRORS * Math.sqrt(noise * (2 * peak.mode.density() - prominence))) {
                peak.significant = true;
                top.significant = true;
            }
        }
        return peaks;
    }

    /** Joins peaks that are each other's nearest, unless one gives way to the other by a jump. */
    private void link(List<Peak> left, List<Peak> right) {
        for (Peak peak : left) {
            Peak other = nearest(right, peak);
            if (nearest(left, other).equals(peak) && joined(peak, other)) {
                peak.next = other;
                other.continues = true;
            }
        }
    }

    /** A move that is long beside the width of the peaks is a slope only if a mode lies halfway too. */
    private boolean joined(Peak one, Peak other) {
        double move = Math.abs(other.mode.location() - one.mode.location());
        if (move <= 0.5 * Math.min(one.mode.mass() / one.mode.density(), other.mode.mass() / other.mode.density())) {
            return true;
        }
        double middle = (one.mode.location() + other.mode.location()) / 2;
        return followed(at((grid[one.step] + grid[other.step]) / 2)).stream()
            .anyMatch(mode -> Math.abs(mode.location() - middle) < 0.45 * move);
    }

    private static Peak nearest(List<Peak> peaks, Peak to) {
        return peaks.stream().min(Comparator.comparingDouble(peak -> Math.abs(peak.mode.location()
            - to.mode.location()))).orElseThrow();
    }

    /** Marks the peaks of one chain that count. */
    private static void markKept(Peak first) {
        List<Peak> chain = Stream.iterate(first, Objects::nonNull, peak -> peak.next).toList();
        boolean significant = chain.stream().anyMatch(peak -> peak.significant);
        int[] listed = chain.stream().filter(peak -> peak.listed).mapToInt(peak -> peak.step).toArray();
        for (Peak peak : chain) {
            peak.kept = peak.highest || (significant && peak.step >= listed[0] && peak.step <= listed[listed.length
                - 1]);
        }
    }

    /** Where one branch only hands over to another, with no significant dip between them, there is one mode. */
    private static void dropHandovers(List<List<Peak>> peaks) {
        List<Peak> stretch = new ArrayList<>();
        for (int k = 0; k <= peaks.size(); k++) {
            if (k < peaks.size() && peaks.get(k).stream().filter(peak -> peak.kept).count() > 1) {
                stretch.addAll(peaks.get(k));
                continue;
            }
            if (stretch.stream().noneMatch(peak -> peak.significant)) {
                stretch.forEach(peak -> peak.kept = peak.highest);
            }
            stretch.clear();
        }
    }

    /** The unbroken stretches of kept peaks along each chain. */
    private static List<List<Peak>> runs(List<Peak> firsts) {
        List<List<Peak>> runs = new ArrayList<>();
        for (Peak first : firsts) {
            boolean open = false;
            for (Peak peak = first; peak != null; peak = peak.next) {
                if (peak.kept && !open) {
                    runs.add(new ArrayList<>());
                }
                open = peak.kept;
                if (open) {
                    runs.get(runs.size() - 1).add(peak);
                }
            }
        }
        return runs;
    }

    /** By bisection, the last x on the way from inside to outside that has as many modes as the inside. */
    private double edge(double inside, double outside) {
        int count = at(inside).distribution().modes().size();
        if (at(outside).distribution().modes().size() >= count) {
            return (inside + outside) / 2;
        }
        double in = inside;
        double out = outside;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (in + out) / 2;
            if (at(middle).distribution().modes().size() >= count) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in;
    }

    private SortedMap<Double, Mode> branch(List<Peak> run, int[] counts, List<Double> edges) {
        SortedMap<Double, Mode> points = new TreeMap<>();
        Peak first = run.get(0);
        Peak last = run.get(run.size() - 1);
        if (first.step > 0 && counts[first.step - 1] < counts[first.step]) {
            extend(first, edges.get(first.step - 1), points);
        }
        run.forEach(peak -> points.put(grid[peak.step], peak.mode));
        if (last.step + 1 < grid.length && counts[last.step + 1] < counts[last.step]) {
            extend(last, edges.get(last.step), points);
        }
        return points;
    }

    private void extend(Peak end, double x, SortedMap<Double, Mode> points) {
        Mode mode = nearest(followed(at(x)).stream().map(each -> new Peak(0, each)).toList(), end)
            .mode;
        if (x != grid[end.step]
                && Math.abs(mode.location() - end.mode.location()) < end.mode.mass() / end.mode.density()) {
            points.put(x, mode);
        }
    }

    private ConditionalEstimate.AtPoint at(double x) {
        double[] place = Arrays.copyOf(point, point.length);
        place[0] = x;
        return fit.given(place);
    }
}
