package org.condense.cli.univariate;

import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DensityCommandTest {
    private static final Path ERUPTIONS = Data.file("faithful107");

    @Test
    void defaultsToSheatherJones() {
        JsonObject out = density("--format json").json();
        assertEquals("sj", out.get("selector").getAsString());
        assertRelative(0.1810715, out.get("bandwidth").getAsDouble(), 1e-3); // R: bw.SJ(x, nb = 1e6)
        assertEquals(2, out.getAsJsonArray("modes").size());
        assertEquals(2, out.getAsJsonArray("hdr").get(0).getAsJsonObject().getAsJsonArray("intervals").size());
    }

    @Test
    void pointsHoldTheRawEstimateAndTheMassIsReported() {
        JsonObject out = density("--estimator LOG-linear --bandwidth 0.37 --at 2 --format json").json();
        assertRelative(0.2427715, first(out, "points").get("density").getAsDouble(), 1e-5); // R locfit
        assertEquals(0.859, out.get("mass").getAsDouble(), 5e-4);
    }

    @Test
    void theModeTestGoesOnUntilItDoesNotReject() {
        JsonObject out = density("--mode-test --resamples 199 --format json").json();
        JsonArray tests = out.getAsJsonArray("mode_tests");
        assertEquals(2, tests.size());
        assertTrue(out.getAsJsonObject("mode_test").get("p_value").getAsDouble() <= 0.01);
        assertFalse(tests.get(1).getAsJsonObject().get("rejected").getAsBoolean());
        assertTrue(density("--mode-test --modes 2 --resamples 99 --whole-line").succeeds().out()
            .contains("At most 2 modes: not rejected"));
    }

    @Test
    void csvHoldsTheSummariesThatWereAskedFor() {
        List<String> lines = density("--quantiles 0.25 --mode-test --resamples 19 --format csv").succeeds().out()
            .lines().toList();
        assertEquals(2, lines.size());
        assertTrue(lines.get(0).contains("q0.25") && lines.get(0).contains("p_at_most_1"), lines::toString);
        density("--quantiles 0.25 --at 2 --format csv").fails(2, "--quantiles has no effect in a CSV");
    }

    @Test
    void drawsFollowTheSeed() {
        String draws = density("--sample 5 --seed 3 --format csv").succeeds().out();
        assertEquals(6, draws.lines().count());
        assertEquals(draws, density("--sample 5 --seed 3 --format csv --threads 1").out());
        assertNotEquals(draws, density("--sample 5 --seed 4 --format csv").out());
    }

    @Test
    void predictKeepsARowForEachRow(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("new.csv"), "id,duration\na,2\nb,NA\nc,40\n");
        List<String> lines = Run.of("density", ERUPTIONS, "--predict", file, "--format", "csv").succeeds().out()
            .lines().toList();
        assertEquals(4, lines.size());
        assertTrue(lines.get(3).endsWith("extrapolation"), lines::toString);
    }

    @Test
    void missingCellsAreDroppedAndCounted() {
        JsonObject out = Run.withInput("v\n1\nNA\n2.5\n3\nNaN\n7\n4\n4.5\n", "density", "-", "--format", "json").json();
        assertEquals(6, out.get("n").getAsInt());
        assertEquals(2, out.get("dropped").getAsInt());
    }

    @Test
    void unusableDataEndWithStatusOne() {
        Run.withInput("v\n3\n3\n3\n", "density", "-").fails(1, "column v is constant");
        Run.withInput("v\n1\n2\nInf\n4\n", "density", "-").fails(1, "line 4", "Inf");
        Run.withInput("v\n1\n-2\n3\n", "density", "-", "--lower", 0).fails(1, "line 3", "below the lower bound 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"--bandwidth 0|--bandwidth must be positive", "--selector best|sj_iqr",
        "--bandwidth 1 --selector sj|--selector has no effect", "--pilot-bandwidth 1|log_quadratic_pilot",
        "--modes 2|without --mode-test", "--mode-test --level 5|write 0.05", "--hdr 50|write 0.5",
        "--lower 9 --upper 1|below the upper bound", "--search 1|--search", "--search 2:1|above the lower"})
    void wrongUsageEndsWithStatusTwo(String options, String message) {
        density(options).fails(2, message);
    }

    @Test
    void compareSaysWhenSelectorsDisagree() {
        JsonObject out = Run.of("compare", "density", ERUPTIONS, "--format", "json").json();
        assertEquals(15, out.getAsJsonArray("selectors").size());
        assertEquals(2, first(out, "selectors").get("modes").getAsInt());
        assertTrue(out.get("notes").toString().contains("disagree on the number of modes"));
        assertTrue(Run.of("compare", "density", ERUPTIONS, "--selector", "sj,GKK").succeeds().out()
            .contains("agree on 2 modes"));
    }

    private static Run density(String options) {
        return Run.of(Stream.concat(Stream.of("density", ERUPTIONS), Stream.of(options.split(" "))).toArray());
    }

    private static JsonObject first(JsonObject out, String key) {
        return out.getAsJsonArray(key).get(0).getAsJsonObject();
    }
}
