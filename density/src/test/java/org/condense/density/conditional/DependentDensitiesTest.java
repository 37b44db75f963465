package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Normal;
import org.condense.bandwidth.internal.Ordering;
import org.condense.density.Distribution;
import org.condense.density.ModeHypothesis;
import org.condense.density.univariate.DensityFit;
import org.condense.density.univariate.KernelDensity;
import org.condense.fixtures.Data;
import org.condense.regression.LocalRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clusters and series, for the conditional and the univariate estimator. */
class DependentDensitiesTest {
    private static final ConditionalDensity DEFAULT = ConditionalDensity.withDefaults();

    /** People with a fixed x; y is N(x, 1) for the person, plus N(0, 0.3) for each of their rows. */
    private static Sample panel(int people, int each, long seed) {
        double[] x = Data.map(Data.uniform(people, seed), u -> 10 * u);
        double[] level = Data.normal(people, seed + 100);
        double[] noise = Data.normal(people * each, seed + 200);
        return Sample.of(Data.indexed(noise.length, i -> x[i / each]),
            Data.indexed(noise.length, i -> x[i / each] + level[i / each] + 0.3 * noise[i]));
    }

    private static Sample named(Sample panel, int each) {
        return panel.withClusters(IntStream.range(0, panel.size()).mapToObj(i -> "person " + i / each).toList());
    }

