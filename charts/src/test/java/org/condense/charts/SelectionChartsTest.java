package org.condense.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.Surface;
import org.condense.fixtures.Data;
import org.condense.regression.LocalRegression;
import org.condense.regression.RegressionSelector;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYSeries;

class SelectionChartsTest {
    @Test
    void eachSearchOfAVariableBandwidthSaysWhereItHolds() {
        Chart chart = SelectionCharts.criterion(
            LocalRegression.withDefaults().withSelector(RegressionSelector.varMse()).fit(Data.mcycle()).selection());
        // The middles of three equal intervals from 2.4 to 57.6.
        assertEquals(List.of("11.6", "30", "48.4"), Pictures.texts(chart).stream()
            .filter(text -> text.startsWith("mse near x")).map(text -> text.split("[\u00a0:]")[2]).toList());
    }

    @Test
    void theValleyOfACoarseScanLiesAtItsMinimum() {
        List<Surface.Point> points = new ArrayList<>();
        for (double a = 1; a <= 16; a *= 2) {
            for (double b = 1; b <= 4; b *= 2) {
                points.add(new Surface.Point(a, b, Math.pow(Math.log(a / 4), 2) + Math.pow(Math.log(b / 1.5), 2)));
            }
        }
        Chart chart = SelectionCharts.surface(Selection.of("lcv", 4, 1.5)
            .withSurface(new Surface("LCV", points, List.of(new Surface.Point(4, 1.5, 0)))));
        XYSeries darkest = Pictures.plot(chart).getSeriesCollection().stream().filter(shade -> !shade.isShowInLegend())
            .reduce((lighter, darker) -> darker).orElseThrow();
        double[] b = Arrays.stream(darkest.getYData()).filter(Double::isFinite).sorted().toArray();
        assertEquals(1.5, Math.sqrt(b[0] * b[b.length - 1]), 0.025); // one step of the grid on which it is drawn
        assertTrue(chart.page().caption().contains("coarse scan"));
    }
}
