package org.condense.charts.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.density.conditional.ConditionalFit;
import org.condense.density.conditional.Importance;

/** The importance of the predictors as bars, the largest on top. */
public final class ImportancePlot {
    private static final int MAX_BARS = 20;
    private static final double HALF = 0.35;

    private ImportancePlot() { }

    /** The height in inches that suits so many predictors. */
    public static double height(int predictors) {
        return Math.max(2.8, 1.5 + 0.24 * Math.min(MAX_BARS, predictors));
    }

    public static Figure figure(ConditionalFit fit) {
        List<Importance> shown = fit.importance().stream()
            .sorted(Comparator.comparingDouble(each -> -each.value())).limit(MAX_BARS).toList();
        int top = shown.size() - 1;
        double most = Math.max(0.01, shown.get(0).value());
        Panel panel = new Panel(
            AxisScale.linear("importance (nats per row)", Math.min(0, shown.get(top).value()), 1.03 * most),
            AxisScale.linear("", -0.6, top + 0.6).withMarks(IntStream.rangeClosed(0, top)
                .mapToObj(k -> new Ticks.Tick(top - k, shown.get(k).predictor())).toList()));
        Polyline bars = new Polyline();
        for (int k = 0; k <= top; k++) {
            double value = shown.get(k).value();
            bars.add(0, top - k - HALF).add(value, top - k - HALF).add(value, top - k + HALF).add(0, top - k + HALF)
                .endPiece();
        }
        List<String> names = fit.sample().names();
        int all = fit.sample().predictors();
        return Figure.of("Importance of the predictors of " + names.get(all), Subtitle.rows(fit.sample()),
            panel.area("", bars, Theme.BLUES.at(1)),
            all == shown.size() ? "" : "The first " + shown.size() + " of the " + all + " predictors are shown.");
    }
}
