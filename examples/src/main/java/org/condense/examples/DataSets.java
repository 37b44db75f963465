package org.condense.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;

/** The files in examples/data, read from the repository's root. */
public final class DataSets {
    static final Path FOLDER = Path.of("examples", "data");

    private DataSets() { }

    /** Returns the duration of each eruption of Old Faithful against the wait before it. */
    public static Sample geyser() {
        return read(FOLDER, "geyser");
    }

    /** Returns the acceleration of a head against time in a simulated motorcycle crash. */
    public static Sample motorcycle() {
        return read(FOLDER, "mcycle");
    }

    /** Returns the durations of 107 eruptions of Old Faithful. */
    public static Sample eruptions() {
        return read(FOLDER, "faithful107");
    }

    /** A file with a header and one or two columns of numbers. */
    static Sample read(Path folder, String name) {
        List<String[]> lines = cells(folder, name);
        String[] names = lines.get(0);
        double[][] columns = IntStream.range(0, names.length)
            .mapToObj(k -> lines.stream().skip(1).mapToDouble(cells -> Double.parseDouble(cells[k])).toArray())
            .toArray(double[][]::new);
        return (names.length == 1 ? Sample.of(columns[0]) : Sample.of(columns[0], columns[1])).withNames(names);
    }

    /** The cells of each line, the header first. */
    static List<String[]> cells(Path folder, String name) {
        try {
            return Files.readAllLines(folder.resolve(name + ".csv")).stream().map(line -> line.split(",", -1)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException("run this from the root of the repository", e);
        }
    }
}
