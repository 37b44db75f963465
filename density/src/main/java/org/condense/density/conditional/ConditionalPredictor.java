package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Rows;

/**
 * Answers the same questions for many x, on the fit's threads, whose number changes no answer. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * List<Prediction> rows = fit.predictor().withQuantiles(0.05, 0.5, 0.95).withRegions(0.9).predict(newX);
 * }</pre>
 *
 * <p>Equal x are answered once. With one predictor on the binned path, hundreds of distinct x are answered from knots
 * at most a quarter of a bandwidth apart, wherever neighbouring knots have the same numbers of modes and intervals and
 * lie nearly in line. Those answers differ from {@link ConditionalFit#given}'s by about a thousandth of the standard
 * deviation at most, and their cost hardly grows with their number.
 */
public final class ConditionalPredictor {
    private static final int MOST_REMEMBERED = 100_000;

    private final ConditionalFit fit;
    private final double[] quantiles;
    private final double[] regions;
    private final double[] thresholds;
    /** A file is predicted in batches, each of which needs much the same knots. */
    private final Map<Double, Prediction> knots = new ConcurrentHashMap<>();

    ConditionalPredictor(ConditionalFit fit, double[] quantiles, double[] regions, double[] thresholds) {
        this.fit = fit;
        this.quantiles = quantiles;
        this.regions = regions;
        this.thresholds = thresholds;
    }

    /** Returns a copy that finds the quantiles at these probabilities. */
    public ConditionalPredictor withQuantiles(double... p) {
        return new ConditionalPredictor(fit, probabilities(p), regions, thresholds);
    }

    /** Returns a copy that finds the highest density regions of these probabilities. */
    public ConditionalPredictor withRegions(double... p) {
        return new ConditionalPredictor(fit, quantiles, probabilities(p), thresholds);
    }

    /** Returns a copy that finds the probabilities of exceeding these values of y. */
    public ConditionalPredictor withThresholds(double... y) {
        return new ConditionalPredictor(fit, quantiles, regions,
            Arrays.stream(y).map(value -> Arguments.finite("threshold", value)).toArray());
    }

    /** Returns a prediction for each row, in order; {@code x[k]} is the whole column of predictor k. */
    public List<Prediction> predict(double[]... x) {
        fit.requirePredictors("the number of columns x", x.length);
        if (Arrays.stream(x).allMatch(column -> column.length == 0)) {
            return List.of();
        }
        Rows.wrap(x, null);
        Prediction[] answers = new Prediction[x[0].length];
        Interval bounds = new Interval(fit.settings().bounds().lower(), fit.settings().bounds().upper());
        new Sweep<Prediction>(fit, x) {
            @Override
            void direct(ConditionalDistribution slice, int[] rows) {
                Prediction answer = answer(slice);
                Arrays.stream(rows).forEach(row -> answers[row] = answer);
            }

            @Override
            Prediction knot(double at) {
                Prediction known = knots.get(at);
                known = known != null ? known : answer(fit.given(at));
                if (knots.size() < MOST_REMEMBERED) {
                    knots.put(at, known);
                }
                return known;
            }

            @Override
            boolean agree(Prediction left, Prediction middle, Prediction right) {
                return middle.liesBetween(left, right);
            }

            @Override
            void between(Prediction left, Prediction middle, Prediction right, double t, int row) {
                answers[row] = middle.towards(left, right, t, bounds);
            }
        }.run("predicting");
        return List.of(answers);
    }

    static double[] probabilities(double[] p) {
        return Arrays.stream(p).map(value -> Arguments.probability("p", value)).toArray();
    }

    private Prediction answer(ConditionalDistribution slice) {
        return Prediction.of(slice, quantiles, regions, slice.modes(), thresholds);
    }
}
