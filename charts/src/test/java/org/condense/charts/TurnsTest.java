package org.condense.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Optional;
import org.condense.bandwidth.internal.Turn;
import org.condense.charts.internal.Turns;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void aCurveThatPassesNorthLeavesAtTheTopAndComesBackAtTheBottom() {
        Turns turns = new Turns(Optional.of(new Turn(0, 360)));
        double[] y = turns.line(new double[] {0, 1}, turns.continuous(new double[] {350, 10})).y();
        assertArrayEquals(new double[] {350, 370, -10, 10}, Arrays.stream(y).filter(Double::isFinite).toArray());
    }
}
