package org.condense.examples;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Selection;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConditionalProblem;
import org.condense.density.conditional.ConditionalScores;
import org.condense.density.conditional.ConditionalSelector;
import org.condense.density.conditional.Prediction;
import org.condense.examples.studies.ConditionalDesign;

/** Research code: fit, predict, sample and score, and try a selector of one's own against the others. */
public final class Research {
    private Research() { }

    public static void main(String[] args) {
        Sample train = ConditionalDesign.FORK.draw(1000, 1);
        Sample test = ConditionalDesign.FORK.draw(2000, 2);
        ConditionalFit fit = ConditionalDensity.withDefaults().fit(train);

        for (Prediction prediction : fit.predictor().withQuantiles(0.1, 0.9).predict(new double[] {0.2, 1.5})) {
            System.out.printf("mean %.2f, 80%% between %.2f and %.2f, modes: %d%n", prediction.mean(),
                prediction.quantiles()[0], prediction.quantiles()[1], prediction.modes().size());
        }
        System.out.println("draws at x = 1.5: " + Arrays.toString(fit.given(1.5).sample(3, 42)));

        System.out.printf("%n%-30s %16s %16s%n", "method", "mean log density", "90% regions hold");
        report("blend", fit, test);
        report("combination", ConditionalDensity.kernel().fit(train), test);
        report("Scott's rule", ConditionalDensity.kernel().withSelector(Research::scott).fit(train), test);
        report("combination, Scott's rule for b", ConditionalDensity.kernel()
            .withSelector(ConditionalSelector.combination().withSelectorForB(Research::scott)).fit(train), test);
    }

    /** A selector is a function from a problem to a selection. */
    private static Selection scott(ConditionalProblem problem) {
        Sample sample = problem.sample();
        double factor = Math.pow(sample.size(), -1.0 / 6);
        return Selection.of("scott", factor * Math.sqrt(StatUtils.variance(sample.x())),
            factor * Math.sqrt(StatUtils.variance(sample.y())));
    }

    private static void report(String name, ConditionalFit fit, Sample test) {
        ConditionalScores scores = fit.score(test, 0.9);
        System.out.printf("%-31s %15.3f %15.1f%%%n", name, scores.meanLogDensity(),
            100 * scores.coverage().get(0).covered());
    }
}
