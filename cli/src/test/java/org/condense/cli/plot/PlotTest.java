package org.condense.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"conditional --selector normal, geyser, stacked, Density of duration given waiting",
        "conditional --selector normal --hdr 0.8, geyser, HDR, 80% region",
        "conditional --selector normal, geyser, heatmap, density",
        "conditional --selector normal --quantiles 0.1, geyser, quantiles, 10%",
        "conditional --selector normal, geyser, modes, Modes of duration given waiting",
        "conditional --selector normal --at 80 --band 0.9, geyser, slices, 90% pointwise confidence band",
        "compare conditional --estimator kernel --selector normal, geyser, selectors, waiting = 80",
        "conditional --selector combination, geyser, steps, Steps to the bandwidths",
        "conditional --estimator blend --selector combination, geyser, criterion, "
            + "'kernel, bootstrap: a\u00a0=\u00a04.02, b\u00a0=\u00a00.416'",
        "conditional --selector bootstrap, geyser, surface, bandwidth b",
        "regression --level 0.8, mcycle, fit, 80% pointwise confidence band",
        "regression --derivative 1, mcycle, derivative, slope of accel",
        "regression, mcycle, residuals, residual", "regression --selector var_mse, mcycle, bandwidth, bandwidth h",
        "regression --selector cv, mcycle, criterion, chosen", "density, faithful107, density, 50% region",
        "density, faithful107, selectors, 'Density of duration, by selector'",
        "density, faithful107, modes, number of modes", "density, faithful107, profile, degrees of freedom",
        "density, faithful107, pilot, pilot bandwidth k", "density, faithful107, residuals, deviance residual",
        "compare density --x waiting, geyser, criterion, aic by lcv: h\u00a0=\u00a03.13",
        "compare density, faithful107, criterion, 'Choice of bandwidth, by selector'"})
    void drawsEachKind(String command, String data, String kind, String text) throws IOException {
        Path file = folder.resolve("chart.svg");
        Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(Data.file(data), "--plot", file, "--chart", kind))
            .toArray()).succeeds();
        assertTrue(Files.readString(file).contains(">" + text + "</text>"));
    }

    @ParameterizedTest
    @CsvSource({"640x400, 640, 400", "4x3, 400, 300", "10.16x7.62cm, 400, 300", "127x76.2mm, 500, 300"})
    void readsSizesInEachUnit(String size, int width, int height) throws IOException {
        Path file = folder.resolve("chart.png");
        Run.of("regression", Data.file("mcycle"), "--plot", file, "--size", size, "--dpi", 100).succeeds();
        BufferedImage image = ImageIO.read(file.toFile());
        assertEquals(List.of(width, height), List.of(image.getWidth(), image.getHeight()));
    }

    @Test
    void takesTextsThatBeginWithADash() throws IOException {
        Path file = folder.resolve("dash.svg");
        String table = "u\n1\n2\n4\n7\n";
        Run.withInput(table, "density", "-", "--plot", file, "--title", "-V shaped", "--subtitle=--exact", "--x-label",
            "-h/2").succeeds();
        String svg = Files.readString(file);
        assertTrue(svg.contains(">-V shaped<") && svg.contains(">--exact<") && svg.contains(">-h/2<"), svg);
        Run.withInput(table, "density", "-", "--plot", file, "--title", "--exact").fails(2, "--title needs a value");
    }

    @Test
    void eachGroupGetsAFileWithItsNameAndTheGivenLabels() throws IOException {
        String csv = "day,y,site\n" + IntStream.range(0, 120).mapToObj(i -> LocalDate.of(2024, 1, 1).plusDays(3L * i)
            + "," + (Math.sin(i / 9.0) + i % 7 / 9.0) + "," + (i % 2 == 0 ? "a" : "b"))
            .collect(Collectors.joining("\n"));
        Run.withInput(csv, "regression", "-", "--x", "day", "--y", "y", "--group", "site", "--plot",
            folder.resolve("fit.svg"), "--title", "Flow", "--x-label", "<when>", "--y-label", "µl", "--subtitle",
            "Mine").succeeds();
        for (String site : List.of("a", "b")) {
            String svg = Files.readString(folder.resolve("fit-" + site + ".svg"));
            List.of("Flow (" + site + ")", "&lt;when&gt;", "µl", "Mine", "Jul")
                .forEach(text -> assertTrue(svg.contains(">" + text + "</text>"), text));
        }
    }

    /** The data are unusable, so an error about the chart shows that it came first. */
    @Test
    void refusesBeforeReadingTheData() {
        Path png = folder.resolve("a.png");
        refused("--plot", folder.resolve("a.jpg")).fails(2, ".png, .svg or .pdf");
        refused("--plot", png, "--chart", "pie").fails(2, "pie", "stacked", "heatmap");
        refused("--plot", folder.resolve("no/a.png")).fails(2, "does not exist");
        refused("--plot", png, "--size", "big").fails(2, "--size", "7x4.5in");
        refused("--plot", png, "--size", "18cmx4in").fails(2, "one unit");
        refused("--plot", png, "--size", "180mmx120").fails(2, "one unit");
        refused("--plot", png, "--size", "0.1x3").fails(2, "--size", "from 1 to 50 inches");
        refused("--plot", png, "--size", "50x50", "--dpi", 1200).fails(2, "too large");
        refused("--plot", folder.resolve("a.pdf"), "--dpi", 600).fails(2, "--dpi has no effect");
        refused("--plot", png, "--chart", "calibration").fails(2, "--test");
        refused("--chart", "hdr").fails(2, "without --plot");
    }

    @Test
    void aDateIsWrittenAsOneWhicheverPredictorItIs() throws IOException {
        String csv = "u,day,y\n" + IntStream.range(0, 101).mapToObj(i -> i % 17 + ","
            + LocalDate.of(2024, 1, 1).plusDays(i) + "," + Math.sin(i)).collect(Collectors.joining("\n"));
        Path file = folder.resolve("chart.svg");
        Run.withInput(csv, "conditional", "-", "--x", "u,day", "--y", "y", "--a", "3,20", "--b", 0.3, "--plot", file)
            .succeeds();
        String svg = Files.readString(file).replace('\u00a0', ' ');
        assertTrue(svg.contains("drawn at day = 20 Feb 2024."));
        Run.withInput(csv, "regression", "-", "--x", "day", "--y", "y", "--derivative", 1, "--plot", file).succeeds();
        assertTrue(Files.readString(file).contains("count time in days"));
    }

    @Test
    void groupsShareOneFigureOnRequest() throws IOException {
        Path file = folder.resolve("shops.svg");
        Run.of("density", Data.file("shops"), "--x", "sales", "--group", "size", "--panels", "--log", "x", "--plot",
            file).succeeds();
        String svg = Files.readString(file);
        assertTrue(svg.contains(">large (105 rows)<") && svg.contains(">small (108 rows)<") && svg.contains("log10"));
        assertFalse(Files.exists(folder.resolve("shops-large.svg")));
    }

    @Test
    void anAxisOrALayoutThatAChartCannotHaveIsRefusedBeforeReading() {
        Path file = folder.resolve("chart.svg");
        Run.withInput("", "density", "-", "--plot", file, "--log", "z").fails(2, "x, y or x,y");
        Run.withInput("", "density", "-", "--plot", file, "--panels").fails(2, "--group");
        Run.withInput("", "regression", "-", "--plot", file, "--derivative", 1, "--log", "y").fails(2, "logarithmic");
        Run.withInput("", "conditional", "-", "--plot", file, "--chart", "slices", "--log", "x").fails(2, "stacked");
        Run.withInput("", "conditional", "-", "--plot", file, "--chart", "slices", "--group", "g", "--panels")
            .fails(2, "panels of its own");
        Run.withInput("", "conditional", "-", "--plot", file, "--chart", "importance").fails(2, "several predictors");
    }

    private static Run refused(Object... options) {
        return Run.withInput("", Stream.concat(Stream.of("conditional", "-"), Stream.of(options)).toArray());
    }
}
