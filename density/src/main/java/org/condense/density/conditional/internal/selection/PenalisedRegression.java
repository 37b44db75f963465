package org.condense.density.conditional.internal.selection;

import java.util.List;
import java.util.Optional;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.JointSearch;
import org.condense.bandwidth.internal.Scan;

/** The selector {@code regression}: a from Q<sub>b</sub>(a), for a b that is fixed or comes from a rule. */
public record PenalisedRegression(Penalty penalty, BandwidthSelector rule) implements BandwidthSelector {
    /**
     * By judgement, a fit with more mean leverage is close to interpolating, where Q tends to 0 under most penalties.
     */
    private static final double INTERPOLATING = 0.25;

    /** Takes b from the normal reference rule, or with several or categorical predictors from lcv. */
    public static PenalisedRegression of(Penalty penalty) {
        return new PenalisedRegression(penalty, problem ->
            (problem.alongOneX() ? ReferenceRule.normal(3) : ConditionalCrossValidation.LCV).select(problem));
    }

    @Override
    public Selection select(BandwidthProblem problem) {
        return problem.withDuplicatesMerged(this::choose);
    }

    private Selection choose(BandwidthProblem problem) {
        if (problem.fixed().a().isPresent()) {
            throw new IllegalArgumentException("regression chooses only a, which was given; to choose b use bootstrap,"
                + " lcv or lscv");
        }
        if (problem.fixed().b().isPresent() && problem.predictors() == 1) {
            return forOnePredictor(problem, penalty);
        }
        Selection first = problem.solve(rule);
        BandwidthProblem forA = problem.withB(first.bandwidth("b"));
        Selection selection = problem.predictors() == 1 ? forOnePredictor(forA, penalty) : forSeveral(forA, first);
        return selection.withSteps(List.of(first)).withNotes(first.notes().stream()
            .filter(note -> note.code() != Note.Code.UNINFORMATIVE).toList());
    }

    private static Selection forOnePredictor(BandwidthProblem problem, Penalty penalty) {
        Minimiser minimiser = minimiser(problem, penalty);
        Scan scan = minimiser.scan(0);
        Optional<Candidate> best = scan.lowest(c -> c.kind() != Candidate.Kind.LOWER_END
            || leverage(problem, problem.withFixed(new double[] {c.bandwidth(), 0})) < INTERPOLATING);
        if (best.isEmpty() && penalty != Penalty.GCV) {
            return withFallbackNote(forOnePredictor(problem, Penalty.GCV), penalty);
        }
        return minimiser.report(scan, 0, best.or(() -> scan.lowest(c -> true)).orElseThrow());
    }

    private Selection forSeveral(BandwidthProblem problem, Selection first) {
        double[] start = Bandwidths.all(first, problem.predictors());
        Minimiser minimiser = minimiser(problem, penalty);
        double[] h = minimiser.descend(start);
        if (penalty == Penalty.GCV || leverage(problem, h) < INTERPOLATING) {
            return minimiser.selection(h);
        }
        Minimiser again = minimiser(problem, Penalty.GCV);
        return withFallbackNote(again.selection(again.descend(start)), penalty);
    }

    private static Selection withFallbackNote(Selection selection, Penalty failed) {
        return selection.withNote(Note.Code.FALLBACK, "With the penalty " + failed + ", Q has no minimum short of"
            + " interpolating the data, so GCV, which here is leave-one-out cross-validation, was used.");
    }

    private static double leverage(BandwidthProblem problem, double[] h) {
        return problem.sums().squaredErrors(h, h).meanLeverage();
    }

    private static Minimiser minimiser(BandwidthProblem problem, Penalty penalty) {
        double b = problem.fixed().b().orElseThrow();
        List<JointSearch.Range> ranges = problem.rangesWith(new JointSearch.Range(b, b, b));
        return new Minimiser(problem, "regression", "Q (" + penalty + ")",
            (h, binningBandwidth) -> problem.sums().squaredErrors(h, binningBandwidth).penalised(penalty), ranges);
    }
}
