package org.condense.bandwidth;

import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SampleTest {
    private final double[] three = {1, 2, 3};

    @Test
    void copiesArraysInAndOut() {
        Sample sample = Sample.of(three, three);
        three[0] = 9;
        sample.y()[1] = 9;
        assertArrayEquals(new double[] {1, 2, 3}, sample.x());
        assertArrayEquals(new double[] {1, 2, 3}, sample.y());
    }

    @Test
    void rowsBecomeColumns() {
        double[][] rows = {{1, 10}, {2, 20}, {3, 30}};
        Sample sample = Sample.ofRows(rows, three);
        rows[0][1] = 9;
        three[0] = 9;
        assertArrayEquals(new double[] {10, 20, 30}, sample.x(1));
        assertArrayEquals(new double[] {1, 2, 3}, sample.y());
        assertEquals(List.of("x1", "x2", "y"), sample.names());
        assertRefused(() -> Sample.ofRows(new double[0][], new double[0]), "number of rows", "at least 1");
        assertRefused(() -> Sample.ofRows(new double[3][0], three), "number of columns x", "at least 1");
        assertRefused(() -> Sample.ofRows(new double[][] {{1, 2}, {3}, {4, 5}}, three), "row 2", "first, 2", "1");
        assertRefused(() -> Sample.ofRows(new double[2][3], three), "y must have the length of x1, 2");
    }

    @Test
    void namedColumnsKeepTheirNamesAndTheOrderAskedFor() {
        Map<String, double[]> table = Map.of("dose", three, "age", new double[] {7, 8, 9}, "yield", new double[3],
            "short", new double[2], "holes", new double[] {1, Double.NaN, 3});
        Sample sample = Sample.ofColumns(table, "yield", "dose", "age");
        three[0] = 9;
        assertEquals(List.of("dose", "age", "yield"), sample.names());
        assertArrayEquals(new double[] {1, 2, 3}, sample.x(0));
        assertArrayEquals(new double[3], sample.y());
        assertRefused(() -> Sample.ofColumns(table, "yield", "Dose"), "'Dose'", "dose", "age");
        assertRefused(() -> Sample.ofColumns(table, "yield"), "number of columns x");
        assertRefused(() -> Sample.ofColumns(table, "short", "age"), "short must have the length of age, 3");
        assertRefused(() -> Sample.ofColumns(table, "yield", "holes"), "row 2", "holes", "NaN");
    }

    @Test
    void printsItsShape() {
        assertEquals("Sample[rows=3, x=[x]]", Sample.of(three).toString());
        assertEquals("Sample[rows=3, x=[dose], y=yield, weights=counts]",
            Sample.of(three, three).withNames("dose", "yield").withWeights(three, WeightKind.COUNTS).toString());
    }

    @Test
    void refusalsNameTheArgumentAndItsValue() {
        assertRefused(() -> Sample.of(three, new double[2]), "y", "3", "2");
        assertRefused(() -> Sample.of(new double[0]), "no values");
        assertRefused(() -> Sample.of(three, new double[] {1, Double.NaN, 3}), "row 2", "y", "NaN");
        Sample sample = Sample.of(three);
        assertRefused(() -> sample.withWeights(new double[] {1, 1, -1}, WeightKind.SAMPLING), "row 3", "-1");
        assertRefused(() -> sample.withWeights(new double[] {1, 1.5, 1}, WeightKind.COUNTS), "row 2", "1.5");
        assertRefused(() -> sample.withWeights(new double[3], WeightKind.COUNTS), "all weights are 0");
        assertRefused(sample::y, "no y");
    }
}
