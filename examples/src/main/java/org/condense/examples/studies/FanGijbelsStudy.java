package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.regression.LocalRegression;
import org.condense.regression.OutlierRule;
import org.condense.regression.RegressionSelector;
import org.condense.regression.RscSearch;

/**
 * Fan and Gijbels (1995): the constants of their Table 1, and their four examples. They give the results of the
 * examples only as pictures, so ours stand beside those of an independent prototype.
 */
public final class FanGijbelsStudy {
    private static final int SAMPLES = 400;
    private static final int SIZE = 200;
    private static final double[] EPANECHNIKOV = {.8941, .7643, .7776, .7639, .7827, .7835, .7989};
    private static final double[] GAUSSIAN = {1, .8403, .8285, .8085, .8146, .8098, .8159};
    private static final List<Example> EXAMPLES = List.of(
        new Example(new RegressionDesign("x + 2 exp(−16x²)", x -> x + 2 * bell(x, 16), 0.4), 0.21, .80, .73),
        new Example(new RegressionDesign("sin 2x + 2 exp(−16x²)", x -> Math.sin(2 * x) + 2 * bell(x, 16), 0.3), 0.19,
            .92, .83),
        new Example(new RegressionDesign("two bumps", x -> 0.3 * bell(x + 1, 4) + 0.7 * bell(x - 1, 16), 0.1), 0.18,
            .86, .82),
        new Example(new RegressionDesign("0.4x + 1", x -> 0.4 * x + 1, 0.15), Double.POSITIVE_INFINITY, .80, .73));

    private FanGijbelsStudy() { }

    /** Prints the published figures beside ours, as Markdown tables. */
    public static void run(PrintStream out) {
        out.println("The adjusting constant for the derivative p − 1 at degree p, published / ours.\n");
        out.println("| p | epanechnikov | gaussian |");
        out.println("|---|---|---|");
        for (int degree = 1; degree <= EPANECHNIKOV.length; degree++) {
            out.printf(Locale.ROOT, "| %d | %.4f / %.4f | %.4f / %.4f |%n", degree, EPANECHNIKOV[degree - 1],
                adjustment(Kernel.EPANECHNIKOV, degree), GAUSSIAN[degree - 1], adjustment(Kernel.GAUSSIAN, degree));
        }
        out.println("\nThe fraction of good bandwidths, independent prototype / ours; " + SAMPLES + " samples of "
            + SIZE + ".\n");
        out.println("| curve | good | rsc | mse |");
        out.println("|---|---|---|---|");
        RscSearch search = RscSearch.withDefaults().withGrid(101).withEarlyStop();
        for (Example example : EXAMPLES) {
            out.printf(Locale.ROOT, "| %s | %s | %.2f / %.2f | %.2f / %.2f |%n", example.design.name(),
                Double.isFinite(example.best) ? "within 20% of " + example.best : "above 0.8",
                example.rsc, example.fractionGood(RegressionSelector.rsc(search)),
                example.mse, example.fractionGood(RegressionSelector.mse(search)));
        }
    }

    /** The constant does not depend on the data, so any sample serves. */
    private static double adjustment(Kernel kernel, int degree) {
        Sample sample = EXAMPLES.get(0).design.draw(30, -2, 2, 0);
        return LocalRegression.withDefaults().withKernel(kernel).withDerivative(degree - 1)
            .withSelector(RegressionSelector.rsc()).fit(sample).selection().details().get("adjustment");
    }

    private static double bell(double x, double sharpness) {
        return Math.exp(-sharpness * x * x);
    }

    /** A design, its MISE-optimal bandwidth, and the prototype's fractions of good bandwidths. */
    private record Example(RegressionDesign design, double best, double rsc, double mse) {
        double fractionGood(RegressionSelector selector) {
            LocalRegression estimator = LocalRegression.withDefaults().withKernel(Kernel.EPANECHNIKOV)
                .withSelector(selector).withOutliers(OutlierRule.KEEP).withThreads(1);
            double[] chosen = IntStream.range(0, SAMPLES).parallel()
                .mapToDouble(i -> estimator.fit(design.draw(SIZE, -2, 2, i)).selection().bandwidth()).toArray();
            return Arrays.stream(chosen).filter(h -> Double.isFinite(best) ? Math.abs(h / best - 1) <= 0.2 : h > 0.8)
                .count() / (double) SAMPLES;
        }
    }
}
