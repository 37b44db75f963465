package org.condense.bandwidth.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * {@link Search} for two or more bandwidths at once: a coarse scan in their logarithms, then Powell's BOBYQA. The
 * constants, BOBYQA's settings among them, trade time against thoroughness and were chosen by judgement.
 */
public record JointSearch(String stage, List<Range> ranges, JointCriterion criterion, Execution execution) {
    /** The most local minima of the grid that are refined. */
    private static final int MAX_STARTS = 3;
    private static final int MAX_RESTARTS = 20;
    private static final double BIN_REFINEMENT = 1.3;
    /** A descent stays within these factors below and above its start; at that edge it restarts on new nodes. */
    private static final double BOX_BELOW = 1.6;
    private static final double BOX_ABOVE = 3;

    /** As {@link Criterion}, with a binning bandwidth for each bandwidth. */
    @FunctionalInterface
    public interface JointCriterion {
        double value(double[] h, double[] binningBandwidths);
    }

    /** The range of one bandwidth. Below {@code affordable} a scan continues only while it finds lower values. */
    public record Range(double low, double high, double affordable) {
        public Range {
            low = Math.min(low, high / 2);
        }

        public double clamp(double h) {
            return Math.max(low, Math.min(high, h));
        }

        public Candidate.Kind kind(double h) {
            return h <= low * 1.001 ? Candidate.Kind.LOWER_END
                : h >= high / 1.001 ? Candidate.Kind.UPPER_END : Candidate.Kind.INTERIOR;
        }
    }

    public record Evaluation(List<Double> h, double value) {
        static Evaluation of(double[] h, double value) {
            return new Evaluation(Arrays.stream(h).boxed().toList(), value);
        }

