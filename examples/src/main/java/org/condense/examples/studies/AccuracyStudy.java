package org.condense.examples.studies;

import static org.condense.examples.studies.ConditionalDesign.normal;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.Interval;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalSelector;

/** The error of the default beside that of the plain estimator with the selectors that other packages default to. */
public final class AccuracyStudy {
    private static final int SAMPLES = 20;
    private static final List<ConditionalDesign> DESIGNS = List.of(ConditionalDesign.LINE, ConditionalDesign.FORK,
        design("narrow bump in the mean", (x, r) -> bump(x) + 0.4 * r.nextGaussian(),
            (x, y) -> normal(y, bump(x), 0.4)),
        design("jump in the mean", (x, r) -> (x > 0.47 ? 1.5 : 0) + 0.5 * r.nextGaussian(),
            (x, y) -> normal(y, x > 0.47 ? 1.5 : 0, 0.5)),
        design("log-normal", (x, r) -> Math.exp(x + 0.5 * r.nextGaussian()) - 3,
            (x, y) -> y > -3 ? normal(Math.log(y + 3), x, 0.5) / (y + 3) : 0),
        design("Laplace errors", (x, r) -> 2 * x + 0.5 * r.nextExponential() * (r.nextBoolean() ? 1 : -1),
            (x, y) -> Math.exp(-2 * Math.abs(y - 2 * x))),
        design("uniform, widening", (x, r) -> 2 * x + (1 + x) * r.nextDouble(-1, 1),
            (x, y) -> Math.abs(y - 2 * x) < 1 + x ? 0.5 / (1 + x) : 0),
        design("crossing lines", (x, r) -> (r.nextBoolean() ? 1 : -1) * (4 * x - 2) + 0.4 * r.nextGaussian(),
            (x, y) -> (normal(y, 4 * x - 2, 0.4) + normal(y, 2 - 4 * x, 0.4)) / 2),
        design("a bell gives way to a sharp edge",
            (x, r) -> r.nextDouble() < x ? 2 + 0.6 * r.nextGaussian() : -1 - 0.4 * r.nextExponential(),
            (x, y) -> x * normal(y, 2, 0.6) + (y < -1 ? (1 - x) * Math.exp((y + 1) / 0.4) / 0.4 : 0)));

    private AccuracyStudy() { }

    /** Prints the ratios of the mean integrated squared errors, as a Markdown table. */
    public static void run(PrintStream out) {
        out.println("Mean integrated squared error of blend over that of kernel, in " + SAMPLES + " samples.\n");
        out.println("| design | 200 rows: over lcv | over combination | 1,000 rows: over lcv | over combination |");
        out.println("|---|---|---|---|---|");
        for (ConditionalDesign design : DESIGNS) {
            out.print("| " + design.name() + " |");
            for (int size : new int[] {200, 1000}) {
                double blend = error(ConditionalDensity.withDefaults(), design, size);
                out.printf(Locale.ROOT, " %.2f | %.2f |",
                    blend / error(ConditionalDensity.kernel().withSelector(ConditionalSelector.lcv()), design, size),
                    blend / error(ConditionalDensity.kernel(), design, size));
            }
            out.println();
        }
    }

    private static double error(ConditionalDensity estimator, ConditionalDesign design, int size) {
        return IntStream.range(0, SAMPLES).parallel()
            .mapToDouble(seed -> design.error(estimator.withThreads(1).fit(design.draw(size, seed)))).sum();
    }

    private static double bump(double x) {
        return Math.sin(4 * x) + 2 * Math.exp(-64 * (x - 0.5) * (x - 0.5));
    }

    /** A design with x uniform on [0, 1]. */
    private static ConditionalDesign design(String name, ConditionalDesign.ResponseSampler y,
            DoubleBinaryOperator density) {
        return new ConditionalDesign(name, SplittableRandom::nextDouble, y, density, new Interval(0.1, 0.9),
            new Interval(-5, 7));
    }
}
