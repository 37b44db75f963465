package org.condense.density.conditional.internal.inference;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Summarises the distribution at many x, in the same way at each. Thread-safe. */
public final class Predictor {
    /** Bounds the memory that remembered knots take, at some tens of megabytes. */
    private static final int MOST_REMEMBERED = 100_000;

    private final ConditionalEstimate fit;
    private final DistributionSummary.Request request;
    /** Remembered because a file is predicted in batches, each of which needs much the same knots. */
    private final Map<Double, DistributionSummary> knots = new ConcurrentHashMap<>();

    public Predictor(ConditionalEstimate fit, DistributionSummary.Request request) {
        this.fit = fit;
        this.request = request;
    }

    /** A summary for each row; {@code x[k]} is the whole column of predictor k. */
    public DistributionSummary[] predict(double[][] x) {
        DistributionSummary[] answers = new DistributionSummary[x[0].length];
        new BatchEvaluator<DistributionSummary>(fit, x) {
            @Override
            void direct(ConditionalEstimate.AtPoint slice, int[] rows) {
                DistributionSummary answer = DistributionSummary.of(slice, request, fit.response());
                Arrays.stream(rows).forEach(row -> answers[row] = answer);
            }

            @Override
            DistributionSummary knot(double at) {
                DistributionSummary known = knots.get(at);
                known = known != null ? known : DistributionSummary.of(fit.given(at), request, fit.response());
                if (knots.size() < MOST_REMEMBERED) {
                    knots.put(at, known);
                }
                return known;
            }

            @Override
            boolean agree(DistributionSummary left, DistributionSummary middle, DistributionSummary right) {
                return middle.liesBetween(left, right);
            }

            @Override
            void between(DistributionSummary left, DistributionSummary middle, DistributionSummary right, double t,
                    int row) {
                answers[row] = middle.interpolate(left, right, t, fit.response().range());
            }
        }.run("predicting");
        return answers;
    }
}
