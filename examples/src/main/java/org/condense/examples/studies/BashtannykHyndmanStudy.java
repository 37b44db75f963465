package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.BootstrapSelector;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConditionalSelector;
import org.condense.examples.DataSets;

/** Bashtannyk and Hyndman (2001): their two simulated examples, and their table for Old Faithful. */
public final class BashtannykHyndmanStudy {
    private static final int SIZE = 100;
    private static final int SAMPLES = 100;

    /** A selector, and the bandwidths that the paper prints for it. */
    private record PublishedRow(String name, ConditionalSelector selector, String geyser, String line,
            String fork) { }

    private static final List<PublishedRow> ROWS = List.of(
        new PublishedRow("uniform", ConditionalSelector.uniform(), "6.1, 0.33", "0.98, 4.9", "0.32, 0.45"),
        new PublishedRow("uniform_linear_sd", ConditionalSelector.uniformLinearSd(), "5.1, 0.27",
            "0.94, 4.7", "0.29, 0.42"),
        new PublishedRow("normal_published", ConditionalSelector.normalPublished(), "4.1, 0.87",
            "0.80, 7.4", "0.31, 0.58"),
        new PublishedRow("normal", ConditionalSelector.normal(), "", "", ""),
        new PublishedRow("regression", ConditionalSelector.regression(), "a = 2.2", "a = 0.93", "a = 0.059"),
        new PublishedRow("bootstrap", ConditionalSelector.bootstrap(), "3.6, 0.40", "0.87, 6.5", "0.067, 0.47"),
        new PublishedRow("combination", ConditionalSelector.combination(), "2.4, 0.48", "0.91, 6.7", "0.063, 0.56"),
        new PublishedRow("bootstrap, mixture pilot",
            ConditionalSelector.bootstrap().withPilot(BootstrapSelector.Pilot.MIXTURE), "", "", ""));

    private BashtannykHyndmanStudy() { }

    /** Prints the published figures beside ours, as Markdown tables. */
    public static void run(PrintStream out) {
        out.println("Bandwidths a, b for Old Faithful.\n\n| selector | published | ours |\n|---|---|---|");
        for (PublishedRow row : ROWS) {
            Selection ours = ConditionalDensity.kernel().withSelector(row.selector()).fit(DataSets.geyser())
                .selection();
            out.println("| " + row.name() + " | " + row.geyser() + " | " + Text.number(ours.bandwidth("a"), 3)
                + ", " + Text.number(ours.bandwidth("b"), 3) + " |");
        }
        out.println("\nBandwidths a, b at n = " + SIZE + ": published means, and our medians of " + SAMPLES
            + " samples with our median integrated squared error.\n");
        out.println("| selector | Example 1 | ours | error | Example 2 | ours | error |");
        out.println("|---|---|---|---|---|---|---|");
        for (PublishedRow row : ROWS) {
            out.println("| " + row.name() + " | " + row.line() + simulate(ConditionalDesign.LINE, row) + " | "
                + row.fork() + simulate(ConditionalDesign.FORK, row) + " |");
        }
    }

    private static String simulate(ConditionalDesign design, PublishedRow row) {
        ConditionalDensity estimator = ConditionalDensity.kernel().withSelector(row.selector()).withThreads(1);
        List<ConditionalFit> fits = IntStream.range(0, SAMPLES).parallel().boxed().<ConditionalFit>mapMulti(
            (seed, sink) -> {
                try {
                    sink.accept(estimator.fit(design.draw(SIZE, seed)));
                } catch (UnusableDataException refused) {
                    // The published normal rule has no answer for some samples; they are counted below.
                }
            }).toList();
        return String.format(Locale.ROOT, " | %s, %s%s | %s", median(fits, fit -> fit.selection().bandwidth("a")),
            median(fits, fit -> fit.selection().bandwidth("b")),
            fits.size() < SAMPLES ? " (" + (SAMPLES - fits.size()) + " refused)" : "", median(fits, design::error));
    }

    private static String median(List<ConditionalFit> fits, ToDoubleFunction<ConditionalFit> quantity) {
        return Text.number(StatUtils.percentile(fits.stream().mapToDouble(quantity).toArray(), 50), 3);
    }
}
