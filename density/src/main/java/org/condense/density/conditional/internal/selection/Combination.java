package org.condense.density.conditional.internal.selection;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.internal.parametric.Pilots;

/** Takes b from a rule, and then by turns chooses a for that b, and b for that a. */
public record Combination(BandwidthSelector rule, BandwidthSelector forA, BandwidthSelector forB, int passes)
        implements BandwidthSelector {
    /** As Bashtannyk and Hyndman (2001) recommend it. */
    public static final Combination DEFAULT = new Combination(ReferenceRule.normal(3),
        PenalisedRegression.of(Penalty.FPE), new ParametricBootstrap(Pilots::polynomial, 0, 0), 2);

    @Override
    public Selection select(BandwidthProblem problem) {
        return problem.withDuplicatesMerged(this::choose);
    }

    private Selection choose(BandwidthProblem problem) {
        problem.requireOnePredictor("combination");
        List<Selection> steps = new ArrayList<>();
        if (problem.fixed().any()) {
            steps.add(problem.solve(problem.fixed().b().isPresent() ? forA : forB));
        } else {
            steps.add(problem.solve(rule));
            for (int pass = 0; pass < passes; pass++) {
                steps.add(problem.withB(steps.get(steps.size() - 1).bandwidth("b")).solve(forA));
                steps.add(problem.withA(steps.get(steps.size() - 1).bandwidth("a")).solve(forB));
            }
        }
        Selection last = steps.get(steps.size() - 1);
        // Earlier steps only supplied a start, so their notes say nothing about the result.
        return Selection.of("combination", last.bandwidth("a"), last.bandwidth("b")).withSteps(steps).withNotes(
            steps.stream().skip(Math.max(0, steps.size() - 2)).flatMap(step -> step.notes().stream()).toList());
    }
}
