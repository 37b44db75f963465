package org.condense.bandwidth.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.WeightKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyWeightsTest {
    private static final int SEEDS = 20;

    @ParameterizedTest
    @CsvSource({"60, 0.001, 200, 3000", "400, 0.001, 200, 3000", "400, 0.001, 3, 12", "400, 0.001, 500, 500",
        "400, 0.1, 200, 3000", "400, 1, 200, 3000", "5000, 0.01, 20, 300", "5000, 1, 20, 300"})
    void recognisesASurveyHoweverItIsRounded(int n, double step, int least, int most) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            double[] y = DoubleStream.generate(() -> step * Math.rint(10 * random.nextGaussian() / step)).limit(n)
                .toArray();
            double[] weights = random.ints(n, least, most + 1).asDoubleStream().toArray();
            assertTrue(resemble(Sample.of(y), weights), "seed " + seed);
        }
    }

    @Test
    void recognisesASurveyWithAYesOrNoResponse() {
        Random random = new Random(1);
        double[] y = random.ints(1000, 0, 2).asDoubleStream().toArray();
        double[] weights = random.ints(1000, 200, 3000).asDoubleStream().toArray();
        assertTrue(resemble(Sample.of(random.doubles(1000).toArray(), y), weights));
        assertTrue(resemble(Sample.of(random.ints(1000, 18, 80).asDoubleStream().toArray(), y), weights));
    }

    @ParameterizedTest
    @CsvSource({"500, 0.01", "2000, 0.1", "5000, 0.1", "5000, 5", "20000, 0.01", "20000, 1"})
    void leavesFrequencyTablesAsCounts(int n, double step) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            DoubleSupplier rounded = () -> step * Math.rint(10 * random.nextGaussian() / step);
            assertCounts(n, () -> 0, rounded);
            assertCounts(n, () -> 0, () -> Math.exp(rounded.getAsDouble() / 10));
            assertCounts(n, () -> random.nextInt(8), rounded);
        }
    }

    @Test
    void leavesHeapedTablesAndDesignsAsCounts() {
        Random random = new Random(1);
        assertCounts(50_000, () -> 0, () -> random.nextBoolean() ? random.nextInt(80) : 5 * random.nextInt(16));
        double[] doses = random.doubles(50).toArray();
        assertCounts(20_000, () -> doses[random.nextInt(doses.length)], () -> random.nextInt(2));
    }

    /** Tabulates pairs, and tries the table both with x and without. */
    private static void assertCounts(int n, DoubleSupplier x, DoubleSupplier y) {
        Map<List<Double>, Integer> table = new LinkedHashMap<>();
        for (int i = 0; i < n; i++) {
            table.merge(List.of(x.getAsDouble() + 0.0, y.getAsDouble() + 0.0), 1, Integer::sum);
        }
        double[] xs = table.keySet().stream().mapToDouble(row -> row.get(0)).toArray();
        double[] ys = table.keySet().stream().mapToDouble(row -> row.get(1)).toArray();
        double[] counts = table.values().stream().mapToDouble(count -> count).toArray();
        assertFalse(resemble(Sample.of(xs, ys), counts));
        assertFalse(resemble(Sample.of(ys), counts));
    }

    private static boolean resemble(Sample sample, double[] weights) {
        return !SurveyWeights.notes(Rows.of(sample.withWeights(weights, WeightKind.COUNTS))).isEmpty();
    }
}
