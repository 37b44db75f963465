package org.condense.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.condense.bandwidth.Sample;

/** The files in examples/data, read from the repository's root. */
public final class DataSets {
    private DataSets() { }

    /** Returns the duration of each eruption of Old Faithful against the wait before it. */
    public static Sample geyser() {
        return pairs("geyser", "waiting", "duration");
    }

    /** Returns the acceleration of a head against time in a simulated motorcycle crash. */
    public static Sample motorcycle() {
        return pairs("mcycle", "times", "accel");
    }

    /** Returns one column of a file. */
    public static double[] column(String file, String name) {
        try {
            List<String> lines = Files.readAllLines(Path.of("examples", "data", file + ".csv"));
            int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
            return lines.stream().skip(1).mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index])).toArray();
        } catch (IOException e) {
            throw new UncheckedIOException("run this from the root of the repository", e);
        }
    }

    private static Sample pairs(String file, String x, String y) {
        return Sample.of(column(file, x), column(file, y)).withNames(x, y);
    }
}
