package org.condense.density.univariate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.condense.bandwidth.Summation;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Named;

/** The configurations that laws are checked on. */
final class Estimators {
    private Estimators() { }

    static double[] eruptions() {
        return Data.column("faithful107", "duration");
    }

    static KernelDensity exact() {
        return KernelDensity.withDefaults().withSummation(Summation.EXACT);
    }

    static KernelDensity with(DensitySelector selector) {
        return KernelDensity.withDefaults().withSelector(selector);
    }

    static List<String> selectors() {
        return DensitySelector.names();
    }

    /** Each kind of estimate with its default selector, on both paths. */
    static Stream<Named<KernelDensity>> kinds() {
        return onBothPaths(Arrays.stream(DensityEstimator.values())
            .map(kind -> Named.of(kind.name(), KernelDensity.withDefaults().withEstimator(kind))));
    }

    /** Each selector of the kernel estimate and each other kind of estimate, on both paths. */
    static Stream<Named<KernelDensity>> all() {
        return Stream.concat(kinds().skip(2),
            onBothPaths(selectors().stream().map(name -> Named.of(name, with(DensitySelector.named(name))))));
    }

    private static Stream<Named<KernelDensity>> onBothPaths(Stream<Named<KernelDensity>> estimators) {
        return estimators.flatMap(named -> Arrays.stream(Summation.values())
            .map(path -> Named.of(named.getName() + " " + path, named.getPayload().withSummation(path))));
    }
}
