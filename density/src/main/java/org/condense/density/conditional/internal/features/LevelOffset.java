package org.condense.density.conditional.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;

/**
 * What rare levels add to the mean. It is added as it is, and is no feature: a learner that could tell the levels apart
 * would work out a row's own y from an effect that leaves it out.
 *
 * @param effects for a new point, the offset is the sum of these
 * @param heldOut the offset of each observation, from the other folds
 */
@SuppressWarnings("ArrayRecordComponent")
public record LevelOffset(List<Feature> effects, double[] heldOut) {
    static LevelOffset none(int size) {
        return new LevelOffset(List.of(), new double[size]);
    }

    /**
     * Takes the effects of the chosen terms, which must have levels, from the additive model of all.
     *
     * @param leastRows a level with fewer gets no effect
     */
    static LevelOffset fit(GroupedRows rows, double[] y, List<LevelEffects.Term> terms, int[] chosen,
            int leastRows, Execution execution) {
        List<LevelEffects> fits = execution.map(GroupedRows.FOLDS + 1, fold -> new LevelEffects(terms, y,
            IntStream.range(0, y.length).mapToDouble(i -> rows.fold(i) == fold ? 0 : rows.weights()[i]).toArray()));
        double[] heldOut = new double[y.length];
        for (int k : chosen) {
            double[] counts = terms.get(k).counts();
            fits.forEach(fit -> Arrays.setAll(fit.of(k), level -> counts[level] < leastRows ? 0 : fit.of(k)[level]));
            Arrays.setAll(heldOut, i -> heldOut[i] + fits.get(rows.fold(i)).of(k)[terms.get(k).levels()[i]]);
        }
        return new LevelOffset(Arrays.stream(chosen)
            .<Feature>mapToObj(k -> terms.get(k).lookup(fits.get(GroupedRows.FOLDS).of(k))).toList(), heldOut);
    }

    /**
     * The effects that recurring numbers still have on held-out errors, as codes do that were not declared. There are
     * none unless they lower those errors by a hundredth.
     */
    public static LevelOffset ofCodes(FeatureTable table, double[] errors, int leastRows, Execution execution) {
        GroupedRows rows = table.rows();
        List<LevelEffects.Term> terms = table.features().stream().filter(Feature.Scaled.class::isInstance)
            .flatMap(feature -> LevelEffects.Term.ofLevels(rows.rows(), feature.predictor()).stream())
            .filter(term -> new LevelEffects(List.of(term), errors, rows.weights()).differ(0)).toList();
        if (terms.isEmpty()) {
            return none(errors.length);
        }
        LevelOffset offset = fit(rows, errors, terms, IntStream.range(0, terms.size()).toArray(), leastRows,
            execution);
        return rows.mean(i -> Math.pow(errors[i] - offset.heldOut[i], 2)) < 0.99 * rows.mean(i -> errors[i] * errors[i])
            ? offset : none(errors.length);
    }
}
