package org.condense.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.condense.bandwidth.Sample;
import org.condense.charts.Chart;
import org.condense.charts.ConditionalCharts;
import org.condense.charts.DensityCharts;
import org.condense.charts.RegressionCharts;
import org.condense.charts.SelectionCharts;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.ConditionalSelector;
import org.condense.density.univariate.DensityComparison;
import org.condense.density.univariate.DensityFit;
import org.condense.density.univariate.KernelDensity;
import org.condense.regression.LocalRegression;
import org.condense.regression.RegressionSelector;

/** Draws the pictures of docs/charts.md, by {@code examples/run gallery}. */
public final class Gallery {
    private static final int DPI = 110;
    private static final int README_DPI = 200;

    private Gallery() { }

    /** The one argument, if there is one, is a folder to use in place of docs/images. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args.length == 0 ? "docs/images" : args[0]));
        for (Map.Entry<String, Chart> chart : charts(DataSets.FOLDER).entrySet()) {
            Path file = folder.resolve(chart.getKey() + ".png");
            chart.getValue().withDpi(chart.getKey().equals("stacked") ? README_DPI : DPI).save(file);
            System.out.println(file);
        }
    }

    /** The charts by the names of their files. */
    static Map<String, Chart> charts(Path data) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        Sample geyser = DataSets.read(data, "geyser");
        ConditionalFit eruptions = ConditionalDensity.kernel().fit(geyser);
        charts.put("stacked", ConditionalCharts.stacked(eruptions, 50, 80));
        charts.put("hdr", ConditionalCharts.regions(eruptions));
        charts.put("heatmap", ConditionalCharts.heatMap(eruptions));
        charts.put("quantiles", ConditionalCharts.quantiles(eruptions));
        charts.put("modal-curves", ConditionalCharts.modalCurves(eruptions));
        charts.put("slices", ConditionalCharts.slices(eruptions, 50, 65, 80, 90).withSize(7, 4.5));
        ConditionalFit early = ConditionalDensity.kernel().fit(rows(geyser, 0, 150));
        charts.put("calibration", ConditionalCharts.calibration(early, early.score(rows(geyser, 150, geyser.size()))));
        charts.put("steps", SelectionCharts.steps(eruptions.selection()));
        charts.put("surface", SelectionCharts.surface(
            ConditionalDensity.kernel().withSelector(ConditionalSelector.bootstrap()).fit(geyser).selection()));

        Sample mcycle = DataSets.read(data, "mcycle");
        LocalRegression regression = LocalRegression.withDefaults();
        charts.put("fit", RegressionCharts.fit(regression.fit(mcycle)));
        charts.put("derivative", RegressionCharts.derivative(regression.withDerivative(1).fit(mcycle), 1));
        charts.put("residuals", RegressionCharts.residuals(regression.fit(mcycle)));
        charts.put("bandwidth",
            RegressionCharts.bandwidth(regression.withSelector(RegressionSelector.varMse()).fit(mcycle)));

        Sample faithful = DataSets.read(data, "faithful107");
        Map<String, DensityFit> fits = DensityComparison.of(KernelDensity.withDefaults(), faithful,
            List.of("sj", "lscv", "bcv", "silverman")).fits();
        charts.put("density", DensityCharts.density(fits.get("sj")));
        charts.put("selectors", DensityCharts.comparison(fits));
        charts.put("mode-counts", DensityCharts.modeCounts(fits.get("sj")));
        charts.put("diagnostics", DensityCharts.diagnostics(fits.get("sj")));
        charts.put("criterion", SelectionCharts.criterion(fits.get("bcv").selection()));
        return charts;
    }

    private static Sample rows(Sample sample, int from, int to) {
        return Sample.of(Arrays.copyOfRange(sample.x(), from, to), Arrays.copyOfRange(sample.y(), from, to))
            .withNames(sample.names().toArray(String[]::new));
    }
}
