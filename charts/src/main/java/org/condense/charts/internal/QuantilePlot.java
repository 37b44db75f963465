package org.condense.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.density.Distribution;

/** Conditional quantiles along x, over the data. */
public final class QuantilePlot {
    /** The values of x on each curve. More give smoother curves, and each costs a conditional distribution. */
    private static final int COLUMNS = 161;

    private QuantilePlot() { }

    /** The probabilities must increase. Quantiles equally far from the median share a style and a legend entry. */
    public static Figure figure(FitAlongX alongX, double[] probabilities) {
        double[] x = alongX.xAxis().grid(COLUMNS);
        List<Distribution> slices = alongX.slices(x);
        double[][] curves = alongX.execution().map(probabilities.length,
            k -> alongX.gaps().blanked(x, slices.stream().mapToDouble(f -> f.quantile(probabilities[k])).toArray()))
            .toArray(double[][]::new);
        AxisScale data = Scatter.extent(alongX.y());
        AxisScale yAxis = data.includingNear(0.5, Arrays.stream(curves).flatMapToDouble(Arrays::stream));
        Panel panel = new Panel(alongX.xAxis().padded(0.015), yAxis.padded(0.04));
        Map<Long, List<Integer>> pairs = IntStream.range(0, probabilities.length).boxed().collect(Collectors
            .groupingBy(k -> Math.round(1e9 * Math.abs(probabilities[k] - 0.5)), TreeMap::new, Collectors.toList()));
        for (List<Integer> pair : pairs.values()) {
            if (pair.size() == 2) {
                panel.area("", Polyline.between(x, curves[pair.get(0)], curves[pair.get(1)]),
                    Theme.faded(Theme.BLUE, 0.13));
            }
        }
        String caption = Scatter.draw(panel, alongX.x(), alongX.y());
        int style = 0;
        for (Map.Entry<Long, List<Integer>> pair : pairs.entrySet()) {
            boolean median = pair.getKey() == 0;
            String name = median ? "median" : pair.getValue().stream()
                .map(k -> Notation.percent(probabilities[k])).collect(Collectors.joining(" and "));
            Polyline lines = new Polyline();
            pair.getValue().forEach(k -> lines.add(Polyline.of(x, curves[k])));
            panel.line(name, lines, median ? Theme.ORANGE : Theme.NAVY,
                median ? Theme.solid(2.4) : Theme.dash(style++, 1.2));
        }
        return alongX.figure("Quantiles of", List.of(panel), caption);
    }
}
