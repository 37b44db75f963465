package org.condense.cli.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In the shops data, sales are N(level + visitors/20, 1), and the level of High Street, code 102, is 40. */
class PredictorsCommandTest {
    private static final Path SHOPS = Data.file("shops");

    @TempDir
    Path folder;

    @Test
    void answersForLevelsAndGapsAndSaysWhatMatters() throws IOException {
        Path test = Files.writeString(folder.resolve("test.csv"), "sales,rain,shop,visitors\n45,,High Street,100\n"
            + "30,1,Airport,100\n");
        Run run = shops("--x=visitors,shop,rain", "--at=100,High Street,NA", "--at=100,=1+1,0", "--test=" + test);
        JsonObject json = run.json();
        assertEquals(300, json.get("n").getAsInt());
        assertEquals("[100.0,\"High Street\",null]", item(json, "slices", 0).get("x").toString());
        assertEquals(45, number(json, "slices", 0, "mean"), 0.5);
        assertEquals(1, number(json, "slices", 0, "sd"), 0.3);
        assertTrue(number(json, "slices", 1, "sd") > 8);
        assertTrue(run.err().contains("=1+1") && run.err().contains("Airport"), run.err());
        assertEquals(2, json.getAsJsonObject("score").get("n").getAsInt());
        assertEquals("shop", item(json, "importance", 1).get("x").getAsString());
        // Without visitors the sd grows from 1 to 2.8, and without the shop to 10.
        assertEquals(Math.log(2.8), number(json, "importance", 0, "value"), 0.4);
        assertEquals(Math.log(10), number(json, "importance", 1, "value"), 0.6);
        assertEquals(0, number(json, "importance", 2, "value"), 0.1);
    }

    @Test
    void aNamedEstimatorDropsIncompleteRowsAndKeepsCodesText() {
        JsonObject json = shops("--x=code,rain", "--categorical=code", "--estimator=kernel", "--at=102,1").json();
        assertTrue(json.get("dropped").getAsInt() > 0 && !json.has("importance"));
        assertEquals("[\"102\",1.0]", item(json, "slices", 0).get("x").toString());
        assertEquals(45.5, number(json, "slices", 0, "mean"), 1);
    }

    @Test
    void refusesWhatNeedsNumbers() {
        shops("--x=shop", "--selector=normal").fails(2, "shop has levels", "lcv");
        shops("--x=shop,visitors", "--estimator=mean_adjusted").fails(2, "shop has levels");
        shops("--x=shop", "--a=0.1", "--b=1", "--modal-curves").fails(2, "shop has levels");
    }

    @Test
    void comparesTheMethodsThatTakeLevels() {
        JsonObject json = Run.of("compare", "conditional", SHOPS, "--x=shop", "--y=sales", "--folds=2", "--format=json")
            .json();
        assertEquals(4, json.getAsJsonArray("selectors").size());
        for (int k = 0; k < 4; k++) {
            assertEquals(-2.4, number(json, "selectors", k, "mean_log_density"), 0.3);
        }
    }

    private static Run shops(String... options) {
        return Run.of(Stream.concat(Stream.of("conditional", SHOPS.toString(), "--y=sales", "--format=json"),
            Stream.of(options)).toArray());
    }

    private static JsonObject item(JsonObject json, String list, int index) {
        return json.getAsJsonArray(list).get(index).getAsJsonObject();
    }

    private static double number(JsonObject json, String list, int index, String key) {
        return item(json, list, index).get(key).getAsDouble();
    }
}
