package org.condense.cli.frame;

import static org.condense.cli.frame.EchoCommand.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Domain;
import org.condense.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolesTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final String PAIRS = "u,v,id\n1,10,b\n2,20,a\n3,30,\n4,40,b\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 2, 360, 360", "1, 2, 2pi, 6.283185307179586", "13:45, 02:00, 24, 24", "13:45, 02:00, 24:00, 24",
        "13:45, 02:00, 0:30, 0.5", "2020-01-01, 2020-02-01, 7, 7", "2020-01-01 10:00, 2020-02-01 11:00, 24:00, 1"})
    void givesAPeriodInTheUnitOfItsColumn(String first, String second, String length, double period) {
        JsonObject json = json("u,v\n" + first + ",1\n" + second + ",2\n", "--period", "u=" + length);
        assertDomain(new Domain.Circle(period), json, "x_domain");
        assertDomain(Domain.LINE, json, "y_domain");
    }

    @Test
    void readsAPeriodicResponseOfClockTimes() {
        String table = "u,v\n1,13:45\n2,00:30\n";
        JsonObject json = json(table, "--x=u", "--y=v", "--period=v=24", "--period=1=7");
        assertEquals("[13.75,0.5]", json.get("y").toString());
        assertDomain(new Domain.Circle(24), json, "y_domain");
        assertDomain(new Domain.Circle(7), json, "x_domain");
        run(table, "-", "--x=u", "--y=v").fails(1, "--period v=24");
    }

    @ParameterizedTest
    @CsvSource({"u=0, positive", "u=-3, positive", "u=NaN, positive", "u, COL=LENGTH", "u=, COL=LENGTH", "w=3, 'u, v'",
        "id=3, no effect", "u=24:00, plain numbers"})
    void refusesABadPeriod(String period, String message) {
        run(PAIRS, "-", "--period", period).fails(2, "--period", message);
    }

    @Test
    void numbersClustersByNameAndDropsRowsWithoutOne() throws IOException {
        Path test = Files.writeString(folder.resolve("test.csv"), "u,v\n1,7\n");
        JsonObject json = json(PAIRS, "--cluster=id", "--test", test.toString());
        assertEquals("[1, 0, 1]", json.get("clusters").getAsString());
        assertEquals(1, json.get("dropped").getAsInt());
        assertEquals("[7.0]", json.get("test").toString());
        JsonArray groups = json("g,id,u,v\na,7,1,1\nb,9,2,2\na,8,3,3\nb,8,4,4\n", "--cluster=id", "--group=g")
            .getAsJsonArray("groups");
        assertEquals("[1, 0]", groups.get(1).getAsJsonObject().get("clusters").getAsString());
        run(PAIRS, "-", "--cluster=id", "--group=id").fails(2, "--cluster cannot be id");
    }

    @Test
    void readsLimitsOfDetection() throws IOException {
        Path test = Files.writeString(folder.resolve("test.csv"), "u,v\n1,<0.5\n2,3\n");
        JsonObject json = json("u;v\n1;<0,5\n2;< 0,5\nNA;<9\n3;<= 0,5\n4;7,25\n5;>100\n6;≥100\n", "--test=" + test);
        assertEquals("[0.5,0.5,0.5,7.25,100.0,100.0]", json.get("y").toString());
        assertDomain(new Domain.Line(0.5, 100), json, "y_domain");
        assertDomain(new Domain.Line(0.5, NONE), json, "test_domain");
    }

    @Test
    void findsALimitLateInALargeFileAndTakesItForNoCode() {
        Run run = run("u,v\n" + "1,2.5\n2,3.5\n".repeat(50_000) + "3,>999\n".repeat(2), "-", "--format=json");
        assertDomain(new Domain.Line(-NONE, 999), run.json(), "y_domain");
        assertFalse(run.err().contains("--missing"), run.err());
    }

    @Test
    void refusesLimitsThatDifferWithinAGroup() {
        String table = "g,u,v\na,1,<2\na,2,3\nb,3,<5\nb,4,6\n";
        run(table, "-").fails(1, "line 2: v is <2", "<5 in", "line 4", "as <5", "--group");
        run("u,v\n1,>9\n2,12\n", "-").fails(1, "line 3: v is 12", "as >9");
        assertDomain(new Domain.Line(5, NONE),
            json(table, "--group=g").getAsJsonArray("groups").get(1).getAsJsonObject(), "y_domain");
    }

    @ParameterizedTest
    @CsvSource({"3, <LOD, as in <0.5", "3, ND, as in <0.5", "<3, 4, limit of detection"})
    void neverAdvisesDroppingALimit(String x, String y, String message) {
        Run run = run("u,v\n1,2\n2,3\n" + x + "," + y + "\n4,5\n", "-");
        run.fails(1, "line 4", message);
        assertFalse(run.err().matches("(?s).*(empty|missing|delete|remove).*"), run.err());
    }

    private static JsonObject json(String table, String... options) {
        return run(table, Stream.concat(Stream.of("-", "--format=json"), Stream.of(options)).toArray()).json();
    }

    private static void assertDomain(Domain expected, JsonObject json, String key) {
        assertEquals(expected.toString(), json.get(key).getAsString());
    }
}
