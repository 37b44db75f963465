package org.condense.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TicksTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', value = {"0; 1; LINEAR; 0.0|0.2|0.4|0.6|0.8|1.0", "43; 108; LINEAR; 50|60|70|80|90|100",
        "-134; 75; LINEAR; −100|−50|0|50", "1990; 2021; LINEAR; 1990|2000|2010|2020",
        "0; 19000; LINEAR; 0|5,000|10,000|15,000", "0; 4.1e-9; LINEAR; 0|1e−9|2e−9|3e−9|4e−9",
        "-1e12; 2e12; LINEAR; −1e12|0|1e12|2e12", "0; 2.5; WHOLE; 0|1|2",
        "1700000043; 1700000062; LINEAR; 1,700,000,045|1,700,000,050|1,700,000,055|1,700,000,060",
        "0.04; 3; LOG; 0.05|0.1|0.2|0.5|1|2", "1e-12; 1; LOG; 1e−12|1e−9|1e−6|1e−3|1e0",
        "17532; 17896; DAYS; Jan 2018|Mar|May|Jul|Sep|Nov", "0; 7305; DAYS; 1970|1975|1980|1985|1990",
        "1699995600; 1700013600; SECONDS; 14 Nov 21:00|22:00|23:00|15 Nov|01:00|02:00"})
    void areRoundAtAnyMagnitude(double low, double high, AxisScale.Type type, String labels) {
        assertEquals(labels, Ticks.of(new AxisScale("", low, high, type), 6).stream().map(Ticks.Tick::label)
            .collect(Collectors.joining("|")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void lieOnTheAxisAndDiffer(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int run = 0; run < 300; run++) {
            double span = Math.pow(10, random.nextDouble(-100, 100));
            double low = span * random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(10));
            AxisScale scale = AxisScale.linear("", low, low + span);
            List<Ticks.Tick> ticks = Ticks.of(scale, 6);
            assertTrue(ticks.size() >= 2 && ticks.size() <= 6, scale + " " + ticks);
            assertTrue(ticks.stream().allMatch(tick -> scale.contains(tick.value())), scale + " " + ticks);
            assertEquals(ticks.size(), ticks.stream().map(Ticks.Tick::label).distinct().count());
        }
    }
}
