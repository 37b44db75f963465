package org.condense.bandwidth.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.condense.bandwidth.WeightKind;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100, 20_000})
    void quantilesAndOrderMatchTheLibraries(int size) {
        double[] values = Data.map(Data.normal(size, size), z -> Math.rint(100 * Math.exp(4 * z)));
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (double p : new double[] {0.001, 0.25, 0.5, 0.9, 1}) {
            double expected = percentile.evaluate(values, 100 * p);
            assertEquals(expected, Column.of(values).quantile(p), 1e-9 * expected);
        }
        assertArrayEquals(Arrays.stream(values).sorted().toArray(), Ordering.pick(values, Ordering.of(values)));
    }

    @Test
    void countsActAsRepeatedRows() {
        double[] values = Data.normal(40, 1);
        double[] counts = Data.map(Data.uniform(40, 2), u -> Math.ceil(5 * u));
        Column weighted = Column.of("x", values, Weights.of(counts, WeightKind.COUNTS));
        Column repeated = Column.of(IntStream.range(0, 40).boxed()
            .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) counts[i])).toArray());
        assertEquals(repeated.sd(), weighted.sd(), 1e-14);
        assertEquals(repeated.quantile(0.37), weighted.quantile(0.37), 1e-14);
    }

    @Test
    void farOutliersAreThoseCutOffByAGap() {
        double[] normal = Data.normal(95, 3);
        Bulk bulk = Bulk.of(Column.of(Data.append(normal, 10, 100, 1e3, 1e4, 1e5)));
        assertEquals(5, bulk.outliers());
        assertEquals(Column.of(normal).max(), bulk.high());
        assertEquals(0, Bulk.of(Column.of(Data.map(Data.normal(5000, 4), Math::exp))).outliers());
        double[] cluster = Data.map(Data.normal(400, 5), z -> z + 100);
        assertEquals(0, Bulk.of(Column.of(Data.append(Data.normal(5000, 6), cluster))).outliers());
    }

    @Test
    void besideFarOutliersHalfTheGapIsEnough() {
        double[] even = Data.map(Data.uniform(95, 3), u -> 8 * u - 4);
        assertEquals(0, Bulk.of(Column.of(Data.append(even, 10))).outliers());
        assertEquals(5, Bulk.of(Column.of(Data.append(even, 10, 100, 1e3, 1e4, 1e5))).outliers());
    }
}
