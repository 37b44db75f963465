package org.condense.cli.frame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.cli.table.ColumnScale;
import org.junit.jupiter.api.Test;

class PointsTest {
    private static double[] chosen(IntToDoubleFunction value) {
        return Points.round(Column.of(IntStream.rangeClosed(0, 1000).mapToDouble(value).toArray()), ColumnScale.NUMBER,
            5);
    }

    @Test
    void anEvenColumnGetsEvenlySpacedValues() {
        assertArrayEquals(new double[] {0, 200, 400, 600, 800, 1000}, chosen(i -> i));
    }

    @Test
    void aPeriodicColumnGetsValuesWithinOnePeriod() {
        Column hours = Column.of(IntStream.range(0, 1000).asDoubleStream().toArray()).withDomain(new Domain.Circle(25));
        assertArrayEquals(new double[] {0, 5, 10, 15, 20}, Points.round(hours, ColumnScale.NUMBER, 5));
    }

    @Test
    void aFewLevelsAreTakenAsTheyAre() {
        assertArrayEquals(new double[] {1, 10, 100, 1000}, chosen(i -> Math.pow(10, i % 4)));
    }

    @Test
    void aLongTailDoesNotDrawTheValuesAwayFromTheRows() {
        // The quantiles at 10%, 30%, ... 90% are 1.11, 1.43, 2, 3.32 and 9.91.
        assertArrayEquals(new double[] {1.1, 1.4, 2, 3.5, 10}, chosen(i -> 1001.0 / (i + 1)));
    }
}
