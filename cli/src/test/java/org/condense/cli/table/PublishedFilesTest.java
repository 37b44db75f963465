package org.condense.cli.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.condense.cli.Run;
import org.condense.cli.frame.EchoCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up numbers in the layouts of real publishers and programs. Each file has a twin in plain CSV. */
class PublishedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        co2.txt               | date              | average           | co2
        co2.txt               | decimal date      | monthly average   | co2
        co2.txt               | 3                 | 4                 | co2
        river.rdb             | 41207_00065_00003 | 41206_00060_00003 | river
        buoy-units.txt        | WSPD              | WVHT              | buoy-units
        catalogue.tsv         | Plx               | Vmag              | catalogue
        buoy-gaps.txt         | WSPD              | WVHT              | buoy-gaps
        station.txt           | tmax              | sun               | station
        unnumbered.xlsx       | 1                 | 2                 | unnumbered
        unnumbered-named.xlsx | load              | strain            | unnumbered-named
        highlighted.xlsx      | rain              | yield             | highlighted
        arrays.xlsx           | visits            | score             | arrays
        unstyled.xlsx         | depth             | salinity          | unstyled
        rates.xlsx            | weight            | dollars           | rates
        escapes.xlsx          | Age               | Body mass (kg)    | escapes
        phonetic.xlsx         | 年齢              | 体重              | phonetic
        """)
    void readsAsItsTwin(String file, String x, String y, String twin) throws URISyntaxException {
        assertSameData(twin, echo(file, "--x", x, "--y", y));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        co2.txt        | 3 | 4 | decimal date      | monthly average
        river.rdb      | 6 | 4 | 41207_00065_00003 | 41206_00060_00003
        buoy-units.txt | 1 | 2 | YY                | MM
        buoy-gaps.txt  | 2 | 9 | MM                | WVHT
        catalogue.tsv  | 5 | 4 | Plx               | Vmag
        station.txt    | 1 | 7 | yyyy              | sun
        """)
    void findsTheNamesUnaided(String file, String x, String y, String xName, String yName) throws URISyntaxException {
        assertEquals(xName + "|" + yName, echo(file, "--x", x, "--y", y).json().get("names").getAsString());
    }

    @Test
    void namesSentinelsAndDropsThemOnRequest() throws URISyntaxException {
        assertTrue(echo("codes.csv", "--x", "temp", "--y", "flux").err().contains("give --missing -9999."));
        String both = echo("codes.csv", "--x", "gust", "--y", "rain").err();
        assertTrue(both.contains("give --missing 999.9.") && both.contains("give --missing -99.99."), both);
        assertSameData("codes-one", echo("codes.csv", "--x", "temp", "--y", "flux", "--missing", "-9999"));
        assertSameData("codes-two", echo("codes.csv", "--x", "rain", "--y", "gust", "--missing", "-99.99,999.9"));
    }

    @Test
    void givesAMergedLabelToEveryRow() throws URISyntaxException {
        assertEquals(echo("merged.clean.csv", "--x", "x", "--y", "y", "--group", "group").json().get("groups")
                .toString().replace("x|y", "dose|growth"),
            echo("merged.xlsx", "--x", "dose", "--y", "growth", "--group", "site").json().get("groups").toString());
    }

    @Test
    void refusesFilesThatLackData() throws URISyntaxException {
        echo("parts.csv.gz", "--x", "load", "--y", "strain").fails(1, "cut short");
        echo("unsaved.xlsx", "--x", "price", "--y", "gross").fails(1, "formula without a saved value");
        echo("unsaved-some.xlsx", "--x", "price", "--y", "gross").fails(1, "formula without a saved value");
    }

    @Test
    void passesTextThroughWithItsSpaces() throws URISyntaxException {
        Object[] predict = {"--x", "dose", "--y", "response", "--predict", path("padded.csv")};
        assertEquals("  plot 7, north ", echo("padded-fit.csv", predict).json().getAsJsonArray("predictions").get(0)
            .getAsJsonObject().get("label").getAsString());
        assertTrue(EchoCommand.run("", Stream.concat(Stream.of(path("padded-fit.csv"), "--format", "csv"),
            Stream.of(predict)).toArray()).out().contains("\n\"  plot 7, north \",6.5,"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"conditional --y level --selector normal", "regression --y level", "density"})
    void showsDatesInNotes(String command) throws URISyntaxException {
        String notes = Run.of(Stream.concat(Stream.of(command.split(" ", -1)),
            Stream.of(path("days.csv"), "--x", "day", "--at", "2021-07-06")).toArray()).succeeds().err();
        assertTrue(notes.contains("day = 2021-07-06") && notes.contains("from 2021-03-04 to 2021-05-22"), notes);
        assertTrue(notes.matches("(?s).*(heaped|point mass) at 2021-03-30.*"), notes);
    }

    @Test
    void titlesAxesWithTheUnits() throws IOException, URISyntaxException {
        Path chart = folder.resolve("chart.svg");
        Run.of("regression", path("buoy-units.txt"), "--x", "WSPD", "--y", "WVHT", "--plot", chart).succeeds();
        String svg = Files.readString(chart);
        assertTrue(svg.contains(">WSPD (m/s)<") && svg.contains(">WVHT (m)<"), svg);
        Run.of("regression", path("station.txt"), "--x", "tmax", "--y", "sun", "--plot", chart, "--x-label", "tmax")
            .succeeds();
        svg = Files.readString(chart);
        assertTrue(svg.contains(">tmax<") && svg.contains(">sun (hours)<"), svg);
    }

    private static void assertSameData(String twin, Run run) throws URISyntaxException {
        JsonObject expected = echo(twin + ".clean.csv", "--x", "x", "--y", "y").json();
        assertEquals(expected.get("x"), run.json().get("x"));
        assertEquals(expected.get("y"), run.json().get("y"));
    }

    private static Run echo(String file, Object... options) throws URISyntaxException {
        return EchoCommand.run("",
            Stream.concat(Stream.of(path(file), "--format", "json"), Stream.of(options)).toArray());
    }

    private static Path path(String file) throws URISyntaxException {
        return Path.of(PublishedFilesTest.class.getResource(file).toURI());
    }
}
