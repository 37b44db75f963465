package org.condense.density.conditional.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Ordering;

/**
 * Visits many points x, on several threads. Equal points are answered together. On the binned path with one predictor,
 * x is cut into cells of under a bandwidth; a cell with many points is answered from knots at its ends and middle if
 * those agree, and is halved if they do not.
 *
 * @param <K> what is known at a knot
 */
abstract class BatchEvaluator<K> {
    /** Fewer distinct points than this take under a second one by one, and so are answered exactly. */
    private static final int LEAST_POINTS = 400;
    /** A cell needs three knots, so it saves nothing on fewer points. */
    private static final int LEAST_IN_CELL = 3;
    private static final int CELLS_IN_TASK = 8;

    private final ConditionalEstimate fit;
    private final double[][] x;
    private final int[] order;
    /** Where each distinct point begins in the order, and then the number of rows. */
    private final int[] starts;

    BatchEvaluator(ConditionalEstimate fit, double[][] x) {
        this.fit = fit;
        this.x = x.clone();
        Comparator<Integer> byPoint = (i, j) -> Arrays.compare(point(i), point(j));
        order = x.length == 1 ? Ordering.of(x[0])
            : IntStream.range(0, x[0].length).boxed().sorted(byPoint).mapToInt(Integer::intValue).toArray();
        starts = IntStream.rangeClosed(0, order.length).filter(k -> k == 0 || k == order.length
            || x[0][order[k]] != x[0][order[k - 1]] || byPoint.compare(order[k], order[k - 1]) != 0).toArray();
    }

    /** Answers rows that share one point. */
    abstract void direct(ConditionalEstimate.AtPoint slice, int[] rows);

    abstract K knot(double at);

    abstract boolean agree(K left, K middle, K right);

    /** Answers a row that lies at t, from −1 at the left knot to 1 at the right. */
    abstract void between(K left, K middle, K right, double t, int row);

    final void run(String stage) {
        int points = starts.length - 1;
        boolean knotted = x.length == 1 && !fit.execution().exact() && points >= LEAST_POINTS
            && !fit.rows().predictor().categorical();
        double width = knotted ? Math.min(fit.smoothingScale(), fit.rows().predictor().range() / 4) / 2 : 0;
        double origin = fit.rows().predictor().min();
        List<Integer> firsts = new ArrayList<>();
        for (int p = 0; p < points; p++) {
            if (p == 0 || !knotted || cell(p, origin, width) != cell(p - 1, origin, width)) {
                firsts.add(p);
            }
        }
        int cells = firsts.size();
        firsts.add(points);
        int length = Math.max(1, Math.min(CELLS_IN_TASK, cells / 16));
        fit.execution().forEach(stage, (cells + length - 1) / length, task -> {
            Map<Double, K> knots = new HashMap<>();
            for (int c = task * length; c < Math.min(cells, (task + 1) * length); c++) {
                double cell = knotted ? cell(firsts.get(c), origin, width) : 0;
                visit(origin + cell * width, origin + (cell + 1) * width, firsts.get(c), firsts.get(c + 1), knots);
            }
        });
    }

    final double[] point(int row) {
        double[] point = new double[x.length];
        Arrays.setAll(point, k -> x[k][row]);
        return point;
    }

    /** Answers the distinct points in [from, to), which lie between low and high. */
    private void visit(double low, double high, int from, int to, Map<Double, K> knots) {
        double half = (high - low) / 2;
        double centre = low + half;
        if (to - from < LEAST_IN_CELL || !(half > 1000 * Math.ulp(centre))) {
            for (int p = from; p < to; p++) {
                direct(fit.given(point(order[starts[p]])), Arrays.copyOfRange(order, starts[p], starts[p + 1]));
            }
            return;
        }
        K left = knots.computeIfAbsent(low, this::knot);
        K middle = knots.computeIfAbsent(centre, this::knot);
        K right = knots.computeIfAbsent(high, this::knot);
        if (agree(left, middle, right)) {
            for (int k = starts[from]; k < starts[to]; k++) {
                between(left, middle, right, (x[0][order[k]] - centre) / half, order[k]);
            }
            return;
        }
        int split = from;
        while (split < to && x[0][order[starts[split]]] < centre) {
            split++;
        }
        visit(low, centre, from, split, knots);
        visit(centre, high, split, to, knots);
    }

    private double cell(int point, double origin, double width) {
        return Math.floor((x[0][order[starts[point]]] - origin) / width);
    }
}
