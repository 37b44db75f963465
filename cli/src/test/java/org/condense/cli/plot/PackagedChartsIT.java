package org.condense.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.condense.cli.Run;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library that is missing from the jar shows only when the jar runs. */
class PackagedChartsIT {
    private static final String NAME = "durée (µs)";

    @TempDir
    Path folder;

    @Test
    void writesPng() throws Exception {
        BufferedImage image = ImageIO.read(draw("chart.png").toFile());
        assertEquals(List.of(2100, 1500), List.of(image.getWidth(), image.getHeight()));
        assertTrue(Arrays.stream(image.getRGB(0, 750, 2100, 1, null, 0, 2100)).distinct().count() > 10);
    }

    @Test
    void writesSvg() throws Exception {
        assertTrue(Files.readString(draw("chart.svg")).contains(">" + NAME + "</text>"));
    }

    @Test
    void writesPdf() throws Exception {
        try (PDDocument pdf = Loader.loadPDF(draw("chart.pdf").toFile())) {
            assertTrue(new PDFTextStripper().getText(pdf).contains("Density of " + NAME + " given waiting"));
        }
    }

    @Test
    void loadsNothingOfChartsWithoutPlot() throws Exception {
        for (String command : List.of("conditional", "regression")) {
            Run run = run(Map.of(), "-verbose:class", command, Data.file("geyser").toString()).succeeds();
            assertTrue(run.out().contains("org.condense.cli.plot.PlotOptions"));
            assertEquals(List.of(), run.out().lines()
                .filter(line -> line.matches(".*] (java\\.awt|org\\.knowm|org\\.condense\\.charts)\\..*")).toList());
        }
    }

    @Test
    void namesThePackagesWhenThereAreNoFonts() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only on Linux does Java find fonts by fontconfig");
        Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Path file = folder.resolve("chart.png");
        run(Map.of("FONTCONFIG_FILE", empty.toString()), "-Duser.home=" + folder, "regression",
            Data.file("mcycle").toString(), "--plot", file.toString()).fails(1, "fontconfig", "fonts-dejavu-core");
        assertFalse(Files.exists(file));
    }

    private Path draw(String name) throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"),
            Files.readString(Data.file("geyser")).replace("duration", NAME));
        Path file = folder.resolve(name);
        Run run = run(Map.of(), "-Xmx256m", "conditional", data.toString(), "--selector", "normal", "--plot",
            file.toString()).succeeds();
        assertEquals(List.of(), run.err().lines().filter(line -> !line.startsWith("note: ")).toList());
        return file;
    }

    private Run run(Map<String, String> environment, String javaOption, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
            .toString(), "-XX:TieredStopAtLevel=1", javaOption, "-jar", "target/condense.jar"));
        command.addAll(List.of(args));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
