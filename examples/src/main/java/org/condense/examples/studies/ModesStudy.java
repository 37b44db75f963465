package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Text;
import org.condense.density.ModeEvidence;
import org.condense.density.ModeHypothesis;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.univariate.KernelDensity;

/** How often the default estimators list the true modes, and how often their intervals hold the truth. */
public final class ModesStudy {
    private static final long SEED = 2008;
    private static final int UNIFORM_RUNS = 1000;
    private static final double[] AT = {0.1, 0.3, 0.5, 0.7, 0.9};

    /** x is uniform on (0, 1). The true modes at x are in increasing order. */
    private record Design(String name, ToDoubleBiFunction<Double, SplittableRandom> draw,
        DoubleFunction<List<Truth>> modes) { }

    /** A true mode. Its location is NaN if the density is flat there. */
    private record Truth(double location, double mass) { }

    private record Finding(List<Truth> truth, List<ModeEvidence> found, int pieces) { }

    private ModesStudy() { }

    /** Prints the level of the test for one variable, and then the results for conditional densities. */
    public static void run(PrintStream out) {
        out.println("Rejections of one mode at level 0.05, in " + UNIFORM_RUNS + " uniform samples.\n");
        out.println("| rows | unweighted | log-normal sampling weights |\n|---|---|---|");
        for (int size : new int[] {20, 50, 300, 3000}) {
            out.println("| " + size + " | " + level(size, false) + " | " + level(size, true) + " |");
        }
        out.println("\nFractions of the distributions at five values of x, in 60 samples of 300 rows;"
            + " in brackets, 12 of 3,000.\n");
        out.println("| design | too many modes or pieces | too few modes | location in its interval"
            + " | probability in its interval |\n|---|---|---|---|---|");
        for (Design design : designs()) {
            List<Finding> small = outcomes(design, 300, 60);
            List<Finding> large = outcomes(design, 3000, 12);
            out.println("| " + design.name() + IntStream.range(0, 4)
                .mapToObj(k -> " | " + cells(small).get(k) + " (" + cells(large).get(k) + ")")
                .reduce("", String::concat) + " |");
        }
        out.println("\nOne mode forks at x = 0.4. Where a change is found, its interval holds that in "
            + forkCoverage(300)
            + " of 40 samples of 300 rows, and in " + forkCoverage(3000) + " of 3,000.");
    }

    private static List<Design> designs() {
        return List.of(
            new Design("normal, widening", (x, r) -> 5 * x * x + (0.2 + x) * r.nextGaussian(), x -> one(5 * x * x)),
            new Design("Cauchy", (x, r) -> 4 * x + Math.tan(Math.PI * (r.nextDouble() - 0.5)), x -> one(4 * x)),
            new Design("gamma, shape 2", (x, r) -> (1 + x) * (r.nextExponential() + r.nextExponential()),
            x -> one(1 + x)),
            new Design("uniform", (x, r) -> x + r.nextDouble(), x -> one(Double.NaN)),
            new Design("heaped at 5s and 10s", (x, r) -> {
                double step = r.nextBoolean() ? 1 : r.nextBoolean() ? 5 : 10;
                return step * Math.rint((60 + 20 * x + 10 * r.nextGaussian()) / step);
            }, x -> one(60 + 20 * x)),
            new Design("70% and 30%, 5 sd apart", (x, r) -> 3 * Math.cos(4 * x) + (r.nextDouble() < 0.7 ? 0 : 5)
            + r.nextGaussian(),
                x -> List.of(new Truth(3 * Math.cos(4 * x), 0.7), new Truth(3 * Math.cos(4 * x) + 5, 0.3))),
            new Design("equal, 4 sd apart, steep", (x, r) -> -60 * x + 4 * r.nextInt(2) + r.nextGaussian(),
                x -> List.of(new Truth(-60 * x, 0.5), new Truth(4 - 60 * x, 0.5))),
            new Design("a wide 20% beside a spike", (x, r) -> r.nextDouble() < 0.8 ? x + 0.3 * r.nextGaussian()
            : 15 + 3 * r.nextGaussian(),
                x -> List.of(new Truth(x, 0.8), new Truth(15, 0.2))),
            new Design("four, 6 sd apart", (x, r) -> 2 * x + 6 * r.nextInt(4) + r.nextGaussian(),
                x -> IntStream.range(0, 4).mapToObj(k -> new Truth(2 * x + 6 * k, 0.25)).toList()));
    }

    private static List<Truth> one(double location) {
        return List.of(new Truth(location, 1));
    }

    private static String level(int size, boolean weighted) {
        return fraction(Execution.DEFAULT.map(UNIFORM_RUNS, run -> {
            SplittableRandom random = Execution.random(SEED, run);
            Sample sample = Sample.of(random.doubles(size).toArray());
            double[] weights = DoubleStream.generate(random::nextGaussian).limit(size).map(Math::exp).toArray();
            return KernelDensity.withDefaults().fit(weighted ? sample.withWeights(weights, WeightKind.SAMPLING)
                : sample)
                .modeTest(ModeHypothesis.atMost(1)).rejected();
        }), rejected -> rejected);
    }

    private static ConditionalFit fit(ToDoubleBiFunction<Double, SplittableRandom> draw, int size, int run) {
        SplittableRandom random = Execution.random(SEED, run);
        double[] x = random.doubles(size).toArray();
        return ConditionalDensity.withDefaults().fit(x, Arrays.stream(x).map(at -> draw.applyAsDouble(at, random))
            .toArray());
    }

    private static List<Finding> outcomes(Design design, int size, int runs) {
        return Execution.DEFAULT.map(runs, run -> {
            ConditionalFit fit = fit(design.draw(), size, run);
            return Arrays.stream(AT).mapToObj(fit::given).map(slice -> new Finding(design.modes().apply(slice.x()[0]),
                slice.modeEvidence(), slice.highestDensityRegion(0.9).size())).toList();
        }).stream().flatMap(List::stream).toList();
    }

    /** Intervals are judged where the number of modes is right. */
    private static List<String> cells(List<Finding> outcomes) {
        List<Boolean> located = new ArrayList<>();
        List<Boolean> weighed = new ArrayList<>();
        for (Finding outcome : outcomes) {
            for (int k = 0; k < outcome.truth().size() && outcome.found().size() == outcome.truth().size(); k++) {
                Truth truth = outcome.truth().get(k);
                if (!Double.isNaN(truth.location())) {
                    located.add(outcome.found().get(k).locationInterval().contains(truth.location()));
                }
                if (truth.mass() < 1) {
                    weighed.add(outcome.found().get(k).massInterval().contains(truth.mass()));
                }
            }
        }
        return List.of(fraction(outcomes, each -> Math.max(each.found().size(), each.pieces()) > each.truth().size()),
            fraction(outcomes, each -> each.found().size() < each.truth().size()), fraction(located, held -> held),
            fraction(weighed, held -> held));
    }

    /** Two equal normals have two modes once they are two standard deviations apart. */
    private static String forkCoverage(int size) {
        return fraction(Execution.DEFAULT.map(40, run -> fit((x, r) -> 5 * x * r.nextInt(2) + r.nextGaussian(), size,
            run).modalCurves()).stream().filter(curves -> !curves.changes().isEmpty()).toList(),
            curves -> curves.changeIntervals().stream().anyMatch(interval -> interval.contains(0.4)));
    }

    private static <T> String fraction(List<T> all, Predicate<T> counted) {
        return all.isEmpty() ? "–" : Text.number(100.0 * all.stream().filter(counted).count() / all.size(),
            all.size() < UNIFORM_RUNS ? 2 : 3) + "%";
    }
}