        public double[] toArray() {
            return h.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /** The finite values of a scan, and its refined minima from the lowest up. */
    public record Minima(List<Evaluation> points, List<Evaluation> minima) { }

    /** Scans two bandwidths from the top of their ranges down, and refines the lowest local minima of the grid. */
    public Minima minima(double ratio, double tolerance) {
        double[][] axes = ranges.stream().map(range -> descending(range, ratio)).toArray(double[][]::new);
        double[][] values = new double[axes[0].length][axes[1].length];
        int[] done = {0, 0};
        int[] wanted = IntStream.range(0, 2).map(d -> Math.max(2,
            (int) Arrays.stream(axes[d]).filter(h -> h >= ranges.get(d).affordable()).count())).toArray();
        int margin = (int) Math.round(Math.log(2) / Math.log(ratio));
        while (!Arrays.equals(done, wanted)) {
            int columns = wanted[1];
            int[] pending = IntStream.range(0, wanted[0] * columns)
                .filter(k -> k / columns >= done[0] || k % columns >= done[1]).toArray();
            execution.forEach(stage, pending.length, k -> {
                double[] h = {axes[0][pending[k] / columns], axes[1][pending[k] % columns]};
                values[pending[k] / columns][pending[k] % columns] = Search.defined(criterion.value(h, h));
            });
            System.arraycopy(wanted, 0, done, 0, 2);
            List<int[]> gridMinima = gridMinima(values, done);
            for (int d = 0; d < 2 && !gridMinima.isEmpty(); d++) {
                wanted[d] = Math.min(axes[d].length, Math.max(done[d], gridMinima.get(0)[d] + margin + 1));
            }
        }
        List<Evaluation> points = IntStream.range(0, done[0] * done[1]).mapToObj(k -> new Evaluation(
            List.of(axes[0][k / done[1]], axes[1][k % done[1]]), values[k / done[1]][k % done[1]]))
            .filter(point -> Double.isFinite(point.value())).toList();
        List<int[]> starts = gridMinima(values, done).stream().limit(MAX_STARTS).toList();
        List<Evaluation> minima = new ArrayList<>();
        execution.map(starts.size(), k -> descend(new double[] {axes[0][starts.get(k)[0]], axes[1][starts.get(k)[1]]},
            tolerance)).stream().sorted(Comparator.comparingDouble(Evaluation::value))
            .filter(point -> minima.stream().noneMatch(other -> near(point, other))).forEachOrdered(minima::add);
        return new Minima(points, minima);
    }

    /** Finds a local minimum to the given relative tolerance. The nodes are fixed within each box, for smoothness. */
    public Evaluation descend(double[] start, double tolerance) {
        int size = start.length;
        double[] here = IntStream.range(0, size).mapToDouble(d -> ranges.get(d).clamp(start[d])).toArray();
        for (int restart = 1; ; restart++) {
            double[] centre = here;
            double[] low = IntStream.range(0, size).mapToDouble(d -> Math.max(ranges.get(d).low(),
                centre[d] / (size > 2 ? BOX_ABOVE * BOX_ABOVE : BOX_BELOW))).toArray();
            // Near the top of the range there are few nodes anyway, so the box may extend all the way up.
            double[] high = IntStream.range(0, size).mapToDouble(d -> size > 2 || 50 * centre[d] > ranges.get(d).high()
                ? ranges.get(d).high() : BOX_ABOVE * centre[d]).toArray();
            Evaluation best = minimiseInBox(centre, low, high, tolerance);
            double[] found = best.toArray();
            boolean onBoxEdge = IntStream.range(0, size).anyMatch(d -> ranges.get(d).kind(found[d])
                == Candidate.Kind.INTERIOR && (found[d] < 1.01 * low[d] || found[d] > high[d] / 1.01));
            if (!onBoxEdge || restart == MAX_RESTARTS) {
                return best;
            }
            here = found;
        }
    }

    private Evaluation minimiseInBox(double[] centre, double[] low, double[] high, double tolerance) {
        int size = centre.length;
        double[] binningBandwidths = Arrays.stream(centre).map(h -> h / BIN_REFINEMENT).toArray();
        Evaluation[] best = {Evaluation.of(centre, Double.POSITIVE_INFINITY)};
        double[] first = {Double.NaN};
        int[] count = {0};
        ObjectiveFunction objective = new ObjectiveFunction(steps -> {
            Execution.checkInterrupt();
            execution.report(stage, 1 - 1 / (1 + ++count[0] / (5.0 * size)));
            double[] h = new double[size];
            Arrays.setAll(h, d -> Math.max(low[d], Math.min(high[d], centre[d] * Math.exp(steps[d]))));
            double value = Search.defined(criterion.value(h, binningBandwidths));
            best[0] = value < best[0].value() ? Evaluation.of(h, value) : best[0];
            first[0] = Double.isFinite(first[0]) ? first[0] : value;
            // BOBYQA fits a quadratic model, so an infinite value is replaced by a large finite one.
            return Double.isFinite(value) ? value : Double.isFinite(first[0]) ? first[0] + Math.abs(first[0]) : 1e100;
        });
        try {
            new BOBYQAOptimizer(size == 2 ? 6 : 2 * size + 1, size == 2 ? 0.2 : 0.6, tolerance).optimize(
                new MaxEval(150 * size), objective, GoalType.MINIMIZE, new InitialGuess(new double[size]),
                new SimpleBounds(logRatios(low, centre), logRatios(high, centre)));
        } catch (MathIllegalStateException stalled) {
            // BOBYQA throws when the criterion is flat to rounding error; the best point so far is then the minimum.
            return best[0];
        }
        return best[0];
    }

    private static double[] logRatios(double[] h, double[] centre) {
        return IntStream.range(0, h.length).mapToDouble(d -> Math.log(h[d] / centre[d])).toArray();
    }

    private static double[] descending(Range range, double ratio) {
        int steps = (int) Math.ceil(Math.log(range.high() / range.low()) / Math.log(ratio) - 1e-9);
        return IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> Math.max(range.low(), range.high() / Math.pow(ratio, k))).toArray();
    }

    /** The finite local minima of the grid, lowest first. */
    private static List<int[]> gridMinima(double[][] values, int[] size) {
        List<int[]> gridMinima = new ArrayList<>();
        for (int i = 0; i < size[0]; i++) {
            for (int j = 0; j < size[1]; j++) {
                boolean lowest = Double.isFinite(values[i][j]);
                for (int k = Math.max(0, i - 1); k < Math.min(size[0], i + 2); k++) {
                    for (int l = Math.max(0, j - 1); l < Math.min(size[1], j + 2); l++) {
                        lowest &= values[k][l] >= values[i][j];
                    }
                }
                if (lowest) {
                    gridMinima.add(new int[] {i, j});
                }
            }
        }
        gridMinima.sort(Comparator.comparingDouble(cell -> values[cell[0]][cell[1]]));
        return gridMinima;
    }

    private static boolean near(Evaluation one, Evaluation other) {
        return Arrays.stream(logRatios(one.toArray(), other.toArray())).allMatch(ratio -> Math.abs(ratio) < 0.1);
    }
}
