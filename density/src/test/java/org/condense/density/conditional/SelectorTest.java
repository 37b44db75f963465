package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.condense.bandwidth.Curve;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorTest {
    private final Sample geyser = Data.geyser();

    private static Selection select(ConditionalSelector selector, Sample sample) {
        return ConditionalDensity.kernel().withSelector(selector).fit(sample).selection();
    }

    @Test
    void combinationFindsOneModeAtFiftyAndTwoAtEighty() {
        ConditionalFit fit = ConditionalDensity.kernel().fit(geyser);
        assertEquals(1, fit.given(50).modes().size());
        assertEquals(2, fit.given(80).modes().size());
        assertEquals(List.of("normal", "regression", "bootstrap", "regression", "bootstrap"),
            fit.selection().steps().stream().map(Selection::selector).toList());
        assertEquals("b", fit.selection().steps().get(4).curve().orElseThrow().bandwidth());
    }

    @Test
    void anySelectorCanTakeAPartInTheCombination() {
        ConditionalSelector mine = problem -> Selection.of("mine", 3, problem.fixedB().orElseThrow() + 9);
        Selection selection = select(ConditionalSelector.combination().withRule(ConditionalSelector.uniform())
            .withSelectorForA(mine).withSelectorForB(ConditionalSelector.lcv()).withPasses(1), geyser);
        assertEquals(List.of("uniform", "mine", "lcv"), selection.steps().stream().map(Selection::selector).toList());
        assertEquals(3, selection.bandwidth("a"));
        assertEquals(selection.steps().get(0).bandwidth("b"), selection.steps().get(1).bandwidth("b"));
    }

    @Test
    void aGivenBandwidthIsKeptAndTheOtherChosen() {
        Selection forA = ConditionalDensity.withDefaults().withB(0.87).fit(geyser).selection();
        assertEquals(0.87, forA.bandwidth("b"));
        assertEquals(3.90, forA.bandwidth("a"), 0.02);
        assertEquals(0.416, ConditionalDensity.withDefaults().withA(4.02).fit(geyser).selection().bandwidth("b"), 2e-3);
    }

    @Test
    void theFactorScalesBAndOtherKernelsConvertCanonically() {
        assertRelative(0.85 * 0.37875634, select(ConditionalSelector.normal().withBFactor(0.85), geyser).bandwidth("b"),
            1e-6);
        assertRelative(2.213804 * 4.8383236, ConditionalDensity.kernel().withSelector(ConditionalSelector.normal())
            .withKernel(Kernel.EPANECHNIKOV).fit(geyser).selection().bandwidth("a"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"regression", "bootstrap", "mixture", "heteroscedastic", "combination", "lcv", "lscv"})
    void binnedBandwidthsAreWithinTwoPercentOfExactOnes(String name) {
        Sample sample = Models.fork(300, 1);
        Selection exact = Models.method(name).withSummation(Summation.EXACT).fit(sample).selection();
        Selection binned = Models.method(name).fit(sample).selection();
        assertRelative(exact.bandwidth("a"), binned.bandwidth("a"), 0.02);
        assertRelative(exact.bandwidth("b"), binned.bandwidth("b"), 0.02);
    }

    @ParameterizedTest
    @EnumSource
    void qIsItsDefinitionForEveryPenalty(Penalty penalty) {
        Sample sample = Models.of(Data.uniform(70, 1), 1, (x, z) -> 2 * x + z);
        Curve.Point point = ConditionalDensity.kernel().withB(0.7).withSummation(Summation.EXACT)
            .withSelector(ConditionalSelector.regression(penalty)).fit(sample).selection().curve().orElseThrow()
            .points().stream().filter(p -> p.bandwidth() > 0.1).findFirst().orElseThrow();
        assertRelative(Definitions.q(sample, point.bandwidth(), 0.7, penalty), point.value(), 1e-10);
    }

    @Test
    void theSimulatedBootstrapApproachesTheClosedForm() {
        Sample sample = Models.fork(60, 2);
        Selection closed = select(ConditionalSelector.bootstrap(), sample);
        Selection few = select(ConditionalSelector.bootstrap().withReplicates(2, 1), sample);
        Selection many = select(ConditionalSelector.bootstrap().withReplicates(200, 1), sample);
        assertTrue(distance(many, closed) < 0.03);
        assertTrue(distance(many, closed) < distance(few, closed));
        assertEquals(few.bandwidths(), select(ConditionalSelector.bootstrap().withReplicates(2, 1), sample)
            .bandwidths());
    }

    @Test
    void theMixturePilotSeesTwoBranchesAndTakesASmallerB() {
        Sample sample = Models.fork(400, 3);
        Selection mixture = select(Models.selector("mixture"), sample);
        assertEquals(2, mixture.details().get("pilot_components"));
        assertTrue(mixture.bandwidth("b") < 0.75 * select(ConditionalSelector.bootstrap(), sample).bandwidth("b"));
    }

    @Test
    void theHeteroscedasticPilotNarrowsBForTheNarrowEnd() {
        Sample fan = Models.of(Data.uniform(500, 4), 4, (x, z) -> x + (0.1 + x) * z);
        assertTrue(select(Models.selector("heteroscedastic"), fan).bandwidth("b")
            < 0.7 * select(ConditionalSelector.bootstrap(), fan).bandwidth("b"));
    }

    @Test
    void leastSquaresCrossValidationTakesTheInteriorMinimumOfTiedData() {
        Selection selection = select(ConditionalSelector.lscv(), Data.pairs("faithful", "waiting", "eruptions"));
        assertRelative(5.778, selection.bandwidth("a"), 0.02);
        assertRelative(0.0799, selection.bandwidth("b"), 0.02);
    }

    @Test
    void heapsDoNotCollapseCrossValidation() {
        Selection selection = select(ConditionalSelector.lscv(), geyser);
        assertNote(Note.Code.FALLBACK, selection.notes());
        assertTrue(selection.bandwidth("b") > 0.1);
    }

    @Test
    void aLargeHeapAmongManyRowsIsNotFollowedDown() {
        Selection selection = select(ConditionalSelector.lcv(),
            Models.of(Data.uniform(10_000, 6), 6, (x, z) -> Math.max(0, x + z)));
        assertNote(Note.Code.FALLBACK, selection.notes());
        assertTrue(selection.bandwidth("b") > 0.02);
    }

    @Test
    void thePublishedRuleSaysThatItDependsOnUnits() {
        Selection hours = select(ConditionalSelector.normalPublished(),
            Sample.of(Data.map(geyser.x(), x -> x / 60), geyser.y()));
        assertEquals(0.31, hours.bandwidth("b"), 0.005);
        assertNote(Note.Code.UNIT_DEPENDENT, hours.notes());
        assertEquals(3.89, select(ConditionalSelector.normalPublished(2), geyser).bandwidth("a"), 0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"combination", "lcv", "blend"})
    void errorKeepsFallingWithManyRows(String name) {
        double few = Models.forkError(Models.method(name).fit(Models.fork(2000, 5)), 1);
        assertTrue(Models.forkError(Models.method(name).fit(Models.fork(100_000, 5)), 1) < few / 3);
    }

    @Test
    void refusesSettingsThatContradictEachOther() {
        ConditionalDensity defaults = ConditionalDensity.withDefaults();
        assertRefused(() -> defaults.withBandwidths(0, 1), "bandwidth a", "0", "positive");
        assertRefused(() -> defaults.withB(Double.NaN), "bandwidth b", "NaN");
        assertRefused(() -> ConditionalSelector.normal(4), "k", "4");
        assertRefused(() -> defaults.withEstimator(ConditionalEstimator.BLEND).withB(1).fit(geyser), "blend", "kernel");
        assertRefused(() -> defaults.withBandwidths(1, 1).withSelector(ConditionalSelector.lcv()).fit(geyser),
            "nothing to choose");
        assertRefused(() -> defaults.withEstimator(ConditionalEstimator.LOCAL_LINEAR)
            .withSelector(ConditionalSelector.lcv()).fit(geyser), "local_linear", "lscv");
        assertRefused(() -> defaults.withLowerBound(2).withUpperBound(1), "lower bound", "2", "1");
    }

    private static double distance(Selection one, Selection other) {
        return Math.hypot(Math.log(one.bandwidth("a") / other.bandwidth("a")),
            Math.log(one.bandwidth("b") / other.bandwidth("b")));
    }

    @Test
    void eachNameGivesTheSelectorOfThatName() {
        for (String name : ConditionalSelector.names()) {
            assertEquals(name, ConditionalDensity.kernel().withSelector(ConditionalSelector.named(name))
                .fit(Models.fork(200, 1)).selection().selector());
        }
        assertEquals(ConditionalSelector.uniformLinearSd(), ConditionalSelector.named("Uniform-Linear-SD"));
        assertRefused(() -> ConditionalSelector.named("best"), "best", "combination");
    }

    @Test
    void aWrappedSelectorStillLeavesCopiesOutTogether() {
        Sample once = Models.of(Data.uniform(150, 11), 11, (x, z) -> 2 * x + 0.5 * z);
        Sample twice = Sample.of(Data.append(once.x(), once.x()), Data.append(once.y(), once.y()));
        for (String name : List.of("lcv", "lscv", "regression", "combination")) {
            ConditionalSelector selector = ConditionalSelector.named(name);
            Selection single = ConditionalDensity.kernel().withSelector(selector).fit(once).selection();
            Selection wrapped = ConditionalDensity.kernel().withSelector(selector.withBFactor(0.85)).fit(twice)
                .selection();
            assertRelative(single.bandwidth("a"), wrapped.bandwidth("a"), 1e-3);
            assertRelative(0.85 * single.bandwidth("b"), wrapped.bandwidth("b"), 1e-3);
            assertNote(Note.Code.TIES, wrapped.notes());
        }
    }
}
