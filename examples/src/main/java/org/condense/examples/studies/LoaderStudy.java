package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Search;
import org.condense.bandwidth.internal.Text;
import org.condense.density.univariate.DensityEstimator;
import org.condense.density.univariate.DensitySelector;
import org.condense.density.univariate.KernelDensity;
import org.condense.examples.DataSets;

/** Loader (1999): the bandwidths for Old Faithful, and the resampled geyser, claw and ten-modal simulations. */
public final class LoaderStudy {
    private static final long SEED = 1999;
    private static final int RUNS = 300;
    private static final List<String> SELECTORS = List.of("lscv", "bcv", "sj_iqr", "gkk");

    private LoaderStudy() { }

    /** Prints the published figures beside ours. It reads examples/data, so run it from the repository's root. */
    public static void run(PrintStream out) {
        double[] eruptions = DataSets.eruptions().x();
        oldFaithful(eruptions, out);
        NormalMixture claw = NormalMixture.claw();
        List<Scenario> designs = List.of(
            new Scenario("geyser, sd 0.219", NormalMixture.around(eruptions, 0.219), 107, "0.206", 0,
                "LSCV is centred but variable; BCV oversmooths"),
            new Scenario("geyser, sd 0.070", NormalMixture.around(eruptions, 0.070), 107, "0.101", 0,
                "SJ barely responds"),
            new Scenario("claw", claw, 54, "0.126, 0.394", 0.2, "LSCV splits between the two optima"),
            new Scenario("claw", claw, 193, "", 0.2, "only LSCV finds the claws"),
            new Scenario("claw", claw, 400, "", 0.2, "BCV finds them sometimes; SJ oversmooths"),
            new Scenario("ten-modal",
                NormalMixture.around(IntStream.range(0, 10).mapToDouble(k -> 10 * k + 5).toArray(), 1), 100, "0.809",
                2, "LSCV always finds the modes, BCV in 0.3%, SJ and GKK never"));
        out.println("\nMedian bandwidths of " + RUNS + " samples. In brackets, the fraction small enough to show"
            + " the fine structure: below 0.2 for the claw, below 2 for the ten modes.\n");
        out.println("| design | n | best h, Loader | best h, ours | " + String.join(" | ", SELECTORS)
            + " | Loader's finding |\n|---|---|---|---|---|---|---|---|---|");
        for (int d = 0; d < designs.size(); d++) {
            out.println(designs.get(d).row(SEED + d));
        }
    }

    private static void oldFaithful(double[] eruptions, PrintStream out) {
        out.println("Bandwidths for the 107 eruptions.\n\n| selector | Loader | ours |\n|---|---|---|");
        String[][] published = {{"aic", "0.0649"}, {"lscv", "0.101"}, {"log_quadratic_pilot", "0.124"},
            {"lcv", "0.126"}, {"sj_iqr", "0.206"}, {"chiu", "0.215"}, {"park_marron", "0.228"}, {"gkk", "0.268"},
            {"bcv", "0.282"}, {"hsjm", "0.494"}};
        for (String[] row : published) {
            out.println("| " + row[0] + " | " + row[1] + " | " + Text.number(KernelDensity.withDefaults()
                .withSelector(DensitySelector.named(row[0])).fit(eruptions).bandwidth(), 3) + " |");
        }
        out.println("| aic, log-quadratic | 0.37 | " + Text.number(KernelDensity.withDefaults()
            .withEstimator(DensityEstimator.LOG_QUADRATIC).withSelector(DensitySelector.aic()).fit(eruptions)
            .bandwidth(), 3) + " |");
    }

    /** Bandwidths below {@code fine} show the fine structure of the density; it is 0 if there is no such threshold. */
    private record Scenario(String name, NormalMixture truth, int size, String published, double fine, String finding) {
        String row(long seed) {
            List<double[]> chosen = Execution.DEFAULT.map(RUNS, run -> {
                Sample sample = Sample.of(truth.sample(size, Execution.random(seed, run)));
                return SELECTORS.stream().mapToDouble(selector -> KernelDensity.withDefaults()
                    .withSelector(DensitySelector.named(selector)).fit(sample).bandwidth()).toArray();
            });
            return "| " + name + " | " + size + " | " + published + " | " + best() + " | "
                + IntStream.range(0, SELECTORS.size())
                    .mapToObj(s -> summary(chosen.stream().mapToDouble(run -> run[s]).toArray()))
                    .collect(Collectors.joining(" | "))
                + " | " + finding + " |";
        }

        /** The local minima of the exact mean integrated squared error. */
        private String best() {
            return Search.over("error", 0.02, fine > 1 ? fine : 1, Execution.DEFAULT)
                .minima((h, binningBandwidth) -> truth.error(size, h)).candidates().stream()
                .filter(minimum -> minimum.kind() == Candidate.Kind.INTERIOR)
                .map(minimum -> Text.number(minimum.bandwidth(), 3)).collect(Collectors.joining(", "));
        }

        private String summary(double[] bandwidths) {
            double fraction = (double) Arrays.stream(bandwidths).filter(h -> h < fine).count() / bandwidths.length;
            return Text.number(Column.of(bandwidths).quantile(0.5), 3)
                + (fine > 0 ? " (" + Text.number(100 * fraction, 2) + "%)" : "");
        }
    }
}
