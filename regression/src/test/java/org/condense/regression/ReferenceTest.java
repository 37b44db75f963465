package org.condense.regression;

import static org.condense.fixtures.Checks.assertRelative;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.fixtures.Data;
import org.condense.fixtures.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
    static Stream<Reference> rows() {
        return Reference.read("regression");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void exactSumsMatch(Reference row) {
        assertRelative(row.value(), compute(row, Summation.EXACT), row.tolerance());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void binnedSumsAreWithinTwoPercent(Reference row) {
        assertRelative(row.value(), compute(row, Summation.BINNED), 0.02);
    }

    private static double compute(Reference row, Summation summation) {
        Map<String, String> settings = row.settings();
        Sample sample = Data.pairs(row.dataset(), row.x(), row.y());
        if (settings.containsKey("weights")) {
            sample = sample.withWeights(Data.map(sample.x(), x -> 1 / x), WeightKind.PRECISION);
        }
        int order = Integer.parseInt(settings.getOrDefault("v", "0"));
        RegressionFit fit = estimator(row).withDerivative(order).withSummation(summation).fit(sample);
        double x = Double.parseDouble(settings.getOrDefault("x0", "0"));
        double n = sample.size();
        return switch (row.quantity()) {
            case "fit" -> fit.derivative(order, x);
            case "nu1" -> fit.degreesOfFreedom();
            case "nu2" -> fit.residualDegreesOfFreedom() - n + 2 * fit.degreesOfFreedom();
            case "sigma2" -> fit.variance();
            case "se" -> fit.at(x).standardError();
            case "bias" -> fit.at(x).bias();
            case "se_corrected" -> fit.at(x).correctedStandardError();
            case "gcv" -> fit.variance() * fit.residualDegreesOfFreedom() / n
                * Penalty.GCV.factor(fit.degreesOfFreedom() / n);
            case "rsc" -> residualSquares(fit, x, summation);
            case "bandwidth" -> fit.selection().bandwidth();
            case "local_bandwidth" -> fit.bandwidthAt(x);
            case "dpi_theta24" -> fit.selection().details().get("theta_b");
            case "dpi_g" -> fit.selection().details().get("g");
            case "dpi_lambda" -> fit.selection().details().get("lambda");
            default -> throw new AssertionError(row.quantity());
        };
    }

    private static LocalRegression estimator(Reference row) {
        Map<String, String> settings = row.settings();
        LocalRegression estimator = LocalRegression.withDefaults().withDegree((int) row.number("p"))
            .withKernel(Kernel.valueOf(settings.get("kernel").toUpperCase(Locale.ROOT)));
        if (settings.containsKey("g")) {
            estimator = estimator.withPilotBandwidth(row.number("g"));
        }
        if (settings.containsKey("variance")) {
            estimator = estimator.withErrorVariance(ErrorVariance.HETEROSCEDASTIC);
        }
        String selector = settings.get("selector");
        return selector == null ? estimator.withBandwidth(row.number("h"))
            : estimator.withSelector(settings.containsKey("form")
                ? RegressionSelector.pointwise(Penalty.valueOf(selector))
                : RegressionSelector.named(selector));
    }

    private static double residualSquares(RegressionFit fit, double x, Summation summation) {
        Smoother smoother = new Smoother(new RegressionData(Rows.of(fit.sample()),
            Execution.DEFAULT.withSummation(summation)), fit.kernel(), fit.degree());
        double h = fit.selection().bandwidth();
        return smoother.workspace().at(smoother.coarse(h / 2), x, h).residualSquares();
    }
}
