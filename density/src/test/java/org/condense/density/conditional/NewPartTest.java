package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.internal.Normal;
import org.condense.density.DistributionLaws;
import org.condense.density.conditional.internal.learners.KernelLearner;
import org.condense.density.conditional.internal.learners.ResidualLearner;
import org.condense.density.conditional.internal.location.MeanLearner;
import org.condense.density.conditional.internal.selection.ConditionalCrossValidation;
import org.condense.density.conditional.internal.selection.FixedBandwidths;
import org.condense.density.conditional.internal.selection.Safeguard;
import org.condense.fixtures.Data;
import org.condense.regression.RegressionSelector;
import org.junit.jupiter.api.Test;

/** One more line in the blend's recipe is all that a new learner needs to answer every question. */
class NewPartTest {
    private static Sample laplace(int size, long seed) {
        return Models.of(Data.uniform(size, seed), seed,
            (x, z) -> Math.sin(4 * x) - 0.2 * Math.signum(z) * Math.log(2 * Normal.cdf(-Math.abs(z))));
    }

    @Test
    void aNewPartGetsItsWeightAndAnswersEveryQuestion() {
        Recipes.Recipe blend = Recipes.of(ConditionalSettings.DEFAULT, 1);
        KernelLearner kernel = new KernelLearner(ConditionalCrossValidation.LCV, FixedBandwidths.NONE, Kernel.GAUSSIAN,
            0, Safeguard.ROBUST);
        Recipes.Part added = new Recipes.Part(ConditionalEstimator.MEAN_ADJUSTED,
            new ResidualLearner(new MeanLearner(RegressionSelector.cv(), true), new LaplaceLearner(kernel)));
        ConditionalFit fit = ConditionalDensity.withDefaults().fit(laplace(1000, 1),
            new Recipes.Recipe(blend.preparation(),
                data -> Stream.concat(blend.parts().apply(data).stream().limit(4), Stream.of(added)).toList(), true));

        assertTrue(fit.components().get(4).share() > 0.4, fit.components()::toString);
        DistributionLaws.check(fit.given(0.5), 1e-3);
        Sample test = laplace(2000, 2);
        assertEquals(-1 - Math.log(0.4), fit.score(test).meanLogDensity(), 0.06); // minus the entropy of the errors
        assertEquals(0.9, fit.score(test, 0.9).coverage().get(0).covered(), 0.03);
        ConfidenceBand band = fit.confidenceBand(new double[] {0.5}, new double[] {Math.sin(2) + 0.5}, 0.95, 99, 1);
        assertTrue(band.lower()[0] < band.estimate()[0] && band.upper()[0] < 2 * band.estimate()[0]);
        assertEquals(1, fit.modalCurves().countAt(0.5));
        assertEquals(Math.sin(2), fit.predictor().predict(new double[] {0.5}).get(0).mean(), 0.05);
    }
}
