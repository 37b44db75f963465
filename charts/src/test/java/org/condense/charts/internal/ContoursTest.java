package org.condense.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
    private static final double[] GRID = AxisScale.linear("", -2, 2).grid(81);

    @Test
    void aRingHasAnOutlineAndAHoleAtTheRightRadii() {
        Polyline ring = Contours.above(GRID, GRID, field((x, y) -> -Math.abs(Math.hypot(x, y) - 1)), -0.3);
        double[] x = ring.x();
        double[] y = ring.y();
        assertEquals(2, Arrays.stream(y).filter(Double::isNaN).count());
        IntStream.range(0, x.length).filter(k -> !Double.isNaN(y[k]))
            .forEach(k -> assertEquals(0.3, Math.abs(Math.hypot(x[k], y[k]) - 1), 1e-3));
        assertEquals(Math.PI * (1.3 * 1.3 - 0.7 * 0.7), area(ring), 0.03);
    }

    @Test
    void aRegionThatMeetsTheEdgeClosesAlongIt() {
        assertEquals(1.49 * 4, area(Contours.above(GRID, GRID, field((x, y) -> x), 0.51)), 1e-9);
        assertEquals(16, area(Contours.above(GRID, GRID, field((x, y) -> x), Double.NEGATIVE_INFINITY)), 1e-9);
        assertTrue(Contours.above(GRID, GRID, field((x, y) -> x), 3).isEmpty());
    }

    private static double[][] field(DoubleBinaryOperator f) {
        return Arrays.stream(GRID).mapToObj(x -> Arrays.stream(GRID).map(y -> f.applyAsDouble(x, y)).toArray())
            .toArray(double[][]::new);
    }

    /** By the shoelace formula; a hole runs the other way round. */
    private static double area(Polyline outline) {
        double[] x = outline.x();
        double[] y = outline.y();
        double twice = 0;
        int start = 0;
        for (int k = 0; k < x.length; k++) {
            if (Double.isNaN(y[k])) {
                start = k + 1;
            } else {
                int next = Double.isNaN(y[k + 1]) ? start : k + 1;
                twice += x[k] * y[next] - x[next] * y[k];
            }
        }
        return Math.abs(twice / 2);
    }
}
