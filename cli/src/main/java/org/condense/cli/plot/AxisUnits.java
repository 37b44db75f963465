package org.condense.cli.plot;

import java.util.function.Consumer;
import org.condense.cli.frame.Dataset;
import org.knowm.xchart.XYChart;

/** Adds the units from a file's header to the titles of a chart's axes. */
public final class AxisUnits {
    private AxisUnits() { }

    /** Only an axis whose title is a column's name is in that column's unit; one for a density or a slope is not. */
    public static Consumer<XYChart> of(Dataset data) {
        return plot -> {
            plot.setXAxisTitle(data.withUnit(plot.getXAxisTitle()));
            plot.setYAxisTitle(data.withUnit(plot.getYAxisTitle()));
        };
    }
}
