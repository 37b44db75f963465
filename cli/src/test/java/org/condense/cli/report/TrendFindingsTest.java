package org.condense.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.charts.internal.FitAlongX;
import org.condense.charts.internal.Notation;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

class TrendFindingsTest {
    @Test
    void tellsEveryLargeTurnOfTheMedian() {
        String centre = centreOfWave(48);
        assertEquals(List.of("rises 12", "falls 36", "rises 60", "falls 84", "rises 95"),
            Pattern.compile("(rises|falls) to \\S+ at (\\d+)").matcher(centre).results()
                .map(leg -> leg.group(1) + " " + leg.group(2)).toList(), centre);
    }

    @Test
    void sumsUpTooManyTurns() {
        String centre = centreOfWave(20);
        assertTrue(centre.contains("rises and falls several times: it is lowest (−0.9"), centre);
    }

    private static String centreOfWave(double period) {
        double[] x = IntStream.rangeClosed(0, 1000).mapToDouble(i -> i / 10.0).toArray();
        FitAlongX alongX = FitAlongX.of(ConditionalDensity.kernel().withBandwidths(1, 0.1)
            .fit(x, Data.map(x, at -> Math.sin(2 * Math.PI * at / period))), Notation.NUMBERS, Execution.DEFAULT);
        return new TrendFindings(alongX, new Slider(alongX, 100)).centre();
    }
}
