package org.condense.cli.plot;

import org.condense.charts.Chart;
import org.condense.cli.frame.Dataset;

/** Adds the units from a file's header to the titles of a chart's axes. */
public final class AxisUnits {
    private AxisUnits() { }

    /** Only an axis whose title is a column's name is in that column's unit; one for a density or a slope is not. */
    public static Chart addTo(Chart chart, Dataset data) {
        return chart.withStyle(plot -> {
            plot.setXAxisTitle(data.withUnit(plot.getXAxisTitle()));
            plot.setYAxisTitle(data.withUnit(plot.getYAxisTitle()));
        });
    }
}
