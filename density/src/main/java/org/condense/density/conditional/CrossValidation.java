package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.JointSearch;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.RowSums;
import org.condense.density.conditional.internal.Targets;

/** The selectors that score each row by the estimate from the others. */
enum CrossValidation implements ConditionalSelector {
    LCV, LSCV;

    /** Up to this many rows the whole range is scanned. More are searched from where a subsample points. */
    private static final int MOST_SCANNED = 8000;
    /** Up to this many rows the criterion can be rough, so the scan takes shorter steps. */
    private static final int FEW_ROWS = 1500;
    /** With several predictors, bandwidths are chosen on at most this many rows. */
    private static final int MOST_WITH_SEVERAL = 5000;
    /**
     * Beyond four times this many rows, the estimators of a blend choose on this many, or on a twentieth if that is
     * more.
     */
    private static final int LEAST_SAMPLED = 50_000;
    private static final double LARGE_HEAP = 0.05;
    /** The gain in log likelihood for which a bandwidth across x is worth having: one unit, as in AIC. */
    private static final double WORTH = 1;

    @Override
    public Selection select(ConditionalProblem problem) {
        return problem.withoutCopies(this::choose);
    }

    private Selection choose(ConditionalProblem problem) {
        if (this == LCV && problem.data().estimator().degree() > 0) {
            throw new IllegalArgumentException("lcv needs a positive estimate, which "
                + Text.name(problem.data().estimator()) + " does not ensure; use lscv, combination, regression,"
                + " bootstrap or a reference rule");
        }
        int size = problem.rows().size();
        if (size > MOST_SCANNED && !problem.data().guarded() && problem.fixedB().isEmpty()) {
            // Among so many rows a large heap always wins, and following it down would take minutes and gigabytes.
            Targets unheaped = problem.targets().withoutHeaps();
            if (unheaped.scoredWeight() < (1 - LARGE_HEAP) * problem.targets().scoredWeight()) {
                return instead(problem, unheaped);
            }
        }
        Minimiser minimiser = minimiser(problem);
        boolean sampled = problem.data().guarded() && !problem.execution().exact() && problem.predictors() == 1
            && size > 4 * LEAST_SAMPLED && minimiser.free().length > 1;
        Selection selection = sampled ? extrapolated(minimiser, Math.max(LEAST_SAMPLED, size / 40 * 2))
            : search(minimiser);
        if (this == LCV && problem.targets().skipsAny() && minimiser.free().length > problem.predictors()) {
            // Once b is settled heaps can do no harm, and how their share changes with x should have a say in a.
            Selection forA = problem.guardedWith(problem.targets().all()).withB(selection.bandwidth("b")).solve(LCV);
            Selection both = minimiser.selection(Bandwidths.all(forA, problem.predictors())).withNotes(
                selection.notes().stream().filter(note -> note.code() == Note.Code.APPROXIMATE).toList());
            selection = Bandwidths.withSurfaceOf(selection, both);
        }
        boolean collapsed = minimiser.atSmallestB(Bandwidths.all(selection, problem.predictors()));
        if (!collapsed || (this == LCV && problem.data().guarded())) {
            return selection;
        }
        Targets unheaped = problem.targets().withoutHeaps();
        return this == LCV && !unheaped.skipsAny() ? selection : instead(problem, unheaped);
    }

    private Selection instead(ConditionalProblem problem, Targets unheaped) {
        ConditionalSelector selector = problem.data().estimator().degree() > 0 ? ConditionalSelector.combination()
            : LCV;
        Selection other = problem.guardedWith(unheaped).solve(selector);
        return other.withNote(Note.Code.FALLBACK, "Ties drive " + Text.name(this) + " to a needle-thin b, so "
            + other.selector() + " was used"
            + (selector == LCV && unheaped.skipsAny() ? ", with heaps unscored." : "."));
    }

    private Selection search(Minimiser minimiser) {
        ConditionalProblem problem = minimiser.problem();
        int size = problem.rows().size();
        int predictors = problem.predictors();
        boolean exact = problem.execution().exact();
        if (minimiser.free().length < 2) {
            return minimiser.minimise(2);
        }
        if (predictors > 1) {
            return !exact && size > MOST_WITH_SEVERAL ? extrapolated(minimiser, MOST_WITH_SEVERAL)
                : approximated(thrifty(minimiser, minimiser.selection(minimiser.descend(start(problem)))), problem);
        }
        if (exact || size <= MOST_SCANNED) {
            return thrifty(minimiser, minimiser.minimise(problem.data().guarded() || size > FEW_ROWS ? 2
                : Math.sqrt(2)));
        }
        ConditionalProblem fewer = problem.subsample(Math.max(MOST_SCANNED / 4, size / 50 * 2));
        Selection pilot = Bandwidths.times(search(minimiser(fewer)), shrinkage(fewer, problem, 1));
        double[] start = Bandwidths.all(pilot, 1);
        // More rows may show a dependence on x that the subsample could not, and a plateau gives no direction.
        start[0] = Math.min(start[0], problem.rows().predictor().sd());
        Selection selection = minimiser.selection(minimiser.descend(start));
        return thrifty(minimiser, Bandwidths.withSurfaceOf(pilot, selection)
            .withDetail("rows_scanned", pilot.details().getOrDefault("rows_scanned", (double) fewer.rows().size())));
    }

