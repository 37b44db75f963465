package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;

/**
 * Bashtannyk and Hyndman's combination: a rule gives b; then by turns one selector chooses a for that b, and another b
 * for that a. Any selector can take any part, and each step's result is kept in {@link Selection#steps()}. Immutable.
 */
public final class CombinationSelector implements ConditionalSelector {
    private final ConditionalSelector rule;
    private final ConditionalSelector forA;
    private final ConditionalSelector forB;
    private final int passes;

    CombinationSelector(ConditionalSelector rule, ConditionalSelector forA, ConditionalSelector forB, int passes) {
        this.rule = Objects.requireNonNull(rule, "rule");
        this.forA = Objects.requireNonNull(forA, "selector for a");
        this.forB = Objects.requireNonNull(forB, "selector for b");
        this.passes = Arguments.between("passes", passes, 1, 100);
    }

    /** Returns a copy whose first b comes from this selector, not from {@code normal}. */
    public CombinationSelector withRule(ConditionalSelector selector) {
        return new CombinationSelector(selector, forA, forB, passes);
    }

    /** Returns a copy that chooses a with this selector, not with {@code regression}. */
    public CombinationSelector withSelectorForA(ConditionalSelector selector) {
        return new CombinationSelector(rule, selector, forB, passes);
    }

    /** Returns a copy that chooses b with this selector, not with {@code bootstrap}. */
    public CombinationSelector withSelectorForB(ConditionalSelector selector) {
        return new CombinationSelector(rule, forA, selector, passes);
    }

    /** Returns a copy that chooses a and b this many times, not twice. */
    public CombinationSelector withPasses(int count) {
        return new CombinationSelector(rule, forA, forB, count);
    }

    @Override
    public Selection select(ConditionalProblem problem) {
        return problem.withoutCopies(this::choose);
    }

    private Selection choose(ConditionalProblem problem) {
        problem.requireOnePredictor("combination");
        List<Selection> steps = new ArrayList<>();
        if (problem.fixedB().isPresent()) {
            steps.add(problem.solve(forA));
        } else if (!problem.fixedA().isEmpty()) {
            steps.add(problem.solve(forB));
        } else {
            steps.add(problem.solve(rule));
            for (int pass = 0; pass < passes; pass++) {
                steps.add(problem.withB(steps.get(steps.size() - 1).bandwidth("b")).solve(forA));
                steps.add(problem.withA(steps.get(steps.size() - 1).bandwidth("a")).solve(forB));
            }
        }
        Selection last = steps.get(steps.size() - 1);
        Selection result = Selection.of("combination", last.bandwidth("a"), last.bandwidth("b")).withSteps(steps);
        // Earlier steps only supplied a start, and keep their notes to themselves.
        for (Selection step : steps.subList(Math.max(0, steps.size() - 2), steps.size())) {
            result = result.withNotes(step.notes());
        }
        return result;
    }
}
