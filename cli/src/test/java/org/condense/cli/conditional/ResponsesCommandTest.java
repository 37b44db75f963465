package org.condense.cli.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Normal;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

/** Zeros, counts, limits and angles on the command line. At a humidity of 90, 87% of readings have rain. */
class ResponsesCommandTest {
    private static final Path WEATHER = Data.file("weather");

    private static Run given(String y, Object... more) {
        return Run.of(Stream.concat(Stream.of("conditional", WEATHER, "--x=humidity", "--y=" + y), Stream.of(more))
            .toArray());
    }

    private static JsonObject first(JsonObject json, String key) {
        return json.getAsJsonArray(key).get(0).getAsJsonObject();
    }

    @Test
    void zerosAreListedScoredAndPredicted() {
        Run run = given("rain", "--at=90", "--y-at=0", "--test=" + WEATHER, "--predict=" + WEATHER, "--format=json");
        JsonObject json = run.json();
        JsonObject slice = first(json, "slices");
        assertEquals(0, first(slice, "point_masses").get("y").getAsDouble());
        assertEquals(0.13, first(slice, "point_masses").get("probability").getAsDouble(), 0.07);
        assertEquals(0.87, slice.getAsJsonArray("exceedance").get(0).getAsDouble(), 0.07);
        assertTrue(json.getAsJsonObject("score").get("crps").getAsDouble() > 0);
        assertEquals(1, first(json, "predictions").getAsJsonArray("point_masses").size());
        assertTrue(run.err().contains("point mass at 0") && !run.err().contains("little about rain,"), run.err());
    }

    @Test
    void theOptionsOverruleTheGuess() {
        assertEquals("[]", first(given("rain", "--response=continuous", "--format=json").json(), "slices")
            .get("point_masses").toString());
        assertEquals(1, first(given("rain", "--a=5", "--b=1", "--point-mass=0", "--format=json").json(), "slices")
            .getAsJsonArray("point_masses").size());
        given("rain", "--point-mass=-3").fails(1, "no row has rain = -3");
        given("hour", "--response=discrete").fails(1, "hour cannot be discrete");
        given("rain", "--response=lumpy").fails(2, "auto", "continuous", "discrete");
    }

    @Test
    void theDefaultGridOfCountsHoldsAllTheirProbability() {
        JsonObject json = given("showers", "--at=50", "--format=json").json();
        assertEquals(-0.5, json.getAsJsonArray("y").get(0).getAsDouble());
        assertEquals(0, first(first(json, "slices"), "modes").get("y").getAsDouble());
    }

    @Test
    void aLimitOfDetectionMakesTheMeanABound() {
        Run run = given("nitrate", "--at=40", "--y-at=0.5", "--format=json");
        assertEquals(Normal.cdf((-0.5 - Math.log(0.5)) / 0.5),
            first(run.json(), "slices").getAsJsonArray("exceedance").get(0).getAsDouble(), 0.1);
        assertTrue(run.err().contains("only upper bounds"), run.err());
    }

    @Test
    void aRegionAcrossNorthEndsBelowItsStart() {
        JsonArray arc = first(first(Run.of("conditional", WEATHER, "--x=hour", "--y=direction", "--period=hour=24",
            "--period=direction=360", "--at=0", "--format=json").json(), "slices"), "hdr").getAsJsonArray("intervals");
        assertEquals(1, arc.size());
        assertEquals(327, arc.get(0).getAsJsonArray().get(0).getAsDouble(), 10);
        assertEquals(33, arc.get(0).getAsJsonArray().get(1).getAsDouble(), 10);
    }

    @Test
    void trueAndFalseAreOneAndZero() {
        String table = IntStream.range(0, 40).mapToObj(i -> i + "," + (i % 4 == 0 ? "TRUE" : "false") + "\n")
            .collect(Collectors.joining("", "x,y\n", ""));
        Run run = Run.withInput(table, "conditional", "-", "--x=x", "--y=y", "--at=20", "--format=json");
        assertEquals(0.25, first(run.json(), "slices").get("mean").getAsDouble(), 0.03);
        assertTrue(run.err().contains("count as 1"), run.err());
        Run.withInput("x,y\n1,2\n2,5\n3,yes\n", "conditional", "-", "--x=x", "--y=y").fails(1, "'yes'");
    }

    @Test
    void oneVariableGetsTheSame() {
        JsonObject json = Run.of("density", WEATHER, "--x=rain", "--at=0", "--format=json").json();
        assertEquals(279 / 400.0, first(json, "point_masses").get("probability").getAsDouble());
        assertEquals(279 / 400.0, first(json, "points").get("probability").getAsDouble());
    }
}