    /** Bandwidths chosen on a subsample, and shrunk at the rate at which the best ones fall with the rows. */
    private Selection extrapolated(Minimiser minimiser, int rows) {
        ConditionalProblem problem = minimiser.problem();
        Minimiser fewer = minimiser(problem.subsample(rows));
        Selection pilot = search(fewer);
        double[] h = Bandwidths.all(pilot, problem.predictors());
        int[] used = IntStream.of(fewer.free())
            .filter(k -> fewer.ranges().get(k).kind(h[k]) != Candidate.Kind.UPPER_END).toArray();
        double factor = shrinkage(fewer.problem(), problem, Math.max(0, used.length - 1));
        for (int k : fewer.free()) {
            JointSearch.Range range = minimiser.ranges().get(k);
            h[k] = Arrays.binarySearch(used, k) >= 0 ? range.clamp(factor * h[k]) : range.high();
        }
        Selection selection = minimiser.selection(h).withNote(Note.Code.APPROXIMATE, "The bandwidths were chosen on "
            + rows + " of the " + problem.rows().size() + " rows and scaled to their full number;"
            + " the estimate uses them all.");
        return Bandwidths.withSurfaceOf(Bandwidths.times(pilot, factor), selection);
    }

    private static Selection approximated(Selection selection, ConditionalProblem problem) {
        return problem.execution().exact() || problem.rows().size() <= RowSums.MOST_SCORED ? selection
            : selection.withNote(Note.Code.APPROXIMATE, "With several predictors, bandwidths were chosen by scoring "
                + RowSums.MOST_SCORED + " of the " + problem.rows().size() + " rows against all the others.");
    }

    private static double shrinkage(ConditionalProblem fewer, ConditionalProblem all, int predictors) {
        return Math.pow(fewer.rows().rowWeights().effectiveSize() / all.rows().rowWeights().effectiveSize(),
            1.0 / (predictors + 5));
    }

    /** Smooths away each predictor whose bandwidth gains too little: noise alone usually gains something. */
    private Selection thrifty(Minimiser minimiser, Selection selection) {
        ConditionalProblem problem = minimiser.problem();
        int predictors = problem.predictors();
        if (this != LCV || problem.isFixed(0) || (predictors == 1 && !problem.data().guarded())) {
            return selection;
        }
        double[] h = Bandwidths.all(selection, predictors);
        double scored = Math.min(problem.rows().rowWeights().effectiveSize(),
            predictors > 1 && !problem.execution().exact() ? RowSums.MOST_SCORED : Double.MAX_VALUE);
        boolean changed = false;
        double current = minimiser.criterion().value(h, h);
        for (int k = 0; k < predictors; k++) {
            double[] without = h.clone();
            without[k] = minimiser.ranges().get(k).high();
            double value = minimiser.criterion().value(without, without);
            if ((value - current) * scored < (predictors > 1 ? 3 : 1) * WORTH) {
                h = without;
                current = value;
                changed = true;
            }
        }
        return changed ? Bandwidths.withSurfaceOf(selection, minimiser.selection(h)) : selection;
    }

    /** Scott's rule. */
    private static double[] start(ConditionalProblem problem) {
        List<Column> columns = new ArrayList<>(problem.rows().predictorColumns());
        columns.add(problem.rows().response());
        double factor = Math.pow(problem.rows().rowWeights().effectiveSize(), -1.0 / (columns.size() + 4));
        return columns.stream().mapToDouble(column -> factor * column.robustScale()).toArray();
    }

    private Minimiser minimiser(ConditionalProblem problem) {
        List<JointSearch.Range> ranges = problem.rangesWith(problem.rangeOfB());
        return this == LCV ? new Minimiser(problem, "lcv", "LCV", likelihood(problem), ranges)
            : new Minimiser(problem, "lscv", "LSCV", (h, resolution) -> squares(problem, h, resolution), ranges);
    }

    private static JointSearch.JointCriterion likelihood(ConditionalProblem problem) {
        Targets targets = problem.targets();
        double scored = targets.scoredWeight();
        double unit = Math.log(targets.unit());
        return (h, resolution) -> unit - problem.sums().logLikelihood(h, resolution, targets, null) / scored;
    }

    /** The estimate at b, read at a row's y, is the product of that row's response and the estimate, both at b/√2. */
    private static double squares(ConditionalProblem problem, double[] h, double[] resolution) {
        double[] narrow = h.clone();
        double[] finer = resolution.clone();
        narrow[h.length - 1] /= Math.sqrt(2);
        finer[h.length - 1] /= Math.sqrt(2);
        return problem.sums().losses(h, resolution).meanFitSquare()
            - 2 * problem.sums().losses(narrow, finer).meanProduct();
    }
}
