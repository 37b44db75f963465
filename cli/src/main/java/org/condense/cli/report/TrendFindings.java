package org.condense.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Text;
import org.condense.charts.internal.FitAlongX;
import org.condense.charts.internal.Notation;

/** Describes in sentences how the median and the spread of y change between the 5% and 95% quantiles of x. */
final class TrendFindings {
    /** These thresholds only limit what is mentioned. A shift below this fraction of the mean spread is not. */
    private static final double SMALL_SHIFT = 0.15;
    /** Apart from the extremes, a turning point is mentioned if the median reverses by this fraction of its range. */
    private static final double LARGE_TURN = 0.15;
    private static final int MAX_LEGS = 5;
    /** The spread is said to change if its largest value is this many times its smallest. */
    private static final double SMALL_RATIO = 1.4;
    private static final double FEW_ROWS = 10;

    private final Slider slider;
    private final String x;
    private final String y;
    private final int from;
    private final int to;

    TrendFindings(FitAlongX alongX, Slider slider) {
        this.slider = slider;
        x = alongX.x().name();
        y = alongX.y().name();
        from = slider.nearest(alongX.x().quantile(0.05));
        to = slider.nearest(alongX.x().quantile(0.95));
    }

    String centre() {
        double small = SMALL_SHIFT * stops().mapToDouble(this::width).average().orElseThrow();
        int lowest = least(this::median);
        int highest = least(k -> -median(k));
        if (median(highest) - median(lowest) < small) {
            return "The median of " + y + " changes little with " + x + ": " + over() + " it stays "
                + between(medianText(lowest), medianText(highest)) + ".";
        }
        TreeSet<Integer> turns = new TreeSet<>(List.of(from, to));
        if (median(lowest) < Math.min(median(from), median(to)) - small) {
            turns.add(lowest);
        }
        if (median(highest) > Math.max(median(from), median(to)) + small) {
            turns.add(highest);
        }
        addTurns(turns, Math.max(2 * small, LARGE_TURN * (median(highest) - median(lowest))));
        if (turns.size() > MAX_LEGS + 1) {
            return "The median of " + y + " rises and falls several times: it is lowest (" + medianText(lowest)
                + ") at " + x + " = " + slider.label(lowest) + ", and highest (" + medianText(highest) + ") at "
                + slider.label(highest) + ".";
        }
        List<String> legs = turns.tailSet(from, false).stream().map(k -> (median(k) > median(turns.lower(k))
            ? "rises to " : "falls to ") + medianText(k) + " at " + slider.label(k)).toList();
        return "The median of " + y + " is " + medianText(from) + " at " + x + " = " + slider.label(from)
            + (legs.size() == 1 ? ", and " : ". It ") + ReportText.list(legs) + ".";
    }

    /** Adds the turning points inside each rise or fall at which the median reverses by more than {@code least}. */
    private void addTurns(NavigableSet<Integer> turns, double least) {
        int start = from;
        while (start < to && turns.size() <= MAX_LEGS + 1) {
            int end = turns.higher(start);
            double sign = Math.signum(median(end) - median(start));
            int furthest = start;
            double deepest = least;
            List<Integer> setback = List.of();
            for (int k : stops().toArray()) {
                if (k < start || k > end) {
                    continue;
                }
                double back = sign * (median(furthest) - median(k));
                if (back < 0) {
                    furthest = k;
                } else if (back > deepest) {
                    deepest = back;
                    setback = List.of(furthest, k);
                }
            }
            start = turns.addAll(setback) ? start : end;
        }
    }

    String spread() {
        int narrowest = least(this::width);
        int widest = least(k -> -width(k));
        double ratio = width(widest) / width(narrowest);
        String interval = "the central 80% interval of " + y + " is ";
        if (ratio < SMALL_RATIO) {
            return "The spread changes little with " + x + ": " + over() + " " + interval
                + between(Notation.number(width(narrowest)), Notation.number(width(widest))) + " wide.";
        }
        return "The spread changes with " + x + ": " + interval + Notation.number(width(narrowest)) + " wide at "
            + x + " = " + slider.label(narrowest) + ", and " + Text.number(ratio, 2) + " times as wide ("
            + Notation.number(width(widest)) + ") at " + slider.label(widest) + ".";
    }

    /** Names the ranges of x, if any, where the effective sample size is small. */
    Optional<String> sparseRanges() {
        List<String> stretches = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= slider.size(); k++) {
            if (k == slider.size() || slider.slice(k).localSampleSize() >= FEW_ROWS) {
                if (k > start) {
                    stretches.add(slider.label(start) + (k - 1 > start ? " to " + slider.label(k - 1) : ""));
                }
                start = k + 1;
            }
        }
        return stretches.isEmpty() ? Optional.empty() : Optional.of("The effective sample size is below 10 "
            + (stretches.size() > 4 ? "in " + stretches.size() + " stretches of " + x
                : "where " + x + " is " + ReportText.list(stretches)) + ". Trust the estimate less there.");
    }

    private static String between(String low, String high) {
        return low.equals(high) ? "about " + low : "between " + low + " and " + high;
    }

    private String over() {
        return "from " + slider.label(from) + " to " + slider.label(to);
    }

    /** The stops to describe. Those with a note lie in gaps of the data, where the fit only interpolates. */
    private IntStream stops() {
        return IntStream.rangeClosed(from, to)
            .filter(k -> k == from || k == to || slider.slice(k).notes().isEmpty());
    }

    private int least(IntToDoubleFunction value) {
        return stops().boxed().min(Comparator.comparingDouble(value::applyAsDouble)).orElseThrow();
    }

    private double median(int k) {
        return slider.slice(k).quantile(0.5);
    }

    private String medianText(int k) {
        return ReportText.y(median(k), slider.slice(k));
    }

    private double width(int k) {
        return slider.slice(k).quantile(0.9) - slider.slice(k).quantile(0.1);
    }
}
