package org.condense.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library as named modules. The other tests run on the class path. */
class ModulePathTest {
    /** The class path without the tests and their framework. */
    private static final List<String> MODULES = Arrays
        .stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(path -> !path.isEmpty() && !new File(path).getName().matches("test-classes|.*-tests.jar|junit.*"))
        .toList();
    private static final String TITLE = "Quantiles of response given dose";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bandwidth", "regression", "density", "charts"})
    void exportsExactlyThePackagesThatAreNotInternal(String name) {
        ModuleDescriptor module = ModuleFinder.of(MODULES.stream().map(Path::of).toArray(Path[]::new))
            .find("org.condense." + name).orElseThrow().descriptor();
        assertEquals(module.packages().stream().filter(each -> !each.contains(".internal")).collect(Collectors.toSet()),
            module.exports().stream().filter(export -> !export.isQualified()).map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet()));
    }

    @Test
    void aModularProgramDrawsEveryFormat() throws IOException, InterruptedException {
        Path source = Path.of("src/test/modular").toAbsolutePath();
        String modulePath = String.join(File.pathSeparator, MODULES);
        run("javac", "-p", modulePath, "-d", "demo", source + "/module-info.java", source + "/demo/Draw.java");
        run("java", "-Djava.awt.headless=true", "-p", modulePath + File.pathSeparator + "demo", "-m", "demo/demo.Draw",
            "chart.png", "chart.svg", "chart.pdf");
        BufferedImage png = ImageIO.read(folder.resolve("chart.png").toFile());
        assertTrue(Arrays.stream(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
            .anyMatch(pixel -> pixel == Color.MAGENTA.getRGB()));
        assertTrue(Files.readString(folder.resolve("chart.svg")).contains(TITLE + "</text>"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("chart.pdf").toFile())) {
            assertTrue(new PDFTextStripper().getText(pdf).contains(TITLE));
        }
    }

    private void run(String tool, String... args) throws IOException, InterruptedException {
        String program = Path.of(System.getProperty("java.home"), "bin", tool).toString();
        Process process = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(args)).toList())
            .directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        assertEquals(0, process.waitFor(), output);
        assertFalse(output.contains("Exception"), output);
    }
}
