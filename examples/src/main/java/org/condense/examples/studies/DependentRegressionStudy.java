package org.condense.examples.studies;

import static org.condense.examples.studies.DependentNoise.named;
import static org.condense.examples.studies.DependentNoise.panel;
import static org.condense.examples.studies.DependentNoise.series;
import static org.condense.examples.studies.DependentNoise.values;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Text;
import org.condense.regression.LocalRegression;
import org.condense.regression.RegressionFit;
import org.condense.regression.RegressionSelector;

/** How often the intervals of a regression cover the true curve when rows are not independent, or x has a gap. */
public final class DependentRegressionStudy {
    private static final long SEED = 1990;
    private static final int RUNS = 100;
    private static final int POINTS = 25;

    private DependentRegressionStudy() { }

    /** Prints the degrees of freedom and the coverage of the default, and of dpi on rows taken as independent. */
    public static void run(PrintStream out) {
        DoubleUnaryOperator line = x -> 3 * x;
        DoubleUnaryOperator wave = x -> 2 * Math.sin(2 * Math.PI * x);
        DoubleUnaryOperator seasons = x -> 2 * Math.sin(20 * Math.PI * x);
        out.println("Coverage of 95% intervals at " + POINTS + " points along the curve, in " + RUNS
            + " samples. df is the median of the degrees of freedom.\n");
        out.println("| data | dpi: df | plain | default: df | plain | corrected |\n|---|---|---|---|---|---|");
        row(out, "730 independent rows, line", line, random -> series(random, 730, 0));
        row(out, "730 days, correlation 0.8, line", line, random -> series(random, 730, 0.8));
        row(out, "730 days, correlation 0.8, wave", wave, random -> series(random, 730, 0.8));
        row(out, "730 days, correlation 0.95, line", line, random -> series(random, 730, 0.95));
        row(out, "3,650 days, correlation 0.8, ten waves", seasons, random -> series(random, 3650, 0.8));
        row(out, "200 days, correlation 0.8, line", line, random -> series(random, 200, 0.8));
        row(out, "100 days, correlation 0.8, line", line, random -> series(random, 100, 0.8));
        row(out, "730 rows, correlation 0.8 in their order, random x, wave", wave,
            random -> Sample.of(random.doubles(730).toArray(), series(random, 730, 0.8).y()));
        row(out, "100 people of 15 rows at one x, unnamed, line", line, DependentNoise::panel);
        row(out, "the same, named, wave", wave, random -> named(panel(random), 15));
        row(out, "20 people of 20 rows at any x, own slopes, named, wave", wave, DependentNoise::followed);
        row(out, "400 rows, none in the middle 80% of x, ten waves", seasons, random -> Sample.of(
            values(400, i -> 0.1 * random.nextDouble() + 0.9 * (i % 2)), values(400, i -> random.nextGaussian())));
    }

    private static void row(PrintStream out, String name, DoubleUnaryOperator curve,
            Function<SplittableRandom, Sample> noise) {
        List<double[]> runs = Execution.DEFAULT.map(RUNS, run -> {
            Sample errors = noise.apply(Execution.random(SEED, run));
            double[] x = errors.x();
            double[] y = errors.y();
            Arrays.setAll(y, i -> y[i] + curve.applyAsDouble(x[i]));
            RegressionFit dpi = LocalRegression.withDefaults().withSelector(RegressionSelector.dpi()).fit(x, y);
            RegressionFit fit = LocalRegression.withDefaults().fit(Rows.of(errors).withResponse("y", y));
            return new double[] {dpi.degreesOfFreedom(), coverage(dpi, curve, false), fit.degreesOfFreedom(),
                coverage(fit, curve, false), coverage(fit, curve, true)};
        });
        StringBuilder line = new StringBuilder("| " + name + " |");
        for (int k = 0; k < 5; k++) {
            int column = k;
            double[] sorted = runs.stream().mapToDouble(run -> run[column]).sorted().toArray();
            line.append(k == 0 || k == 2 ? " " + Text.number(sorted[RUNS / 2], 2)
                : " " + Math.round(100 * Arrays.stream(sorted).sum() / RUNS) + "%").append(" |");
        }
        out.println(line);
    }

    private static double coverage(RegressionFit fit, DoubleUnaryOperator curve, boolean corrected) {
        return Arrays.stream(values(POINTS, k -> (k + 0.5) / POINTS)).filter(x -> (corrected
            ? fit.at(x).correctedInterval(0.95) : fit.at(x).interval(0.95)).contains(curve.applyAsDouble(x))).count()
            / (double) POINTS;
    }
}
