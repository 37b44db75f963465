package org.condense.examples.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that the Java API, the options and the JSON keys of every release still work. */
class ReleaseGuardTest {
    private static final Path RELEASES = Path.of("src/test/releases");
    private static final List<String> LIBRARY = List.of("bandwidth", "regression", "density", "charts");

    @TempDir
    private Path folder;

    static List<Path> listings() throws IOException {
        try (Stream<Path> files = Files.list(RELEASES)) {
            return files.filter(file -> file.getFileName().toString().matches("\\d.*\\.txt")).sorted().toList();
        }
    }

    @TestFactory
    List<DynamicTest> optionsAndJsonKeysRemain() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path listing : listings()) {
            Arrays.stream(Files.readString(listing).split("(?m)^\\$ ")).skip(1).forEach(entry -> {
                String[] parts = entry.split("\n", 2);
                tests.add(dynamicTest(parts[0], () -> {
                    Set<String> present = new Listing(RELEASES, folder).names(parts[0]);
                    assertEquals(List.of(), Arrays.stream(parts[1].split("\\s+")).filter(name -> !name.isEmpty()
                        && present.stream().noneMatch(each -> each.equals(name) || each.startsWith(name + ":")))
                        .toList(), listing.getFileName() + ": '" + parts[0] + "' no longer shows these");
                }));
            });
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    @ParameterizedTest
    @MethodSource("listings")
    void theJavaApiIsCompatible(Path listing) throws IOException, InterruptedException {
        String commit = Files.readAllLines(listing).get(0).substring("commit ".length());
        List<JApiCmpArchive> released = List.of(jar("released", compile(commit)));
        List<JApiCmpArchive> current = new ArrayList<>();
        for (String module : LIBRARY) {
            current.add(jar(module, Path.of("..", module, "target/classes")));
        }
        Options options = Options.newDefault();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setOutputOnlyModifications(true);
        List<JApiClass> api = published(
            new JarArchiveComparator(JarArchiveComparatorOptions.of(options)).compare(released, current));
        assertFalse(api.isEmpty());
        // Drops the members that are neither public nor protected, whose changes japicmp would also count.
        new OutputFilter(options).filter(api);
        List<JApiClass> broken = api.stream().filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
            .toList();
        assertEquals(0, broken.size(), () -> "Not compatible with " + listing.getFileName() + ". "
            + new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate());
    }

    /** The released types that users can reach: public, outside internal packages, and nested only in such types. */
    private static List<JApiClass> published(List<JApiClass> types) {
        Set<String> names = types.stream().filter(type -> type.getAccessModifier().getOldModifier()
                .filter(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED).isPresent())
            .map(JApiClass::getFullyQualifiedName).filter(name -> !name.contains(".internal."))
            .collect(Collectors.toSet());
        return types.stream().filter(type -> Stream.iterate(type.getFullyQualifiedName(), name -> !name.isEmpty(),
            name -> name.substring(0, Math.max(0, name.lastIndexOf('$')))).allMatch(names::contains))
            .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Compiles the library's sources at a commit against today's dependencies, and returns the folder of classes. */
    private Path compile(String commit) throws IOException, InterruptedException {
        Path classes = folder.resolve("classes");
        List<String> args = new ArrayList<>(List.of("-d", classes.toString(), "-encoding", "UTF-8", "-proc:none",
            "--release", "17", "-cp", System.getProperty("java.class.path")));
        try (FileSystem zip = FileSystems.newFileSystem(sources(commit));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*(?<!-info)\\.java")).toList()) {
                Path copy = folder.resolve(file.toString().substring(1));
                Files.createDirectories(copy.getParent());
                args.add(Files.copy(file, copy).toString());
            }
        }
        runTool("javac", args.toArray(String[]::new));
        return classes;
    }

    /** Takes a zip of the library's sources from git. Without the history the test is skipped, but in CI it fails. */
    private Path sources(String commit) throws InterruptedException {
        Path zip = folder.resolve("sources.zip");
        List<String> command = new ArrayList<>(List.of("git", "archive", "--output", zip.toString(), commit));
        LIBRARY.forEach(module -> command.add(module + "/src/main/java"));
        String cause;
        try {
            Process git = new ProcessBuilder(command).directory(new File("..")).redirectErrorStream(true).start();
            cause = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (git.waitFor() == 0) {
                return zip;
            }
        } catch (IOException e) {
            cause = e.getMessage();
        }
        String message = "The Java API cannot be checked without git and the release's commit " + commit + " (" + cause
            + "); use a full clone, or run 'git fetch --unshallow'.";
        Assumptions.assumeTrue(System.getenv("CI") != null, message);
        throw new AssertionError(message);
    }

    private JApiCmpArchive jar(String name, Path classes) {
        Path jar = folder.resolve(name + ".jar");
        runTool("jar", "--create", "--no-compress", "--file", jar.toString(), "-C", classes.toString(), "org");
        return new JApiCmpArchive(jar.toFile(), name);
    }

    private static void runTool(String name, String... args) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log);
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(out, out, args), log::toString);
    }
}