    private static boolean says(List<Note> notes, String words) {
        return notes.stream().anyMatch(note -> note.message().contains(words));
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, true", "4, true"})
    void regionsHoldNewPeople(long seed, boolean clusters) {
        Sample panel = panel(100, 15, seed);
        ConditionalFit fit = DEFAULT.fit(clusters ? named(panel, 15) : panel);
        assertEquals(0.9, fit.score(panel(800, 1, seed + 10), 0.9).coverage().get(0).covered(), 0.08);
        IntStream.range(1, 10).forEach(x -> assertEquals(1, fit.given(x).modes().size()));
        assertTrue(fit.given(5).localSampleSize() < 100);
        assertEquals(!clusters, says(fit.notes(), "--cluster"));
    }

    @Test
    void aNamedSelectorKeepsItsDefinitionUnlessClustersAreNamed() {
        ConditionalDensity lcv = ConditionalDensity.kernel().withSelector(ConditionalSelector.lcv());
        Sample panel = panel(60, 10, 1);
        ConditionalFit plain = lcv.fit(panel);
        assertTrue(plain.selection().bandwidth("b") < 0.3 && says(plain.notes(), "independent"));
        ConditionalFit clustered = lcv.fit(named(panel, 10));
        assertTrue(clustered.selection().bandwidth("b") > 0.4);
        assertEquals(ModeHypothesis.Method.MULTISCALE, clustered.modeTest(ModeHypothesis.atMost(1), 5).method());
        assertRefused(() -> clustered.modeTest(ModeHypothesis.atMost(1).withResamples(99), 5), "clusters");
    }

    @Test
    void bandsAndEffectiveSizesCountClusters() {
        ConditionalDensity fixed = ConditionalDensity.kernel().withBandwidths(1, 0.7);
        Sample panel = panel(60, 10, 1);
        ToDoubleFunction<Sample> width = sample -> {
            ConfidenceBand band = fixed.fit(sample).confidenceBand(new double[] {5}, new double[] {5}, 0.95, 199, 1);
            return band.upper()[0] - band.lower()[0];
        };
        // The design effect is 1 + 9 × 0.92, and its root 3.
        assertEquals(3, width.applyAsDouble(named(panel, 10)) / width.applyAsDouble(panel), 0.7);
        assertEquals(9.3, fixed.fit(panel).given(5).localSampleSize()
            / fixed.fit(named(panel, 10)).given(5).localSampleSize(), 1);
    }

    @Test
    void foldsKeepClustersWhole() {
        Map<String, ConditionalDensity> methods = Map.of(
            "narrow", ConditionalDensity.kernel().withBandwidths(0.01, 0.3),
            "wide", ConditionalDensity.kernel().withBandwidths(0.7, 0.7));
        Sample panel = panel(60, 10, 1);
        assertEquals("wide", ConditionalComparison.crossValidated(methods, named(panel, 10), 5, 1).best().name());
        assertEquals("wide", ConditionalComparison.crossValidated(methods, panel, 5, 1).best().name());
    }

    @Test
    void clustersWhoseXVariesKeepTheirCurve() {
        double[] x = Data.uniform(500, 1);
        double[] level = Data.normal(25, 2);
        double[] noise = Data.normal(500, 3);
        ConditionalFit fit = DEFAULT.fit(named(Sample.of(x,
            Data.indexed(500, i -> 3 * Math.sin(9 * x[i]) + 0.7 * level[i / 20] + 0.7 * noise[i])), 20));
        assertEquals(6, fit.given(Math.PI / 18).mean() - fit.given(Math.PI / 6).mean(), 0.7);
        assertEquals(1, fit.given(0.5).standardDeviation(), 0.3);
    }

    @Test
    void anUnevenPatternOverTheHoursIsNoCluster() {
        double[] level = Data.normal(24, 1);
        double[] noise = Data.normal(960, 2);
        Sample traffic = Sample.of(Data.indexed(960, i -> i % 24),
            Data.indexed(960, i -> 5 * level[i % 24] + noise[i]));
        Distribution morning = DEFAULT.fit(traffic).given(8);
        assertEquals(5 * level[8], morning.mean(), 0.5);
        assertEquals(1, morning.standardDeviation(), 0.25);
        assertFalse(says(LocalRegression.withDefaults().fit(traffic).notes(), "clusters"));
    }

    @Test
    void preciseReplicatesAtUnevenDosesAreNoClusters() {
        double[] dose = Data.indexed(400, i -> Math.pow(i % 40 / 40.0, 1.7));
        assertFalse(says(DEFAULT.fit(Models.of(dose, 1, (x, z) -> Math.exp(3 * x) + 0.001 * z)).notes(), "clusters"));
    }

    @Test
    void tooFewClustersAreRefused() {
        assertRefused(() -> DEFAULT.fit(named(panel(3, 30, 1), 30)), "at least 5 clusters");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theNoiseOfASeriesIsNotTakenForItsMean(long seed) {
        double[] noise = Data.autoregression(730, 0.8, seed);
        ConditionalFit fit = DEFAULT.fit(Data.indexed(730, i -> i), Data.indexed(730, i -> 0.004 * i + noise[i]));
        assertEquals(1, fit.given(365).standardDeviation(), 0.25);
        assertTrue(says(fit.notes(), "autocorrelation"));
    }

    @Test
    void aTableWithAColumnOfTimeIsASeriesToo() {
        double[] noise = Data.autoregression(730, 0.8, 1);
        double[] price = Data.normal(730, 2);
        ConditionalFit fit = DEFAULT.fit(Sample.of(new double[][] {price, Data.indexed(730, i -> i)},
            Data.indexed(730, i -> 2 * price[i] + noise[i])));
        assertEquals(1, IntStream.range(0, 20).mapToDouble(k -> fit.given(0, 36.0 * k).standardDeviation()).average()
            .orElseThrow(), 0.2);
        assertTrue(says(fit.notes(), "allow for that"), fit.notes()::toString);
    }

    @Test
    void independentRowsGiveOneAnswerInAnyOrder() {
        Sample sample = Models.fork(400, 1);
        int[] byY = Ordering.of(sample.y());
        assertEquals(DEFAULT.fit(sample).given(1).density(0.5),
            DEFAULT.fit(Ordering.pick(sample.x(), byY), Ordering.pick(sample.y(), byY)).given(1).density(0.5), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aMarkovChainHasOneMode(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DensityFit fit = KernelDensity.withDefaults().fit(DoubleStream.iterate(0, at -> {
            double step = at + 5 * random.nextGaussian();
            return random.nextDouble() < Math.exp((at * at - step * step) / 2) ? step : at;
        }).limit(4000).toArray());
        assertFalse(fit.modeTest(ModeHypothesis.atMost(1)).rejected());
        assertEquals(Normal.PEAK, fit.density(0), 0.06);
        assertTrue(says(fit.notes(), "autocorrelation"));
    }

    @Test
    void groupsListedOneAfterAnotherAreNoSeries() {
        for (long seed = 0; seed < 40; seed++) {
            double[] noise = Data.normal(150, seed);
            assertEquals(2, KernelDensity.withDefaults().fit(Data.indexed(150, i -> (i < 75 ? 0 : 6) + noise[i]))
                .distribution().modes().size());
        }
    }

    @Test
    void aDensityOfClusteredValuesShowsNoPeople() {
        double[] level = Data.normal(30, 1);
        double[] noise = Data.normal(1200, 2);
        DensityFit fit = KernelDensity.withDefaults()
            .fit(named(Sample.of(Data.indexed(1200, i -> level[i / 40] + 0.05 * noise[i])), 40));
        assertEquals(1, fit.distribution().modes().size());
        assertTrue(fit.bandwidth() > 0.2);
    }
}
