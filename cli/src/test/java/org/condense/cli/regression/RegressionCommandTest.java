package org.condense.cli.regression;

import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionCommandTest {
    private static final Path MCYCLE = Data.file("mcycle");

    // The values of this class are those of the library's reference table.
    @ParameterizedTest
    @CsvSource({"--selector DPI, 1.628540503", "--selector rsw-rot, 1.29337225", "--selector T, 1.639561281",
        "--selector aic --form pointwise, 1.272772022", "--variance heteroscedastic, 1.560239548",
        "--derivative 1 --selector mse, 2.027738175", "--selector rot --max-blocks 1, 3.477059048",
        "--kernel epanechnikov, 3.61334415"})
    void optionsReachTheSelector(String options, double bandwidth) {
        assertRelative(bandwidth, json("--exact " + options).get("bandwidth").getAsDouble(), 1e-3);
    }

    @Test
    void pointsCarryTheirUncertainty() {
        JsonObject plain = point(json("--bandwidth 2 --at 20"));
        assertRelative(-100.2296162, plain.get("estimate").getAsDouble(), 1e-7);
        assertRelative(4.955051549, plain.get("se").getAsDouble(), 1e-7);
        JsonObject corrected = point(json("--bandwidth 2 --at 20 --interval corrected --pilot-bandwidth 4"));
        assertRelative(-100.2296162 - 8.532758857,
            (corrected.get("low").getAsDouble() + corrected.get("high").getAsDouble()) / 2, 1e-7);
        assertRelative(5.454683378, corrected.get("se").getAsDouble(), 1e-7);
    }

    @Test
    void onlyTheDefaultAllowsForASeries() {
        double[] y = Data.autoregression(730, 0.8, 1);
        String table = IntStream.range(0, y.length).mapToObj(i -> i + "," + y[i] + "\n")
            .collect(Collectors.joining("", "x,y\n", ""));
        JsonObject usual = Run.withInput(table, "regression", "-", "--format", "json").json();
        JsonObject named = Run.withInput(table, "regression", "-", "--format", "json", "--selector", "dpi").json();
        assertTrue(usual.get("degrees_of_freedom").getAsDouble() < 10);
        assertTrue(named.get("degrees_of_freedom").getAsDouble() > 20);
        assertTrue(named.get("notes").toString().contains("autocorrelation"));
    }

    @Test
    void aComparisonOnACircleLeavesOutVariableBandwidths() {
        String selectors = Run.of("compare", "regression", MCYCLE, "--period", "times=60", "--format", "json").json()
            .get("selectors").toString();
        assertTrue(selectors.contains("aicc") && !selectors.contains("var_rsc"));
    }

    @Test
    void rowsCountEquallyUnlessWeightsAreNamed() {
        // Every y is positive, so it could pass for weights; the mean would then be 163/21.
        JsonObject result = Run.withInput("x,y\n1,1\n2,2\n3,12\n4,2\n5,1\n6,3\n", "regression", "-", "--degree", 0,
            "--bandwidth", 1e4, "--at", 3, "--format", "json").json();
        assertRelative(21.0 / 6, point(result).get("estimate").getAsDouble(), 1e-6);
    }

    @Test
    void aVariableBandwidthCanBePassedBack() {
        JsonObject chosen = json("--selector var_mse --at 20");
        assertRelative(1.274783154, point(chosen).get("bandwidth").getAsDouble(), 0.02);
        String bandwidths = chosen.getAsJsonArray("local_bandwidths").asList().stream()
            .map(local -> local.getAsJsonObject().get("bandwidth").getAsString()).collect(Collectors.joining(","));
        assertEquals(point(chosen), point(json("--at 20 --bandwidth " + bandwidths)));
    }

    @Test
    void predictionsKeepEveryRow() {
        Run run = Run.withInput("id,times\na,20\nb,NA\nc,900\n", "regression", MCYCLE, "--bandwidth", 2,
            "--predict", "-", "--format", "csv").succeeds();
        assertTrue(run.err().contains("rows to predict lie outside the data"), run.err());
        List<String> lines = run.out().lines().toList();
        assertEquals(4, lines.size());
        assertTrue(lines.get(1).startsWith("a,20,-100.2296"), lines::toString);
        assertTrue(lines.get(3).contains("extrapolation"), lines::toString);
    }

    @ParameterizedTest
    @CsvSource({"--bandwidth 0, positive", "--bandwidth 2 --selector cv, no effect", "--form pointwise, no effect",
        "--level 95, 0.95", "--degree 1 --derivative 2, at most the degree", "--selector sj, var_dpi",
        "--pilot-bandwidth 3, no effect", "--selector gkk --degree 2, degree 1", "--max-blocks 0, from 1",
        "--interval none --selector cv --variance heteroscedastic, --variance has no effect"})
    void wrongUsageIsRefused(String options, String words) {
        run(options).fails(2, words);
    }

    @Test
    void tooFewValuesAreUnusableData() {
        Run.withInput("dose,y\n1,2\n2,5\n3,4\n3,6\n", "regression", "-").fails(1, "dose", "at least 4");
    }

    @Test
    void compareRunsEverySelectorThatSuits() {
        var rows = Run.of("compare", "regression", MCYCLE, "--format", "json").json().getAsJsonArray("selectors");
        assertEquals(20, rows.size());
        assertRelative(1.628540503, rows.get(0).getAsJsonObject().get("bandwidth").getAsDouble(), 1e-5);
        assertEquals(10, Run.of("compare", "regression", MCYCLE, "--derivative", 1, "--format", "json").json()
            .getAsJsonArray("selectors").size());
    }

    @Test
    void compareTakesAListOfSelectors() {
        var rows = Run.of("compare", "regression", MCYCLE, "--selector", "cv,DPI", "--format", "json").json()
            .getAsJsonArray("selectors");
        assertEquals(2, rows.size());
        assertRelative(1.628540503, rows.get(1).getAsJsonObject().get("bandwidth").getAsDouble(), 1e-5);
        Run.of("compare", "regression", MCYCLE, "--selector", "cv", "--depth", 2).fails(2, "--depth has no effect");
        Run.of("compare", "regression", MCYCLE, "--selector", "gkk", "--degree", 2).fails(2, "degree 1");
    }

    private static Run run(String options) {
        return Run.of(Stream.concat(Stream.of("regression", MCYCLE), Stream.of(options.split(" "))).toArray());
    }

    private static JsonObject json(String options) {
        return run(options + " --format json").json();
    }

    private static JsonObject point(JsonObject result) {
        return result.getAsJsonArray("points").get(0).getAsJsonObject();
    }
}
