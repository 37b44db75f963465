package org.condense.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.condense.charts.Chart;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.RegressionCharts;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.regression.LocalRegression;

/** Figures for a report: a vector one for print, one for the web, and a bitmap for slides. */
public final class Figures {
    private Figures() { }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of("examples", "target", "figures"));
        ConditionalFit geyser = ConditionalDensity.withDefaults().fit(DataSets.geyser());

        save(labelled(ConditionalCharts.stacked(geyser)).withTitle("How long the next eruption lasts"),
            folder.resolve("eruptions.pdf"));
        save(labelled(ConditionalCharts.regions(geyser, 0.5, 0.9)), folder.resolve("regions.svg"));
        save(RegressionCharts.fit(LocalRegression.withDefaults().fit(DataSets.motorcycle())).withXLabel("Time (ms)")
            .withYLabel("Head acceleration (g)").withDpi(300), folder.resolve("crash.png"));
    }

    private static Chart labelled(Chart chart) {
        return chart.withSubtitle("299 eruptions of Old Faithful, in minutes (Azzalini and Bowman 1990)");
    }

    private static void save(Chart chart, Path file) throws IOException {
        chart.save(file);
        System.out.println(file);
    }
}
