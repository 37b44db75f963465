package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.condense.bandwidth.Curve;

/**
 * The search for one bandwidth: a scan on a geometric grid, then Brent's method at every local minimum or root.
 *
 * @param ratio the largest ratio of neighbouring grid points
 * @param affordable below this bandwidth sums are expensive, so the scan continues only while it finds lower values
 * @param tolerance the relative precision of a minimum
 */
public record Search(String stage, double low, double high, double ratio, double affordable, double tolerance,
        Execution execution) {
    /** Bins are this much narrower near a minimum or root than in the scan: accuracy for time, by judgement. */
    private static final double BIN_REFINEMENT = 2;
    /** The grid points within this ratio, eight at steps of 5%, are evaluated in parallel before the scan may stop. */
    private static final double BATCH_RATIO = 1.48;
    /** These two only bound the work on degenerate input. */
    private static final int MAX_POINTS = 2000;
    private static final int MAX_EVALUATIONS = 500;
    /** Values this close, in relative terms, differ by rounding alone. */
    private static final double ROUNDING = 1e-13;

    /** A search of [low, high] in steps of at most 5%, which by judgement is fine enough to separate minima. */
    public static Search over(String stage, double low, double high, Execution execution) {
        return new Search(stage, Math.min(low, high), high, 1.05, 0, 1e-7, execution);
    }

    public Search withRatio(double newRatio) {
        return new Search(stage, low, high, newRatio, affordable, tolerance, execution);
    }

    public Search withAffordable(double bandwidth) {
        return new Search(stage, low, high, ratio, bandwidth, tolerance, execution);
    }

    public Search withTolerance(double newTolerance) {
        return new Search(stage, low, high, ratio, affordable, newTolerance, execution);
    }

    /** The points of the scan, from low to high. */
    public double[] grid() {
        int steps = Math.min(MAX_POINTS, (int) Math.ceil(Math.log(high / low) / Math.log(ratio) - 1e-9));
        double[] grid = new double[steps + 1];
        Arrays.setAll(grid, i -> i == steps ? high : low * Math.pow(high / low, (double) i / steps));
        return grid;
    }

    /** Every finite local minimum, with the ends of the range where the criterion falls towards them. */
    public Scan minima(Criterion criterion) {
        double[] grid = grid();
        double[] values = new double[grid.length];
        int first = scan(criterion, grid, values, from -> mayFallFurther(grid, values, from));
        // Where the scan stopped early the criterion was rising, so that point is no minimum.
        int[] gridMinima = IntStream.range(first == 0 ? 0 : first + 1, grid.length)
            .filter(i -> Double.isFinite(values[i]) && (i == 0 || !below(values[i - 1], values[i]))
                && (i == grid.length - 1 || below(values[i], values[i + 1]))).toArray();
        Map<Integer, Candidate> found = new TreeMap<>();
        execution.map(gridMinima.length, k -> refine(criterion, grid, gridMinima[k]))
            .forEach(entry -> found.putIfAbsent(entry.getKey(), entry.getValue()));
        return new Scan(points(grid, values, first), List.copyOf(found.values()));
    }

    /** Every change of sign. Below the affordable bandwidth the scan continues only while the function is negative. */
    public Scan roots(Criterion equation) {
        double[] grid = grid();
        double[] values = new double[grid.length];
        int first = scan(equation, grid, values, from -> values[from] < 0);
        int[] changes = IntStream.range(first, grid.length - 1).filter(i -> (values[i] > 0) != (values[i + 1] > 0))
            .toArray();
        return new Scan(points(grid, values, first), execution.map(changes.length,
            k -> solve(equation, grid[changes[k]], grid[changes[k] + 1], values[changes[k]] > 0)));
    }

    /**
     * The first root met by stepping from the start, upwards while the function is positive and downwards while it is
     * not; or the end of the range, if that comes first. The scan holds that one candidate.
     */
    public Scan rootFrom(double start, Criterion equation) {
        Map<Double, Curve.Point> seen = new TreeMap<>();
        double h = Math.min(high, Math.max(low, start));
        double value = defined(equation.value(h, h));
        boolean up = value > 0;
        Optional<Candidate> root = Optional.empty();
        while (root.isEmpty()) {
            Execution.checkInterrupt();
            seen.put(h, new Curve.Point(h, value));
            double next = up ? Math.min(high, h * ratio) : Math.max(low, h / ratio);
            if (next == h) {
                root = Optional.of(new Candidate(h, Math.min(value, Double.MAX_VALUE),
                    up ? Candidate.Kind.UPPER_END : Candidate.Kind.LOWER_END));
            } else {
                value = defined(equation.value(next, next));
                if ((value > 0) != up) {
                    seen.put(next, new Curve.Point(next, value));
                    root = Optional.of(solve(equation, Math.min(h, next), Math.max(h, next), true));
                }
                h = next;
            }
        }
        return new Scan(seen.values().stream().filter(p -> Double.isFinite(p.value())).toList(), List.of(root.get()));
    }

    /** Fills in the values from the top down, and returns the lowest index reached. */
    private int scan(Criterion function, double[] grid, double[] values, IntPredicate proceed) {
        int from = grid.length;
        double planned = Math.max(1, grid.length - Ordering.countBelow(grid, affordable));
        while (from > 0 && (from == grid.length || grid[from] > affordable || proceed.test(from))) {
            int top = from - 1;
            int count = Math.min(from, Math.max(1, (int) (Math.log(BATCH_RATIO) / Math.log(ratio))));
            execution.forEach(count, k -> values[top - k] = defined(function.value(grid[top - k], grid[top - k])));
            from -= count;
            execution.report(stage, Math.min(1, (grid.length - from) / planned));
        }
        return from;
    }

    /** Whether the criterion is falling at the smallest bandwidth so far, or is lowest within a factor 2 of it. */
    private static boolean mayFallFurther(double[] grid, double[] values, int from) {
        int best = from;
        for (int i = from; i < grid.length; i++) {
            best = values[i] < values[best] ? i : best;
        }
        return grid[best] < 2 * grid[from] || values[from] < values[from + 1];
    }

    /** Refines a minimum of the grid on finer nodes, and returns it with the index of the nearest grid minimum. */
    private Map.Entry<Integer, Candidate> refine(Criterion criterion, double[] grid, int start) {
        double binningBandwidth = grid[start] / BIN_REFINEMENT;
        DoubleUnaryOperator fine = h -> defined(criterion.value(h, binningBandwidth));
        int last = grid.length - 1;
        int i = start;
        double here = fine.applyAsDouble(grid[i]);
        double left = i == 0 ? Double.POSITIVE_INFINITY : fine.applyAsDouble(grid[i - 1]);
        double right = i == last ? Double.POSITIVE_INFINITY : fine.applyAsDouble(grid[i + 1]);
        while (below(left, here) && grid[i - 1] >= binningBandwidth) {
            right = here;
            here = left;
            left = --i == 0 ? Double.POSITIVE_INFINITY : fine.applyAsDouble(grid[i - 1]);
        }
        while (below(right, here) && grid[i + 1] <= BIN_REFINEMENT * grid[start]) {
            left = here;
            here = right;
            right = ++i == last ? Double.POSITIVE_INFINITY : fine.applyAsDouble(grid[i + 1]);
        }
        Candidate.Kind kind = i == 0 ? Candidate.Kind.LOWER_END
            : i == last ? Candidate.Kind.UPPER_END : Candidate.Kind.INTERIOR;
        double h = grid[i];
        if (kind == Candidate.Kind.INTERIOR && below(here, left)) {
            UnivariatePointValuePair best = new BrentOptimizer(1e-14, tolerance).optimize(new MaxEval(MAX_EVALUATIONS),
                new UnivariateObjectiveFunction(t -> Math.min(fine.applyAsDouble(h * Math.exp(t)), Double.MAX_VALUE)),
                GoalType.MINIMIZE, new SearchInterval(Math.log(grid[i - 1] / h), Math.log(grid[i + 1] / h), 0));
            if (best.getValue() < here) {
                return Map.entry(i, new Candidate(h * Math.exp(best.getPoint()), best.getValue(), kind));
            }
        }
        return Map.entry(i, new Candidate(h, here, kind));
    }

    /** Brent's method on finer nodes, between two points at which the scan saw opposite signs. */
    private Candidate solve(Criterion equation, double from, double to, boolean falling) {
        double width = Math.log(to / from);
        Candidate.Kind kind = falling ? Candidate.Kind.FALLING_ROOT : Candidate.Kind.RISING_ROOT;
        DoubleUnaryOperator fine = t -> defined(equation.value(from * Math.exp(t), from / BIN_REFINEMENT));
        // Finer nodes can move the root out of its bracket, or remove it where the function barely crosses 0.
        for (int wider = 0; wider <= 2; wider++) {
            double left = -wider * width;
            double right = (1 + wider) * width;
            double atLeft = fine.applyAsDouble(left);
            double atRight = fine.applyAsDouble(right);
            if ((atLeft > 0) != (atRight > 0)) {
                // The solver's test for 0 is absolute, and it cannot interpolate infinities.
                double size = Math.min(Math.abs(atLeft), Math.abs(atRight)) + Double.MIN_NORMAL;
                double t = new BrentSolver(1e-14, tolerance / 100, 0).solve(MAX_EVALUATIONS,
                    u -> Math.max(-1e100, Math.min(1e100, fine.applyAsDouble(u) / size)), left, right);
                return new Candidate(from * Math.exp(t), 0, kind);
            }
        }
        return new Candidate(Math.sqrt(from * to), 0, kind);
    }

    private static List<Curve.Point> points(double[] grid, double[] values, int first) {
        return IntStream.range(first, grid.length).filter(i -> Double.isFinite(values[i]))
            .mapToObj(i -> new Curve.Point(grid[i], values[i])).toList();
    }

    private static boolean below(double value, double other) {
        return value < other && (Double.isInfinite(value) || other - value > ROUNDING * Math.abs(value));
    }

    static double defined(double value) {
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }
}
