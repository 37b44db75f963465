package org.condense.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Distribution;

/** Conditional quantiles along x, over the data. */
public final class QuantilePlot {
    private static final int COLUMNS = 161;

    private QuantilePlot() { }

    /** The probabilities must increase. Quantiles equally far from the median share a style and a legend entry. */
    public static Figure figure(Sweep sweep, double[] probabilities) {
        double[] x = sweep.along().grid(COLUMNS);
        List<Distribution> slices = sweep.slices(x);
        double[][] curves = sweep.execution().map(probabilities.length,
            k -> sweep.gaps().blanked(x, slices.stream().mapToDouble(f -> f.quantile(probabilities[k])).toArray()))
            .toArray(double[][]::new);
        Scale data = Scatter.extent(sweep.y());
        Scale up = data.including(Arrays.stream(curves).flatMapToDouble(Arrays::stream)
            .filter(data.padded(0.5)::contains).toArray());
        Panel panel = new Panel(sweep.along().padded(0.015), up.padded(0.04));
        Map<Long, List<Integer>> pairs = IntStream.range(0, probabilities.length).boxed().collect(Collectors
            .groupingBy(k -> Math.round(1e9 * Math.abs(probabilities[k] - 0.5)), TreeMap::new, Collectors.toList()));
        for (List<Integer> pair : pairs.values()) {
            if (pair.size() == 2) {
                panel.area("", Trace.between(x, curves[pair.get(0)], curves[pair.get(1)]),
                    Theme.faded(Theme.BLUE, 0.13));
            }
        }
        String caption = Scatter.draw(panel, sweep.x(), sweep.y());
        int style = 0;
        for (Map.Entry<Long, List<Integer>> pair : pairs.entrySet()) {
            boolean median = pair.getKey() == 0;
            String name = median ? "median" : pair.getValue().stream()
                .map(k -> Text.number(100 * probabilities[k], 6) + "%").collect(Collectors.joining(" and "));
            Trace lines = new Trace();
            pair.getValue().forEach(k -> lines.add(Trace.of(x, curves[k])));
            panel.line(name, lines, median ? Theme.ORANGE : Theme.NAVY,
                median ? Theme.solid(2.4) : Theme.dash(style++, 1.2));
        }
        return sweep.figure("Quantiles of", List.of(panel), caption);
    }
}
