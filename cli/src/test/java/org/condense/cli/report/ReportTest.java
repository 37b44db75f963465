package org.condense.cli.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final int ROWS = 400;

    @TempDir
    Path folder;

    @Test
    void findsTheGeysersModesAndSaysHowToMakeThePageAgain() {
        String page = Run.of("report", Data.file("geyser"), "--selector", "combination", "--title", "It's <old>",
            "--output", "-").succeeds().out();
        assertMatches("waiting is 43 to 6\\d .*?duration has one mode\\..*?no clear evidence", page);
        assertMatches("waiting is 6\\d to 108 .*?two modes\\..*?strong evidence of more than one mode", page);
        assertMatches("median of duration is 4\\.4\\d at waiting = 49, and falls to 2\\.\\d+ at 9\\d", page);
        assertMatches("combination \\(used here\\)</strong></th>\\s<td>4.02</td>\\s<td>0.416</td>", page);
        assertTrue(page.contains("--selector combination --title 'It'\\''s &lt;old&gt;' --output -</code>"));
        assertTrue(page.contains("heaped at 4"));
        assertFalse(Pattern.compile("(src|href)=\"(?!data:)|url\\((?!#)|NaN").matcher(page).find());
    }

    @Test
    void tellsAFanFromNoise() throws IOException {
        double[] x = Data.uniform(ROWS, 1);
        double[] noise = Data.normal(ROWS, 2);
        String csv = "x,y,kind\n" + IntStream.range(0, ROWS).mapToObj(i -> x[i] + "," + noise[i] + ",noise\n" + x[i]
            + "," + (20 * x[i] * (1 - x[i]) + (0.2 + x[i]) * noise[i]) + ",fan").collect(Collectors.joining("\n"));
        Run run = Run.withInput(csv + "\n1,1,lone", "report", "-", "--x", "x", "--y", "y", "--group", "kind",
            "--output", folder.resolve("r.html")).succeeds();
        assertTrue(run.err().contains("lone"), run.err());
        String flat = Files.readString(folder.resolve("r-noise.html"));
        assertMatches("Over the whole range of x, y has one mode", flat);
        assertMatches("The spread changes little", flat);
        String fan = Files.readString(folder.resolve("r-fan.html"));
        assertMatches("It rises to [45][.\\d]* at 0\\.[45]\\d* and falls to", fan);
        assertMatches("The spread changes with x: .*? wide at x = 0\\.[01]\\d*, and [2-6][.\\d]* times", fan);
    }

    @Test
    void refusesAnOutputThatIsMissingOrNoPage() {
        Run.withInput("", "report", "-").fails(2, "--output report.html");
        Run.withInput("", "report", "-", "--output", folder.resolve("r.pdf")).fails(2, ".html");
        Run.withInput("", "report", "-", "--output", folder.resolve("no/r.html")).fails(2, "does not exist");
    }

    @Test
    void aSelectorThatFellBackDoesNotTakeTheRowOfTheOther() {
        String page = Run.of("report", Data.file("geyser"), "--selector", "lscv", "--output", "-").succeeds().out();
        assertMatches(">lscv \\(used here; fell back on lcv\\)<", page);
        assertMatches(">lcv</th>\\s<td>6.13</td>", page);
    }

    private static void assertMatches(String pattern, String page) {
        assertTrue(Pattern.compile(pattern).matcher(page).find(),
            () -> pattern + " in " + page.lines().filter(line -> line.contains("<dd>")).toList());
    }
}
