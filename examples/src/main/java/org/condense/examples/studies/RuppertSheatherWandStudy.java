package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.condense.bandwidth.internal.Grid;
import org.condense.regression.LocalRegression;
import org.condense.regression.OutlierRule;
import org.condense.regression.RegressionFit;
import org.condense.regression.RegressionSelector;

/** Ruppert, Sheather and Wand (1995), Tables 2 and 3: their three selectors on three curves. */
public final class RuppertSheatherWandStudy {
    private static final int SAMPLES = 500;
    private static final List<RegressionDesign> DESIGNS = List.of(
        new RegressionDesign("quartic", x -> 1 + x * (-48 + x * (218 + x * (-315 + 145 * x))), 0.9346),
        new RegressionDesign("sin 5πx", x -> Math.sin(5 * Math.PI * x), 0.5),
        new RegressionDesign("sin 10πx", x -> Math.sin(10 * Math.PI * x), 0.5));
    private static final List<RegressionSelector> SELECTORS =
        List.of(RegressionSelector.rswRot(), RegressionSelector.dpi(), RegressionSelector.ste());
    /** The paper's mean bandwidth times 100: a row for each size and curve, a column for each selector. */
    private static final double[][] PUBLISHED = {{3.89, 4.33, 3.49}, {2.34, 3.05, 2.57}, {1.34, 1.87, 1.60},
        {2.89, 3.22, 2.75}, {1.86, 2.30, 2.12}, {1.06, 1.44, 1.37}};
    private static final double[] INTERIOR = Grid.even(0.1, 0.9, 33);

    private RuppertSheatherWandStudy() { }

    /** Prints the published figures beside ours, as a Markdown table. */
    public static void run(PrintStream out) {
        out.println("Mean bandwidth × 100, published / ours, and our median squared error on [0.1, 0.9]; " + SAMPLES
            + " samples.\n");
        out.println("| n | curve | rsw_rot | dpi | ste | error: rsw_rot | dpi | ste |");
        out.println("|---|---|---|---|---|---|---|---|");
        for (int row = 0; row < PUBLISHED.length; row++) {
            int size = row < DESIGNS.size() ? 100 : 500;
            RegressionDesign design = DESIGNS.get(row % DESIGNS.size());
            StringBuilder bandwidths = new StringBuilder();
            StringBuilder errors = new StringBuilder();
            for (int k = 0; k < SELECTORS.size(); k++) {
                double[][] results = simulate(design, size, SELECTORS.get(k), row);
                bandwidths.append(String.format(Locale.ROOT, " %.2f / %.2f |", PUBLISHED[row][k],
                    100 * StatUtils.mean(Arrays.stream(results).mapToDouble(result -> result[0]).toArray())));
                errors.append(String.format(Locale.ROOT, " %.4f |",
                    StatUtils.percentile(Arrays.stream(results).mapToDouble(result -> result[1]).toArray(), 50)));
            }
            out.println("| " + size + " | " + design.name() + " |" + bandwidths + errors);
        }
    }

    /** The bandwidth and the error of each sample. */
    private static double[][] simulate(RegressionDesign design, int size, RegressionSelector selector, long row) {
        LocalRegression estimator = LocalRegression.withDefaults().withSelector(selector)
            .withOutliers(OutlierRule.KEEP).withThreads(1);
        return IntStream.range(0, SAMPLES).parallel().mapToObj(i -> {
            RegressionFit fit = estimator.fit(design.draw(size, 0, 1, row * SAMPLES + i));
            return new double[] {fit.selection().bandwidth(), design.meanSquaredError(fit, INTERIOR)};
        }).toArray(double[][]::new);
    }
}
