package org.condense.bandwidth.internal;

import static org.condense.fixtures.Checks.assertRefused;
import static org.condense.fixtures.Checks.assertRelative;
import static org.condense.fixtures.Data.autoregression;
import static org.condense.fixtures.Data.indexed;
import static org.condense.fixtures.Data.normal;
import static org.condense.fixtures.Data.shuffled;
import static org.condense.fixtures.Data.uniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Dependence.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DependenceTest {
    @ParameterizedTest
    @ValueSource(ints = {4000, 100_000})
    void measuresAnAutoregressionAlongXOrInTheOrderOfTheRows(int n) {
        double[] y = autoregression(n, 0.8, 1);
        Dependence alongX = about(shuffled(indexed(n, i -> i), 2), shuffled(y, 2));
        assertEquals(Kind.SERIES_ALONG_X, alongX.kind());
        assertEquals(0.8, alongX.correlation(), 0.03);
        assertRelative(1.8 / 0.2, alongX.autocorrelationTime(), 0.15);
        assertRelative(n / 9.0, alongX.effectiveSize(), 0.15);
        assertEquals(alongX.blockCount(), Arrays.stream(alongX.blocks()).distinct().count());
        assertEquals(Kind.SERIES_IN_ROW_ORDER, about(uniform(n, 3), y).kind());
        assertEquals(alongX.designEffect(), aboutMean(Rows.of(Sample.of(y))).designEffect(), 1e-9);
        assertRelative(alongX.designEffect(),
            alongX.designEffect(IntStream.range(0, n).toArray(), indexed(n, i -> 1)), 0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 4000})
    void findsClustersWithOrWithoutTheirNames(int people) {
        int n = 15 * people;
        double[] place = uniform(people, 1);
        double[] level = normal(people, 2);
        double[] noise = normal(n, 3);
        double[] x = indexed(n, i -> place[i % people]);
        double[] y = indexed(n, i -> level[i % people] + noise[i]);
        Dependence unnamed = about(x, y);
        assertEquals(Kind.EQUAL_X, unnamed.kind());
        assertEquals(0.5, unnamed.correlation(), 0.05);
        assertRelative(1 + 14 * 0.5, unnamed.designEffect(), 0.1);
        assertTrue(unnamed.note("It was allowed for").orElseThrow().message().contains("--cluster"));
        Rows rows = Rows.of(Sample.of(x, y));
        Dependence named = Dependence.of(rows.inClusters(IntStream.range(0, n).map(i -> 2 * (i % people)).toArray()),
            i -> y[i], 1);
        assertEquals(people, named.blockCount());
        assertEquals(unnamed.designEffect(), named.designEffect(), 1e-9);
        assertRefused(() -> aboutMean(rows.inClusters(IntStream.range(0, n).map(i -> i % 3).toArray())),
            "at least 5 clusters", "are 3");
    }

    @Test
    void aSmoothCurveLeftInTheResidualsIsNeitherASeriesNorClusters() {
        for (int seed = 0; seed < 10; seed++) {
            double[] noise = normal(1000, seed);
            double[] uneven = uniform(1000, seed + 100);
            Arrays.sort(uneven);
            for (double[] x : new double[][] {indexed(1000, i -> i / 1000.0), indexed(1000, i -> i % 60 / 60.0),
                indexed(1000, i -> i % 6 / 6.0), uneven, autoregression(1000, 0.99, seed + 200)}) {
                for (double sd : new double[] {0, 0.02, 1}) {
                    assertFalse(about(x, indexed(1000, i -> Math.sin(20 * x[i]) + sd * noise[i])).found());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 20, 400, 1200})
    void aSortedFileIsNoSeries(int groupSize) {
        double[] y = normal(1200, groupSize);
        for (int from = 0; from < y.length; from += groupSize) {
            Arrays.sort(y, from, from + groupSize);
        }
        assertFalse(aboutMean(Rows.of(Sample.of(y))).found());
        assertFalse(about(uniform(1200, 1), indexed(1200, i -> -y[i])).found());
        double[] noise = normal(1200, 2);
        assertFalse(aboutMean(Rows.of(Sample.of(indexed(1200, i -> noise[i] + i / 300)))).found());
    }

    @Test
    void independentRowsAreRarelyMistakenAndCostFewResiduals() {
        assertTrue(IntStream.range(0, 2000).filter(seed -> about(uniform(100, -seed - 1), normal(100, seed)).found())
            .count() <= 6);
        double[] y = normal(500_000, 1);
        AtomicInteger asked = new AtomicInteger();
        assertFalse(Dependence.of(Rows.of(Sample.of(uniform(y.length, 2), y)), i -> {
            asked.incrementAndGet();
            return y[i];
        }, 1).found());
        assertTrue(asked.get() < y.length / 10);
    }

    private static Dependence about(double[] x, double[] residuals) {
        return Dependence.of(Rows.of(Sample.of(x, residuals)), i -> residuals[i], 1);
    }

    private static Dependence aboutMean(Rows rows) {
        Column x = rows.predictor();
        double mean = x.mean();
        return Dependence.of(rows, i -> x.values()[i] - mean, 1);
    }
}
