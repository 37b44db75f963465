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

/** How the centre and the spread of y change along x, in sentences. The outer 5% of x at each end are left aside. */
final class Trends {
    /** A change in the median below this share of the usual spread is not worth a word. */
    private static final double SMALL_SHIFT = 0.15;
    /** Beside the extremes, a turn is told if the median goes back by this share of its range. */
    private static final double LARGE_TURN = 0.15;
    private static final int MOST_LEGS = 5;
    private static final double SMALL_RATIO = 1.4;
    private static final double FEW_ROWS = 10;

    private final Explorer explorer;
    private final String x;
    private final String y;
    private final int from;
    private final int to;

    Trends(FitAlongX alongX, Explorer explorer) {
        this.explorer = explorer;
        x = alongX.x().name();
        y = alongX.y().name();
        from = explorer.nearest(alongX.x().quantile(0.05));
        to = explorer.nearest(alongX.x().quantile(0.95));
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
        if (turns.size() > MOST_LEGS + 1) {
            return "The median of " + y + " rises and falls several times: it is lowest (" + medianText(lowest)
                + ") at " + x + " = " + explorer.label(lowest) + ", and highest (" + medianText(highest) + ") at "
                + explorer.label(highest) + ".";
        }
        List<String> legs = turns.tailSet(from, false).stream().map(k -> (median(k) > median(turns.lower(k))
            ? "rises to " : "falls to ") + medianText(k) + " at " + explorer.label(k)).toList();
        return "The median of " + y + " is " + medianText(from) + " at " + x + " = " + explorer.label(from)
            + (legs.size() == 1 ? ", and " : ". It ") + Words.list(legs) + ".";
    }

    /** Splits each rise or fall in which the median goes back by more than the least amount. */
    private void addTurns(NavigableSet<Integer> turns, double least) {
        int start = from;
        while (start < to && turns.size() <= MOST_LEGS + 1) {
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
            + x + " = " + explorer.label(narrowest) + ", and " + Text.number(ratio, 2) + " times as wide ("
            + Notation.number(width(widest)) + ") at " + explorer.label(widest) + ".";
    }

    /** Where few rows carry the estimate, if anywhere. */
    Optional<String> thinness() {
        List<String> stretches = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= explorer.size(); k++) {
            if (k == explorer.size() || explorer.slice(k).localSampleSize() >= FEW_ROWS) {
                if (k > start) {
                    stretches.add(explorer.label(start) + (k - 1 > start ? " to " + explorer.label(k - 1) : ""));
                }
                start = k + 1;
            }
        }
        return stretches.isEmpty() ? Optional.empty() : Optional.of("The estimate rests on fewer than 10 rows "
            + (stretches.size() > 4 ? "in " + stretches.size() + " stretches of " + x
                : "where " + x + " is " + Words.list(stretches)) + ". Trust it less there.");
    }

    private static String between(String low, String high) {
        return low.equals(high) ? "about " + low : "between " + low + " and " + high;
    }

    private String over() {
        return "from " + explorer.label(from) + " to " + explorer.label(to);
    }

    /** Stops in a gap of the data show only how the estimator bridges it, so they are passed over. */
    private IntStream stops() {
        return IntStream.rangeClosed(from, to)
            .filter(k -> k == from || k == to || explorer.slice(k).notes().isEmpty());
    }

    private int least(IntToDoubleFunction value) {
        return stops().boxed().min(Comparator.comparingDouble(value::applyAsDouble)).orElseThrow();
    }

    private double median(int k) {
        return explorer.slice(k).quantile(0.5);
    }

    private String medianText(int k) {
        return Words.y(median(k), explorer.slice(k));
    }

    private double width(int k) {
        return explorer.slice(k).quantile(0.9) - explorer.slice(k).quantile(0.1);
    }
}
