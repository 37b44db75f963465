package org.condense.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The runnable jar lists every library in it, and keeps their licences and notices. */
class LicencesIT {
    private static final Set<String> ALLOWED = Set.of("Apache-2.0", "MIT", "BSD-2-Clause", "BSD-3-Clause");
    private static final Pattern ROW = Pattern.compile("(?m)^(?!artifact )([a-z]\\S+) {2,}(\\S+) {2,}");
    private static final Pattern LEGAL = Pattern.compile("(?i)(?!.*(\\.class|/)$).*(licen[cs]e|notice|copying).*");

    @AutoClose
    private final ZipFile runnable = new ZipFile("target/condense.jar");

    LicencesIT() throws IOException { }

    @Test
    void everyBundledLibraryIsListedWithAPermissiveLicence() throws IOException {
        Map<String, String> listed = new TreeMap<>();
        ROW.matcher(read(runnable, "META-INF/THIRD-PARTY.txt")).results()
            .forEach(row -> listed.put(row.group(1), row.group(2)));
        assertEquals(bundled().keySet(), listed.keySet(), "the libraries in the jar, and in its THIRD-PARTY.txt");
        listed.forEach((artifact, licence) -> assertTrue(ALLOWED.contains(licence), artifact + " is under " + licence));
    }

    @Test
    void everyLicenceAndNoticeSurvivesThePackaging() throws IOException {
        for (File file : bundled().values()) {
            try (ZipFile library = new ZipFile(file)) {
                for (String name : library.stream().map(ZipEntry::getName).filter(LEGAL.asMatchPredicate()).toList()) {
                    assertTrue(read(runnable, name).contains(read(library, name)), name + " of " + file.getName());
                }
            }
        }
    }

    @Test
    void ourLicenceComesFirstAndTheOnlyFontHasItsOwn() throws IOException {
        String licences = read(runnable, "META-INF/LICENSE");
        assertTrue(licences.startsWith(Files.readString(Path.of("../LICENSE"))));
        assertEquals(List.of("org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"),
            runnable.stream().map(ZipEntry::getName).filter(name -> name.matches(".*\\.(ttf|otf|woff2?)")).toList());
        assertTrue(licences.contains("Liberation Fonts") && licences.contains("SIL OPEN FONT LICENSE Version 1.1"));
    }

    /** The jars on the class path, other than ours, whose contents are in the runnable jar, by their artifact id. */
    private Map<String, File> bundled() throws IOException {
        Map<String, File> jars = new TreeMap<>();
        for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (element.endsWith(".jar")) {
                File file = new File(element);
                try (ZipFile jar = new ZipFile(file)) {
                    if (jar.stream().map(ZipEntry::getName).anyMatch(name -> !name.contains("condense")
                            && name.matches(".*(\\.class|/pom\\.properties)") && runnable.getEntry(name) != null)) {
                        jars.put(file.getParentFile().getParentFile().getName(), file);
                    }
                }
            }
        }
        return jars;
    }

    private static String read(ZipFile jar, String name) throws IOException {
        ZipEntry entry = jar.getEntry(name);
        return entry == null ? "" : new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
    }
}
