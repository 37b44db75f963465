package org.condense.density.conditional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Point;
import org.condense.bandwidth.Sample;
import org.condense.bandwidth.SampleBuilder;
import org.condense.bandwidth.internal.Column;
import org.condense.density.DistributionLaws;
import org.condense.fixtures.Checks;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default on categorical, missing and useless predictors. */
class LevelsAndGapsTest {
    private static final int SIZE = 600;
    private static final double[] SHOPS = {10, 30, 15, 40, 20, 25};
    private static final ConditionalDensity BLEND = ConditionalDensity.withDefaults();

    private final double[] x = Data.map(Data.uniform(SIZE, 1), u -> 10 * u);
    private final double[] noise = Data.normal(SIZE, 2);
    private final double[] y = Data.indexed(SIZE, i -> SHOPS[i % 6] + x[i] + noise[i]);

    private static List<String> names(int size, IntUnaryOperator level) {
        return IntStream.range(0, size).mapToObj(i -> "shop " + level.applyAsInt(i)).toList();
    }

    @Test
    void eachLevelHasItsOwnAnswerAndANewOneIsAsWideAsTheyDiffer() {
        ConditionalFit fit = BLEND.fit(Sample.builder().numbers("x", x).levels("shop", names(SIZE, i -> i % 6))
            .build("y", y));
        ConditionalDistribution known = fit.given(Point.of("x", 5).and("shop", "shop 3"));
        assertEquals(45, known.mean(), 0.4);
        assertEquals(1, known.standardDeviation(), 0.2);
        assertEquals(List.of(), known.notes());
        DistributionLaws.check(known, 1e-3);

        ConditionalDistribution unseen = fit.given(Point.of("x", 5).and("shop", "shop 7"));
        assertEquals(5 + Column.of(SHOPS).mean(), unseen.mean(), 1);
        assertEquals(Column.of(SHOPS).sd(), unseen.standardDeviation(), 1.5);
        assertEquals(1, unseen.modes().size());
        assertTrue(unseen.notes().toString().contains("shop 7"), unseen.notes()::toString);
    }

    @Test
    void aCodeNeedNotBeDeclared() {
        double[] codes = {101, 102, 103, 205, 206, 9001};
        ConditionalFit fit = BLEND.fit(Sample.of(new double[][] {x, Data.indexed(SIZE, i -> codes[i % 6])}, y));
        assertEquals(45, fit.given(5, 205).mean(), 0.4);
        assertEquals(25, fit.given(5, 206).mean(), 0.4);
        assertEquals(1, fit.given(5, 205).standardDeviation(), 0.2);
    }

    /** The best error is √(1 + 1/(3 + 1/9)) = 1.15 with effects of sd 3, and 1 with none. */
    @ParameterizedTest
    @CsvSource({"3, true, 1.15", "3, false, 1.15", "0, true, 1"})
    void rareLevelsBorrowFromTheRestAndDoNotLeak(double spread, boolean declared, double bestError) {
        double[] effects = Data.normal(600, 3);
        double[] sizes = Data.uniform(600, 4);
        BiFunction<Integer, Integer, Sample> table = (size, seed) -> {
            double[] u = Data.uniform(size, seed);
            double[] e = Data.normal(size, seed + 100);
            SampleBuilder builder = Sample.builder().numbers("u", u).numbers("v", Data.uniform(size, seed + 200))
                .numbers("size", Data.indexed(size, i -> sizes[i % 600]));
            return (declared ? builder.levels("shop", names(size, i -> i % 600))
                : builder.numbers("shop", Data.indexed(size, i -> i % 600)))
                .build("y", Data.indexed(size, i -> 4 * u[i] + spread * effects[i % 600] + e[i]));
        };
        ConditionalFit fit = BLEND.fit(table.apply(1800, 5));
        Sample test = table.apply(600, 6);
        assertEquals(-1.419 - Math.log(bestError), fit.score(test).meanLogDensity(), 0.1);
        assertEquals(0.86, Tables.covered(fit, test), 0.05);
        if (declared) {
            assertEquals(Math.hypot(1, spread), fit.given(0.5, 0.5, 0.5, -1).standardDeviation(), 0.1 + 0.2 * spread);
        }
    }

