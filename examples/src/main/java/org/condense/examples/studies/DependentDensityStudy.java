package org.condense.examples.studies;

import static org.condense.examples.studies.DependentNoise.named;
import static org.condense.examples.studies.DependentNoise.panel;
import static org.condense.examples.studies.DependentNoise.series;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Grid;
import org.condense.bandwidth.internal.Normal;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConditionalSelector;
import org.condense.density.univariate.DensitySelector;
import org.condense.density.univariate.KernelDensity;

/** How often regions hold new rows, and how often a false mode is shown, when the rows fitted are not independent. */
public final class DependentDensityStudy {
    private static final long SEED = 1991;
    private static final int RUNS = 20;
    private static final int POINTS = 9;

    private DependentDensityStudy() { }

    /** Prints the default beside the kernel estimator with lcv, and for one variable beside sj. */
    public static void run(PrintStream out) {
        out.println("The probability that a 90% region holds a new, independent row, at " + POINTS + " points"
            + " in each of " + RUNS + " samples.\n");
        out.println("| data | kernel by lcv | default | default, worst sample | false modes |\n|---|---|---|---|---|");
        double person = Math.hypot(1, 0.3);
        coverage(out, "730 independent rows", x -> 1, random -> series(random, 730, 0));
        coverage(out, "730 days, correlation 0.8", x -> 1, random -> series(random, 730, 0.8));
        coverage(out, "100 people of 15 rows at one x, unnamed", x -> person, DependentNoise::panel);
        coverage(out, "the same, named", x -> person, random -> named(panel(random), 15));
        coverage(out, "20 people of 20 rows at any x, own slopes, named", x -> Math.hypot(person, 2 * x),
            DependentNoise::followed);
        out.println("\nSamples of one normal variable in which more than one mode is shown, of " + 5 * RUNS + ".\n");
        out.println("| data | sj | default |\n|---|---|---|");
        modes(out, "4,000 Metropolis draws, a quarter accepted", DependentDensityStudy::chain);
        modes(out, "2,000 steps, correlation 0.98", random -> series(random, 2000, 0.98).y());
    }

    private static void coverage(PrintStream out, String name, DoubleUnaryOperator sd,
            Function<SplittableRandom, Sample> noise) {
        ConditionalDensity lcv = ConditionalDensity.kernel().withSelector(ConditionalSelector.lcv());
        List<double[]> runs = Execution.DEFAULT.map(RUNS, run -> {
            Sample errors = noise.apply(Execution.random(SEED, run));
            double[] x = errors.x();
            double[] y = errors.y();
            Arrays.setAll(y, i -> y[i] + 3 * x[i]);
            ConditionalFit fit = ConditionalDensity.withDefaults().fit(Rows.of(errors).withResponse("y", y));
            return new double[] {held(lcv.fit(x, y), sd), held(fit, sd),
                points().filter(at -> fit.given(at).modes().size() > 1).count() / (double) POINTS};
        });
        IntFunction<DoubleSummaryStatistics> column = k -> runs.stream().mapToDouble(run -> 100 * run[k])
            .summaryStatistics();
        out.printf(Locale.ROOT, "| %s | %.0f%% | %.0f%% | %.0f%% | %.0f%% |%n", name, column.apply(0).getAverage(),
            column.apply(1).getAverage(), column.apply(1).getMin(), column.apply(2).getAverage());
    }

    private static double held(ConditionalFit fit, DoubleUnaryOperator sd) {
        return points().map(x -> fit.given(x).highestDensityRegion(0.9).stream()
            .mapToDouble(piece -> Normal.cdf((piece.high() - 3 * x) / sd.applyAsDouble(x))
                - Normal.cdf((piece.low() - 3 * x) / sd.applyAsDouble(x))).sum()).average().orElseThrow();
    }

    private static DoubleStream points() {
        return Arrays.stream(Grid.even(0.1, 0.9, POINTS));
    }

    private static void modes(PrintStream out, String name, Function<SplittableRandom, double[]> draw) {
        out.print("| " + name + " |");
        for (KernelDensity density : List.of(KernelDensity.withDefaults().withSelector(DensitySelector.sj()),
                KernelDensity.withDefaults())) {
            out.print(" " + IntStream.range(0, 5 * RUNS).filter(run ->
                density.fit(draw.apply(Execution.random(SEED, run))).distribution().modes().size() > 1).count() + " |");
        }
        out.println();
    }

    private static double[] chain(SplittableRandom random) {
        return DoubleStream.iterate(0, at -> {
            double step = at + 5 * random.nextGaussian();
            return random.nextDouble() < Math.exp((at * at - step * step) / 2) ? step : at;
        }).limit(4000).toArray();
    }
}
