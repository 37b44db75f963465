package org.condense.density.univariate;

import static org.condense.fixtures.Checks.assertRelative;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.Summation;
import org.condense.bandwidth.WeightKind;
import org.condense.fixtures.Data;
import org.condense.fixtures.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DensityReferenceTest {
    static Stream<Reference> references() {
        return Reference.read("density");
    }

    @ParameterizedTest
    @MethodSource("references")
    void exactSumsMatch(Reference reference) {
        assertRelative(reference.value(), compute(reference, Summation.EXACT), reference.tolerance());
    }

    @ParameterizedTest
    @MethodSource("references")
    void binnedSumsMatchToHalfAPercent(Reference reference) {
        assertRelative(reference.value(), compute(reference, Summation.BINNED), Math.max(0.005, reference.tolerance()));
    }

    // Loader (1999), for the 107 eruptions: the printed digits, or the gap that is known.
    @ParameterizedTest
    @CsvSource({"aic, 0.0649, 0.00005", "lcv, 0.126, 0.0005", "bcv, 0.282, 0.0005", "gkk, 0.268, 0.0005",
        "log_quadratic_pilot, 0.124, 0.0006", "chiu, 0.215, 0.0054", "hsjm, 0.494, 0.03"})
    void givesLoadersBandwidths(String selector, double published, double gap) {
        assertRelative(published, KernelDensity.withDefaults().withSummation(Summation.EXACT)
            .withSelector(DensitySelector.named(selector)).fit(Data.column("faithful107", "duration")).bandwidth(),
            gap / published);
    }

    private static double compute(Reference reference, Summation summation) {
        Map<String, String> settings = reference.settings();
        KernelDensity estimator = KernelDensity.withDefaults().withSummation(summation)
            .withEstimator(DensityEstimator.valueOf(upper(settings.getOrDefault("estimator", "kernel"))))
            .withKernel(Kernel.valueOf(upper(settings.getOrDefault("kernel", "gaussian"))));
        if (settings.containsKey("lower")) {
            estimator = estimator.withLowerBound(reference.number("lower")).withUpperBound(reference.number("upper"));
        }
        if (settings.containsKey("h")) {
            estimator = estimator.withBandwidth(reference.number("h"));
        } else if (settings.containsKey("pilot")) {
            estimator = estimator.withSelector(DensitySelector.logQuadraticPilot(reference.number("pilot")));
        } else if (settings.containsKey("selector")) {
            estimator = estimator.withSelector(DensitySelector.named(settings.get("selector")));
        }
        Sample sample = Sample.of(Data.column(reference.dataset(), reference.x()));
        if (settings.containsKey("weights")) {
            sample = sample.withWeights(Data.column(reference.dataset(), settings.get("weights")),
                WeightKind.valueOf(upper(settings.get("weight_kind"))));
        }
        DensityFit fit = estimator.fit(sample);
        return switch (reference.quantity()) {
            case "density" -> fit.density(reference.number("at"));
            case "bandwidth" -> fit.bandwidth();
            case "degrees_of_freedom" -> fit.degreesOfFreedom();
            case "critical_bandwidth" -> fit.criticalBandwidth((int) reference.number("modes"));
            default -> throw new AssertionError(reference.quantity());
        };
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
