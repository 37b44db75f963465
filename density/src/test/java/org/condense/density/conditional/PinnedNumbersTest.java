package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.WeightKind;
import org.condense.density.Distribution;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

/**
 * Compares answers with those recorded in {@code pinned-*.csv}, so that none changes by accident. Each run writes its
 * own answers to a file of the same name in {@code target}. The default's file may be replaced by that when the default
 * is improved on purpose. The named methods' file holds the numbers of release 1.0.0, which must stay.
 */
class PinnedNumbersTest {
    /** Searches stop within 1e-5 of a minimum, and where they stop depends on the platform's exp and log. */
    private static final double TOLERANCE = 1e-4;
    private static final ConditionalDensity DEFAULT = ConditionalDensity.withDefaults();

    private final List<String> answers = new ArrayList<>();

    @Test
    void theDefaultKeepsItsNumbers() throws IOException {
        double[] u = Data.uniform(600, 1);
        Sample fork = Models.fork(200, 2);
        record("geyser", DEFAULT.fit(Data.geyser()));
        record("motorcycle", DEFAULT.fit(Data.mcycle()));
        record("twelve rows", DEFAULT.fit(Models.fork(12, 3)));
        record("30000 rows", DEFAULT.fit(Models.fork(30_000, 4)));
        record("250000 rows", DEFAULT.fit(Models.fork(250_000, 5)));
        record("skewed x", DEFAULT.fit(Models.of(Data.map(u, v -> Math.exp(6 * v)), 6,
            (x, z) -> Math.log(x) + 0.2 * z)));
        record("bounded y", DEFAULT.withLowerBound(0).fit(Models.of(u, 7, (x, z) -> (1 + 3 * x) * Math.abs(z))));
        record("many zeros", DEFAULT.fit(Models.of(u, 8, (x, z) -> Math.max(0, 2 * x - 1 + z))));
        record("rounded y", DEFAULT.fit(Models.of(u, 9, (x, z) -> Math.rint(10 * x + 2 * z))));
        record("outliers", DEFAULT.fit(Data.append(fork.x(), 1, 500), Data.append(fork.y(), 1e4, 0)));
        record("duplicate rows", DEFAULT.fit(Data.append(fork.x(), fork.x()), Data.append(fork.y(), fork.y())));
        record("sampling weights", DEFAULT.fit(fork.withWeights(Data.map(fork.x(), x -> 0.5 + x),
            WeightKind.SAMPLING)));
        record("compact kernel", DEFAULT.withKernel(Kernel.EPANECHNIKOV).fit(fork));
        record("three predictors", DEFAULT.fit(Models.several(400, 3, 10)));
        compareWith("pinned-default.csv");
    }

    @Test
    void namedMethodsKeepTheirReleasedNumbers() throws IOException {
        for (String name : List.of("kernel", "mean_adjusted", "location_scale", "mixture", "local_linear",
                "local_quadratic", "log_linear")) {
            ConditionalDensity named =
                DEFAULT.withEstimator(ConditionalEstimator.valueOf(name.toUpperCase(Locale.ROOT)));
            record(name + " geyser", named.fit(Data.geyser()));
            record(name + " motorcycle", named.withLowerBound(-140).fit(Data.mcycle()));
        }
        for (String name : List.of("uniform", "uniform_linear_sd", "normal", "normal_published", "regression",
                "bootstrap", "lcv", "lscv")) {
            record(name + " geyser", Models.method(name).fit(Data.geyser()));
        }
        record("lcv two predictors", Models.method("lcv").fit(Models.several(300, 2, 11)));
        compareWith("pinned-named.csv");
    }

    private void record(String input, ConditionalFit fit) {
        fit.selection().bandwidths().forEach((name, h) -> answers.add(input + "," + name + "," + h));
        fit.components().forEach(part -> answers.add(input + ",weight of " + part.estimator() + "," + part.share()));
        Sample sample = fit.sample();
        for (int row : new int[] {0, sample.size() / 2}) {
            Distribution at = fit.given(IntStream.range(0, sample.predictors()).mapToDouble(k -> sample.x(k)[row])
                .toArray());
            answers.add(input + ",density at row " + row + "," + at.density(sample.y()[row]));
            answers.add(input + ",0.9 quantile at row " + row + "," + at.quantile(0.9));
        }
    }

    private void compareWith(String file) throws IOException {
        Files.write(Path.of("target", file), answers);
        List<String> pinned = Files.readAllLines(Path.of("src", "test", "resources", file));
        assertEquals(pinned.size(), answers.size());
        for (int k = 0; k < pinned.size(); k++) {
            String[] expected = pinned.get(k).split(",");
            String[] actual = answers.get(k).split(",");
            assertEquals(List.of(expected[0], expected[1]), List.of(actual[0], actual[1]));
            double value = Double.parseDouble(expected[2]);
            assertEquals(value, Double.parseDouble(actual[2]), TOLERANCE * Math.abs(value), pinned.get(k));
        }
    }
}
