package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Grid;
import org.condense.regression.LocalRegression;
import org.condense.regression.OutlierRule;
import org.condense.regression.RegressionSelector;
import org.condense.regression.RscSearch;

/**
 * The four curves of Donoho and Johnstone (1994), on which Fan and Gijbels (1995) show their variable bandwidth. They
 * give pictures only; for Doppler, an independent prototype gives figures.
 */
public final class DonohoJohnstoneStudy {
    private static final int SAMPLES = 4;
    private static final int SIZE = 2048;
    private static final double[] X = Grid.even(1.0 / SIZE, 1, SIZE);
    /** The paper's positions of the jumps of Blocks and of the peaks of Bumps, with their sizes and widths. */
    private static final double[] POSITIONS = {.10, .13, .15, .23, .25, .40, .44, .65, .76, .78, .81};
    private static final double[] STEPS = {4, -5, 3, -4, 5, -4.2, 2.1, 4.3, -3.1, 2.1, -4.2};
    private static final double[] HEIGHTS = {4, 5, 3, 4, 5, 4.2, 2.1, 4.3, 3.1, 5.1, 4.2};
    private static final double[] WIDTHS = {.005, .005, .006, .01, .01, .03, .01, .01, .005, .008, .005};
    private static final List<RegressionDesign> DESIGNS = List.of(
        new RegressionDesign("Doppler", x -> 24 * Math.sqrt(x * (1 - x)) * Math.sin(2.1 * Math.PI / (x + 0.05)), 1),
        scaled("Blocks",
            x -> IntStream.range(0, POSITIONS.length).mapToDouble(j -> x > POSITIONS[j] ? STEPS[j] : 0).sum()),
        scaled("Bumps", x -> IntStream.range(0, POSITIONS.length)
            .mapToDouble(j -> HEIGHTS[j] * Math.pow(1 + Math.abs(x - POSITIONS[j]) / WIDTHS[j], -4)).sum()),
        scaled("HeaviSine", x -> 4 * Math.sin(4 * Math.PI * x) - Math.signum(x - 0.3) - Math.signum(0.72 - x)));

    private DonohoJohnstoneStudy() { }

    /** Prints the mean squared errors as a Markdown table. */
    public static void run(PrintStream out) {
        LocalRegression estimator = LocalRegression.withDefaults().withKernel(Kernel.EPANECHNIKOV)
            .withOutliers(OutlierRule.KEEP);
        RscSearch search = RscSearch.withDefaults().withGrid(1001);
        out.println("Mean squared error over " + SAMPLES + " samples of " + SIZE + ", with noise of variance 1.\n");
        out.println("| curve | var_mse | var_rsc | var_dpi | best constant h | cv | dpi |");
        out.println("|---|---|---|---|---|---|---|");
        out.println("| Doppler, independent prototype | 0.05 to 0.06 | 0.07 | | 0.27 to 0.28 | | |");
        for (RegressionDesign design : DESIGNS) {
            double best = IntStream.range(0, 20)
                .mapToDouble(k -> error(design, estimator.withBandwidth(0.001 * Math.pow(1.2, k)))).min().orElseThrow();
            out.printf(Locale.ROOT, "| %s | %.3f | %.3f | %.3f | %.3f | %.3f | %.3f |%n", design.name(),
                error(design, estimator.withSelector(RegressionSelector.varMse(search))),
                error(design, estimator.withSelector(RegressionSelector.varRsc(search))),
                error(design, estimator.withSelector(RegressionSelector.varDpi())), best,
                error(design, estimator.withSelector(RegressionSelector.cv())), error(design, estimator));
        }
    }

    private static double error(RegressionDesign design, LocalRegression estimator) {
        double[] truth = Arrays.stream(X).map(design.curve()).toArray();
        double sum = 0;
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = design.observe(X, new SplittableRandom(seed));
            double[] y = sample.y();
            double[] residuals = estimator.fit(sample).residuals();
            for (int i = 0; i < SIZE; i++) {
                sum += Math.pow(y[i] - residuals[i] - truth[i], 2);
            }
        }
        return sum / SAMPLES / SIZE;
    }

    /** The curve, scaled to a standard deviation of 7. */
    private static RegressionDesign scaled(String name, DoubleUnaryOperator curve) {
        double factor = 7 / Math.sqrt(StatUtils.variance(Arrays.stream(X).map(curve).toArray()));
        return new RegressionDesign(name, x -> factor * curve.applyAsDouble(x), 1);
    }
}
