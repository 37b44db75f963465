package org.condense.examples.studies;

import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Text;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;
import org.condense.density.univariate.KernelDensity;

/** How often the test of one mode rejects, plain (Silverman 1981) and calibrated (Hall and York 2001). */
public final class ModeTestStudy {
    private static final long SEED = 2001;
    private static final int RUNS = 500;
    private static final ModeHypothesis CENTRAL = ModeHypothesis.atMost(1).withResamples(99);
    private static final ModeHypothesis EVERYWHERE =
        CENTRAL.withInterval(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));

    private ModeTestStudy() { }

    /** Prints the rejection rates beside those that a correct test would have. */
    public static void run(PrintStream out) {
        out.println("Silverman's test. Rejections of one mode at level 0.05, in " + RUNS + " samples with "
            + CENTRAL.resamples()
            + " resamples each. The standard error at 5% is 1 point.\n");
        out.println("| data | n | modes counted | should be | plain | calibrated |\n|---|---|---|---|---|---|");
        row(out, "normal", 100, SplittableRandom::nextGaussian, CENTRAL, "5%");
        row(out, "normal", 5000, SplittableRandom::nextGaussian, CENTRAL, "5%");
        row(out, "normal", 100, SplittableRandom::nextGaussian, EVERYWHERE, "5%");
        row(out, "t, 5 df", 100, ModeTestStudy::student, CENTRAL, "5%");
        row(out, "t, 5 df", 100, ModeTestStudy::student, EVERYWHERE, "5%");
        row(out, "two normals, 3.5 sd apart", 100, random -> random.nextGaussian() + 3.5 * random.nextInt(2), CENTRAL,
            "high");
    }

    private static void row(PrintStream out, String name, int size, ToDoubleFunction<SplittableRandom> draw,
            ModeHypothesis hypothesis, String expected) {
        List<ModeTest> tests = Execution.DEFAULT.map(RUNS, run -> {
            SplittableRandom random = Execution.random(SEED, run);
            double[] x = DoubleStream.generate(() -> draw.applyAsDouble(random)).limit(size).toArray();
            // The test does not use the fit's bandwidth, so none need be selected.
            return KernelDensity.withDefaults().withBandwidth(1).fit(x)
                .modeTest(hypothesis.withSeed(random.nextLong()));
        });
        long plain = tests.stream().filter(test -> test.pValue() <= hypothesis.level()).count();
        long calibrated = tests.stream().filter(ModeTest::rejected).count();
        String where = hypothesis.interval().isEmpty() ? "central 90%" : "whole line";
        out.println("| " + name + " | " + size + " | " + where + " | " + expected + " | "
            + Text.percent((double) plain / RUNS) + " | " + Text.percent((double) calibrated / RUNS) + " |");
    }

    private static double student(SplittableRandom random) {
        double chiSquare = DoubleStream.generate(random::nextGaussian).limit(5).map(z -> z * z).sum();
        return random.nextGaussian() / Math.sqrt(chiSquare / 5);
    }
}
