package org.condense.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.regression.internal.LocalBandwidth;

/** Variable bandwidths: one is chosen in each of ⌈n/(10 ln n)⌉ equal intervals of x, and they are interpolated. */
final class VariableBandwidth {
    /** Keeps the cost from growing with n. Chosen by judgement; it is reached at about 15,000 observations. */
    private static final int MAX_BINNED_INTERVALS = 160;
    /** A bound on memory, since with counts as weights n can be arbitrarily large. */
    private static final int MAX_EXACT_INTERVALS = 50_000;
    /** Chosen by judgement; the least total is the size of Fan and Gijbels' grid. */
    private static final int POINTS_IN_INTERVAL = 20;
    private static final int MIN_POINTS = 101;

    private final String name;
    private final RegressionProblem problem;
    private final Column x;
    private final double wanted;
    private final int count;

    VariableBandwidth(String name, RegressionProblem problem) {
        this.name = name;
        this.problem = problem;
        x = problem.data().x();
        requireLine(problem.data());
        double n = problem.data().size();
        wanted = Math.ceil(n / (10 * Math.log(n)));
        count = (int) Math.min(wanted, problem.execution().exact() ? MAX_EXACT_INTERVALS : MAX_BINNED_INTERVALS);
    }

    static void requireLine(RegressionData data) {
        if (data.periodic().isPresent()) {
            throw new IllegalArgumentException("a variable bandwidth would leave a seam in a curve along the periodic "
                + data.x().name() + "; use a constant one, such as the default");
        }
    }

    Selection rsc(RscSearch options) {
        return rsc(problem, options, points(options));
    }

    Selection mse(RscSearch options) {
        double[][] points = points(options);
        LocalBandwidth pilot = LocalBandwidth.of(rsc(problem.pilot(), options, points));
        SearchRange range = range(problem, points);
        return inEachInterval(k -> new FanGijbels(options).mse(problem, range,
            EvaluationPoints.equal(points[k]), pilot::at));
    }

    Selection dpi() {
        Rows sorted = problem.data().rows().sorted();
        double[] values = sorted.predictor().values();
        Lazy<Selection> global = new Lazy<>(() -> Selection.of("dpi", RegressionSelector.dpi().select(problem)
            .bandwidth()).withNote(Note.Code.FALLBACK, "This interval has too few values for a bandwidth of its own."));
        RegressionSelector local = RegressionSelector.dpi(1);
        return inEachInterval(k -> {
            // The slack keeps a value on a border in the same interval whatever the units of x.
            int from = Ordering.countBelow(values, boundary(k - 1e-9));
            int to = k == count - 1 ? values.length : Ordering.countBelow(values, boundary(k + 1 - 1e-9));
            if (from == to) {
                return global.get();
            }
            RegressionData part = new RegressionData(sorted.pick(IntStream.range(from, to).toArray()).active(),
                problem.execution().withoutProgress());
            return part.distinct() < problem.degree() + BuiltInSelector.EXTRA_FOR_ASYMPTOTIC ? global.get()
                : local.select(problem.on(part));
        });
    }

    private Selection rsc(RegressionProblem target, RscSearch options, double[][] points) {
        SearchRange range = range(target, points);
        return inEachInterval(k -> new FanGijbels(options).rsc(target, range, points[k]));
    }

    /** If the intervals are capped, stop at the grid's step: a smaller bandwidth would be judged on few of the rows. */
    private SearchRange range(RegressionProblem target, double[][] points) {
        double step = x.range() / count / points[0].length;
        return SearchRange.whole(target.smoother(), count < wanted ? step * target.kernel().canonicalFactor() : 0);
    }

    private double[][] points(RscSearch options) {
        int total = options.gridPoints() > 0 ? options.gridPoints()
            : Math.max(MIN_POINTS, POINTS_IN_INTERVAL * count + 1);
        if (total <= count) {
            throw new IllegalArgumentException("the number of grid points must be more than the " + count
                + " intervals of " + name + ", but was " + total);
        }
        double[] grid = FanGijbels.grid(problem, total);
        IntFunction<Integer> first = k -> k == count ? total : (int) (((long) k * (total - 1) + count - 1) / count);
        double[][] points = new double[count][];
        Arrays.setAll(points, k -> Arrays.copyOfRange(grid, first.apply(k), first.apply(k + 1)));
        return points;
    }

    private double boundary(double intervals) {
        return x.min() + x.range() * intervals / count;
    }

    private Selection inEachInterval(IntFunction<Selection> method) {
        Selection[] found = new Selection[count];
        problem.execution().forEach(name, count, k -> found[k] = method.apply(k));
        Selection selection = LocalBandwidth.join(name, x, List.of(found)).withDetail("intervals", count);
        selection = summarise(selection, Note.Code.LOWER_END, "the bandwidth is the smallest allowed");
        selection = summarise(selection, Note.Code.UPPER_END, "the bandwidth is the largest allowed");
        selection = summarise(selection, Note.Code.CLAMPED, "a bandwidth or pilot was moved into the allowed range");
        selection = summarise(selection, Note.Code.NO_NOISE, "the data have no noise");
        selection = summarise(selection, Note.Code.FALLBACK,
            "there are too few values, so the global bandwidth is used");
        return count == wanted ? selection : selection.withNote(Note.Code.APPROXIMATE, name + " used " + count
            + " intervals in place of the " + Math.round(wanted) + " that its definition gives for so many rows.");
    }

    private Selection summarise(Selection selection, Note.Code code, String what) {
        long affected = selection.steps().stream()
            .filter(step -> step.notes().stream().anyMatch(note -> note.code() == code)).count();
        return affected == 0 ? selection : selection.withNote(code, "In " + affected + " of the " + count
            + " intervals of " + name + ", " + what + ".");
    }
}
