package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.WeightKind;
import org.condense.density.Distribution;
import org.condense.density.ModeHypothesis;
import org.condense.density.Recorded;
import org.condense.density.univariate.KernelDensity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small samples of every kind of response, in odd units and with odd weights, give lawful answers or a clear error. */
class RecordedLawsTest {
    private static final List<Recorded.Model> MODELS = List.of(
        (x, r) -> r.nextDouble() < 0.9 ? 0 : r.nextExponential(),
        (x, r) -> Math.max(-1, Math.min(1, 2 * x - 1 + r.nextGaussian())),
        (x, r) -> r.nextDouble() < 0.3 ? 1.5 : r.nextGaussian(),
        (x, r) -> Recorded.poisson(0.2 + 3 * x, r),
        (x, r) -> Math.floor(Math.exp(2 * r.nextGaussian())),
        (x, r) -> Recorded.poisson(1, r) - Recorded.poisson(1, r),
        (x, r) -> r.nextDouble() < x * x / 4 ? 1 : 0,
        (x, r) -> r.nextInt(3) * 10 + (x > 0.5 ? 50 : 0),
        (x, r) -> Math.exp(4 * r.nextGaussian()));

    static IntStream seeds() {
        return IntStream.range(0, 45);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void answersAreLawful(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = new int[] {8, 20, 60, 150}[random.nextInt(4)];
        double unit = new double[] {1, 1, -1, 1e-7, 1e9}[random.nextInt(5)];
        Sample drawn = Recorded.of(size, 1, seed, (x, r) -> unit * MODELS.get(seed % MODELS.size()).draw(x, r));
        if (Arrays.stream(drawn.y()).distinct().count() == 1) {
            assertThrows(UnusableDataException.class, () -> ConditionalDensity.withDefaults().fit(drawn));
            return;
        }
        double[] weights = random.doubles(size, 0.2, 3).map(Math::ceil).toArray();
        int weighting = random.nextInt(4);
        UnaryOperator<Sample> weighted = sample -> weighting > 1 ? sample
            : sample.withWeights(weights, WeightKind.values()[weighting]);
        ConditionalFit fit = ConditionalDensity.withDefaults().withThreads(1).fit(weighted.apply(drawn));
        for (Distribution answer : List.of(fit.given(0.5), fit.given(3),
                KernelDensity.withDefaults().fit(weighted.apply(Sample.of(drawn.y()))).distribution())) {
            assertTrue(Double.isFinite(answer.mean()) && Double.isFinite(answer.variance()));
            for (double p : new double[] {0.05, 0.5, 0.95}) {
                double y = answer.quantile(p);
                assertEquals(p, Math.max(answer.cdf(y) - answer.probability(y), Math.min(answer.cdf(y), p)), 1e-6);
                assertFalse(answer.highestDensityRegion(p).isEmpty());
            }
            assertEquals(1, answer.modeEvidence().stream().mapToDouble(each -> each.mode().mass()).sum(), 1e-9);
        }
        ConditionalScores scores = fit.score(Sample.of(Arrays.copyOf(drawn.x(), 8), Arrays.copyOf(drawn.y(), 8)), 0.9);
        assertTrue(Double.isFinite(scores.meanLogDensity()) && scores.crps() >= 0);
        assertEquals(fit.given(0.5).modes().size() > 1, fit.modeTest(ModeHypothesis.atMost(1), 0.5).rejected());
        ConfidenceBand band = fit.confidenceBand(new double[] {0.5}, Arrays.copyOf(drawn.y(), 3), 0.9, 20, 1);
        assertTrue(IntStream.range(0, 3).allMatch(j -> band.lower()[j] <= band.upper()[j]));
    }
}
