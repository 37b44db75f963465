package org.condense.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.condense.bandwidth.Selection;
import org.condense.cli.Run;
import org.condense.density.univariate.DensitySelector;
import org.condense.density.univariate.KernelDensity;
import org.condense.fixtures.Data;
import org.condense.regression.LocalRegression;
import org.condense.regression.RegressionSelector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Empty input ends a run with status 1, so status 2 shows that the chart was refused before the data were read. */
class RefusalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "regression --chart criterion | dpi is a formula | charts fit, derivative, residuals, bandwidth",
        "regression --chart criterion --bandwidth 2 | --bandwidth is given | cv",
        "regression --chart derivative --degree 0 | --degree 0 | charts fit, residuals, bandwidth",
        "density --chart criterion --selector Normal-Reference | normal_reference is a formula | modes, diagnostics",
        "density --chart criterion --estimator fourth-order | dpi is a formula | lscv",
        "density --chart criterion --bandwidth 1 | --bandwidth is given | lscv",
        "density --chart criterion --selector log_quadratic_pilot --pilot-bandwidth 1 | bandwidth is given | lscv",
        "density --chart diagnostics --x-label minutes | --x-label | axes differ",
        "conditional --chart criterion --selector normal | normal is a formula | heatmap",
        "conditional --chart criterion --a 1 --b 1 | --a and --b are given | heatmap",
        "conditional --chart criterion --x p --x q | several predictors | heatmap",
        "conditional --chart surface --selector combination | joint search | slices, criterion, steps",
        "conditional --chart surface --selector lcv --b 1 | leave out --a and --b | slices, criterion",
        "conditional --chart steps | --selector combination | slices, criterion, surface",
        "conditional --chart steps --selector bootstrap | --selector combination | criterion, surface",
        "compare conditional --chart criterion --selector normal,uniform | formula | charts selectors"})
    void aKindThatTheOptionsRuleOutIsRefusedWithTheChoices(String command, String cause, String choices) {
        run(command, "-").fails(2, cause, choices);
    }

    @ParameterizedTest
    @ValueSource(strings = {"conditional --chart criterion", "conditional --chart steps --a 4",
        "conditional --chart surface --selector regression --rule bootstrap",
        "conditional --chart steps --selector regression --rule bootstrap",
        "compare conditional --chart criterion --estimator kernel --selector normal,regression"})
    void aKindThatTheyAllowIsDrawn(String command) {
        run(command, Data.file("geyser")).succeeds();
        assertTrue(folder.resolve("chart.svg").toFile().length() > 0);
    }

    @Test
    void tooManySlicesAreRefusedWithTheLimit() {
        run("conditional --selector normal --chart slices --at 50:90:25", Data.file("geyser"))
            .fails(2, "room for 24 points, but --at has 25", "stacked");
    }

    @Test
    void exactlyTheSelectorsThatDoNotSearchAreRefused() {
        for (String name : RegressionSelector.names()) {
            assertRefusedUnlessSearched("regression", name, LocalRegression.withDefaults()
                .withSelector(RegressionSelector.named(name)).fit(Data.mcycle()).selection());
        }
        for (String name : DensitySelector.names()) {
            assertRefusedUnlessSearched("density", name, KernelDensity.withDefaults()
                .withSelector(DensitySelector.named(name)).fit(Data.column("faithful107", "duration")).selection());
        }
    }

    private void assertRefusedUnlessSearched(String command, String name, Selection selection) {
        assertEquals(searched(selection) ? 1 : 2, run(command + " --chart criterion --selector " + name, "-").status(),
            name);
    }

    private static boolean searched(Selection selection) {
        return selection.curve().isPresent() || selection.steps().stream().anyMatch(RefusalsTest::searched);
    }

    private Run run(String command, Object file) {
        return Run.of(Stream.concat(Stream.of(command.split(" ")),
            List.of(file, "--plot", folder.resolve("chart.svg")).stream()).toArray());
    }
}
