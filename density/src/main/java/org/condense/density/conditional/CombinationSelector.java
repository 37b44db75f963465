package org.condense.density.conditional;

import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.density.conditional.internal.selection.BandwidthSelector;
import org.condense.density.conditional.internal.selection.Combination;

/**
 * Bashtannyk and Hyndman's combination: a rule gives b; then by turns one selector chooses a for that b, and another b
 * for that a. Any selector can take any part, and each step's result is kept in {@link Selection#steps()}. Immutable.
 */
public final class CombinationSelector implements ConditionalSelector {
    private final Combination steps;

    CombinationSelector(Combination steps) {
        this.steps = steps;
    }

    /** Returns a copy whose first b comes from this selector, not from {@code normal}. */
    public CombinationSelector withRule(ConditionalSelector selector) {
        return with(SelectorAdapter.internal(selector), steps.forA(), steps.forB(), steps.passes());
    }

    /** Returns a copy that chooses a with this selector, not with {@code regression}. */
    public CombinationSelector withSelectorForA(ConditionalSelector selector) {
        return with(steps.rule(), SelectorAdapter.internal(selector), steps.forB(), steps.passes());
    }

    /** Returns a copy that chooses b with this selector, not with {@code bootstrap}. */
    public CombinationSelector withSelectorForB(ConditionalSelector selector) {
        return with(steps.rule(), steps.forA(), SelectorAdapter.internal(selector), steps.passes());
    }

    /** Returns a copy that chooses a and b this many times, not twice. */
    public CombinationSelector withPasses(int count) {
        return with(steps.rule(), steps.forA(), steps.forB(), Arguments.between("passes", count, 1, 100));
    }

    @Override
    public Selection select(ConditionalProblem problem) {
        return steps.select(problem.internal());
    }

    @Override
    public String toString() {
        return "combination";
    }

    private static CombinationSelector with(BandwidthSelector rule, BandwidthSelector forA, BandwidthSelector forB,
            int passes) {
        return new CombinationSelector(new Combination(rule, forA, forB, passes));
    }
}