    /** The rows of a level predict each other, so the size of one's error tells that of the other's. */
    @Test
    void pairsOfRowsDoNotMakeItOverconfident() {
        double[] effects = Data.normal(1500, 7);
        double[] errors = Data.normal(3000, 8);
        ConditionalFit fit = BLEND.fit(Sample.builder().levels("shop", names(3000, i -> i % 1500))
            .build("y", Data.indexed(3000, i -> 3 * effects[i % 1500] + errors[i])));
        double[] sds = Data.indexed(100, level -> fit.given(level).standardDeviation());
        // The true value is 1.21 after two rows, and the held-out errors, after one, have 1.38.
        assertEquals(1.3, Column.of(sds).quantile(0.1), 0.25);
        assertEquals(1.3, Column.of(sds).quantile(0.9), 0.25);
    }

    @Test
    void levelsMayDifferInShapeAlone() {
        ConditionalFit fit = BLEND.fit(Sample.builder().levels("shop", names(SIZE, i -> i % 3))
            .build("y", Data.indexed(SIZE, i -> i % 3 == 0 ? Math.signum(x[i] - 5) + 0.2 * noise[i] : noise[i])));
        assertEquals(2, fit.given(Point.of("shop", "shop 0")).modes().size());
        assertEquals(1, fit.given(Point.of("shop", "shop 1")).modes().size());
    }

    @Test
    void aGapIsLearntFromIfTheDataHaveSomeAndWidensTheAnswerIfNot() {
        double[] z = Data.uniform(SIZE, 3);
        ConditionalFit fit = BLEND.fit(Sample.builder().numbers("x", x)
            .numbers("z", Data.indexed(SIZE, i -> i % 4 == 0 ? Double.NaN : z[i]))
            .build("y", Data.indexed(SIZE, i -> x[i] + (i % 4 == 0 ? 8 : z[i]) + noise[i])));
        assertEquals(13, fit.given(5, Double.NaN).mean(), 0.4);
        assertEquals(5.5, fit.given(Double.NaN, 0.5).mean(), 1.2);
        assertEquals(Math.sqrt(1 + 100 / 12.0), fit.given(Double.NaN, 0.5).standardDeviation(), 0.6);
    }

    @Test
    void constantsCopiesAndIdentifiersChangeNothing() {
        ConditionalFit fit = BLEND.fit(Sample.builder().numbers("site", Data.indexed(SIZE, i -> 7)).numbers("x", x)
            .numbers("again", x).levels("id", names(SIZE, i -> i)).numbers("blank", Data.indexed(SIZE, i -> Double.NaN))
            .build("y", y));
        assertEquals(BLEND.fit(x, y).given(5).density(30), fit.given(7, 5, 5, -1, 1).density(30), 1e-12);
        assertEquals(List.of(), fit.notesAt(7, 5, 5, -1, 1));
        Stream.of("site is constant", "again is a copy of x", "id looks like an identifier", "blank has no values")
            .forEach(start -> Tables.assertNoted(fit.notes(), start));
        Checks.assertRefused(() -> BLEND.fit(Sample.builder().levels("id", names(SIZE, i -> i)).build("y", y)),
            "identifier");
    }

    @Test
    void rowNumbersAndColumnsThatGiveYAwayAreWarnedOf() {
        List<Note> notes = BLEND.fit(Sample.builder().numbers("row", Data.indexed(SIZE, i -> i)).numbers("x", x)
            .numbers("cents", Data.map(y, value -> 100 * value)).build("y", y)).notes();
        Tables.assertNoted(notes, "row looks like an identifier");
        Tables.assertNoted(notes, "cents gives y away");
        assertTrue(notes.stream().noneMatch(note -> note.message().startsWith("x ")), notes::toString);
    }

    @Test
    void otherEstimatorsRefuseLevelsAndGaps() {
        Sample levels = Sample.builder().numbers("x", x).levels("shop", names(SIZE, i -> i % 6)).build("y", y);
        Checks.assertRefused(() -> BLEND.withEstimator(ConditionalEstimator.MIXTURE).fit(levels), "shop has levels");
        Checks.assertRefused(() -> BLEND.withKernel(Kernel.UNIFORM).fit(levels), "shop has levels");
        Checks.assertRefused(() -> ConditionalDensity.kernel().fit(Sample.builder().numbers("x", x)
            .numbers("z", Data.map(noise, z -> z > 1 ? Double.NaN : z)).build("y", y)), "complete rows");
    }
}
