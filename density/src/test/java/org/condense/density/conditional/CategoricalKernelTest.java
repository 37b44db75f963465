package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Point;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.Distribution;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The outside values are from statsmodels 0.13.5. For c unordered levels its kernel is Aitchison and Aitken's, which is
 * ours with h = (c − 1)λ/(1 + (c − 1)λ). Its ordered kernel has another shape, but {@code wangryzin_reg} is ours.
 */
class CategoricalKernelTest {
    private static final double[] WAITING = Data.geyser().x();
    private static final int N = WAITING.length;
    private static final double[] DURATION = Data.geyser().y();
    private static final double[] Y = Data.indexed(N, i -> DURATION[i] + 0.3 * (i % 3) + 0.2 * Math.sin(i));
    private static final List<String> ORDER = List.of("short", "medium", "long", "longest");
    private static final List<String> BANDS = Arrays.stream(WAITING)
        .mapToObj(wait -> ORDER.get(wait < 55 ? 0 : wait < 70 ? 1 : wait < 85 ? 2 : 3)).toList();
    private static final Sample MIXED = Sample.builder().numbers("w", WAITING).levels("g", cycle(N, 3)).build("y", Y);
    private static final Sample BAND = Sample.builder().levels("band", BANDS).build("y", Y);
    private static final ConditionalDensity EXACT = ConditionalDensity.kernel().withSummation(Summation.EXACT);

    // KDEMultivariateConditional([y], [w, g], 'c', 'cu', bw=[0.3, 4, 0.4 / 1.4]): pdf and cdf
    @ParameterizedTest
    @CsvSource({"80, g0, 2, 0.5040749739921006, 0.2849301808016055",
        "80, g2, 4.5, 0.3862927817506367, 0.7019122315580281", "55, g1, 4.5, 0.6844181456836332, 0.3114232208553564"})
    void unorderedLevelsMatchStatsmodels(double wait, String level, double y, double density, double cdf) {
        Distribution slice = EXACT.withA(4, 0.2).withB(0.3).fit(MIXED).given(Point.of("g", level).and("w", wait));
        assertEquals(density, slice.density(y), 1e-12);
        assertEquals(cdf, slice.cdf(y), 1e-12);
    }

    // gpke([0.3, 0.2], (y, band), point, 'co', okertype='wangryzin_reg') over the same for the band alone
    @ParameterizedTest
    @CsvSource({"short, 4.5, 0.6148908329213011", "long, 2, 0.31626448559742976", "longest, 4.5, 0.23937030721123514"})
    void orderedLevelsMatchStatsmodels(String level, double y, double density) {
        Sample sample = Sample.builder().orderedLevels("band", BANDS, ORDER).build("y", Y);
        assertEquals(density, EXACT.withBandwidths(0.2, 0.3).fit(sample).given(Point.of("band", level)).density(y),
            1e-12);
    }

    // The same with bw='cv_ml'. The search stops within 2%, and the likelihood is flattest in λ.
    @Test
    void likelihoodCrossValidationMatchesStatsmodels() {
        Selection mixed = EXACT.fit(MIXED).selection();
        assertEquals(1, mixed.bandwidth("b") / 0.18417857, 0.02);
        assertEquals(1, mixed.bandwidth("a1") / 6.06762728, 0.02);
        assertEquals(1, mixed.bandwidth("a2") / 0.009160232468056443, 0.05);
        Selection alone = EXACT.fit(BAND).selection();
        assertEquals(1, alone.bandwidth("b") / 0.22361625, 0.02);
        assertEquals(1, alone.bandwidth("a") / 0.005410908371392727, 0.05);
    }

    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "EPANECHNIKOV"})
    void aNewLevelGetsAllTheRowsAndANoteThatNamesIt(Kernel kernel) {
        ConditionalDensity density = EXACT.withKernel(kernel).withB(0.3);
        ConditionalDistribution unknown = density.withA(9, 0.01).fit(MIXED).given(Point.of("w", 80).and("g", "other"));
        assertEquals(density.withA(9).fit(WAITING, Y).given(80).density(4), unknown.density(4), 1e-12);
        assertTrue(unknown.notes().stream().anyMatch(note -> note.message().contains("other")), unknown.notes() + "");
    }

    @Test
    void aCompactKernelWidensTheBandwidthsButNotLambda() {
        Selection gaussian = EXACT.fit(MIXED).selection();
        ConditionalFit compact = EXACT.withKernel(Kernel.BIWEIGHT).fit(MIXED);
        assertEquals(gaussian.bandwidth("a2"), compact.selection().bandwidth("a2"));
        assertEquals(0.6, compact.given(55, 2).mean() - compact.given(55, 0).mean(), 0.15);
    }

    @Test
    void poolsLevelsThatDoNotDifferAndBinsThoseThatDo() {
        int n = 2100;
        double[] noise = Data.normal(n, 1);
        Sample sample = Sample.builder().levels("useful", cycle(n, 7)).levels("useless", cycle(n, 5))
            .build("y", Data.indexed(n, i -> 3 * (i % 7 % 3) + noise[i]));
        Selection chosen = ConditionalDensity.kernel().fit(Rows.of(sample).filter(i -> i < 400)).selection();
        ConditionalDensity density = ConditionalDensity.kernel().withA(chosen.bandwidth("a1"), 1).withB(0.4);
        ConditionalFit fit = density.fit(sample);
        assertEquals(1, chosen.bandwidth("a2"));
        assertEquals(6, fit.given(2, 0).mean(), 0.2);
        assertEquals(density.withSummation(Summation.EXACT).fit(sample).given(2, 0).density(6),
            fit.given(2, 0).density(6), 1e-3);
    }

    @Test
    void matchesNewRowsByTheNamesOfColumnsAndLevels() {
        ConditionalFit fit = EXACT.withA(4, 0.05).withB(0.3).fit(MIXED);
        Sample test = Sample.builder().levels("g", List.of("g2", "a")).numbers("w", new double[] {60, 80})
            .build("y", new double[] {5, 2});
        assertArrayEquals(new double[] {fit.given(60, 2).logDensity(5), fit.given(80, -1).logDensity(2)},
            fit.score(test).logDensities(), 1e-12);
        assertEquals(fit.given(60, 2).mean(), fit.predictor().predict(test).get(0).mean(), 1e-12);
        assertEquals(fit.given(80, -1).mean(), fit.givenRows(test).means()[1], 1e-12);
    }

    @Test
    void refusesWhatHasNoMeaningForLevels() {
        for (String selector : List.of("normal", "uniform", "bootstrap", "combination")) {
            assertRefused("has levels", () -> EXACT.withSelector(ConditionalSelector.named(selector)).fit(BAND));
        }
        assertRefused("at most 1", () -> EXACT.withA(2).fit(BAND));
        assertRefused("has levels", () -> EXACT.withBandwidths(0.1, 0.3).fit(BAND).modalCurves());
    }

    private static void assertRefused(String why, Executable work) {
        String message = assertThrows(IllegalArgumentException.class, work).getMessage();
        assertTrue(message.contains(why), message);
    }

    private static List<String> cycle(int count, int levels) {
        return IntStream.range(0, count).mapToObj(i -> "g" + i % levels).toList();
    }
}
