package org.condense.bandwidth;

import static org.condense.fixtures.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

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
