package org.condense.density.conditional;

import static org.condense.fixtures.Checks.assertRelative;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Summation;
import org.condense.density.Distribution;
import org.condense.fixtures.Data;
import org.condense.fixtures.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConditionalReferenceTest {
    private static final Map<List<Object>, ConditionalFit> FITS = new ConcurrentHashMap<>();

    static Stream<Reference> rows() {
        return Reference.read("conditional");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void exactSumsMatch(Reference row) {
        assertRelative(row.value(), compute(row, Summation.EXACT), row.tolerance());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void binnedSumsMatchWithinTwoPercent(Reference row) {
        assertRelative(row.value(), compute(row, Summation.BINNED), 0.02);
    }

    private static double compute(Reference row, Summation summation) {
        ConditionalFit fit = FITS.computeIfAbsent(List.of(row.dataset(), row.settings(), summation),
            key -> estimator(row).withSummation(summation).fit(Data.pairs(row.dataset(), row.x(), row.y())));
        if (row.settings().containsKey("selector")) {
            return fit.selection().bandwidth(row.quantity());
        }
        Distribution slice = fit.given(row.number("at"));
        return switch (row.quantity()) {
            case "density" -> slice.density(row.number("y"));
            case "cdf" -> slice.cdf(row.number("y"));
            case "mean" -> slice.mean();
            case "sd" -> slice.standardDeviation();
            case "quantile" -> slice.quantile(row.number("p"));
            case "mode" -> slice.modes().get((int) row.number("index")).location();
            case "hdr_end" -> {
                Interval interval = slice.highestDensityRegion(row.number("p")).get((int) row.number("index") / 2);
                yield row.number("index") % 2 == 0 ? interval.low() : interval.high();
            }
            default -> throw new AssertionError(row.quantity());
        };
    }

    private static ConditionalDensity estimator(Reference row) {
        if (!row.settings().containsKey("selector")) {
            return ConditionalDensity.kernel().withBandwidths(row.number("a"), row.number("b"));
        }
        return ConditionalDensity.kernel().withSelector(row.settings().containsKey("k")
            ? ConditionalSelector.normal((int) row.number("k")) : Models.selector(row.settings().get("selector")));
    }
}
