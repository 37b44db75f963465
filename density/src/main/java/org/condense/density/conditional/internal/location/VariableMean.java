package org.condense.density.conditional.internal.location;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Grid;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.regression.RegressionSelector;

/**
 * A mean whose bandwidth varies along x, for data whose noise varies so much that no one bandwidth suits it. On the
 * motorcycle data it adds 0.04 to the held-out log density. The thresholds were chosen by judgement.
 */
public final class VariableMean {
    /** With more rows the mean is near enough at any bandwidth. */
    private static final int MOST_ROWS = 5000;
    /** The largest scale must be this many times the smallest. */
    private static final double LEAST_RATIO = 5;
    /** A small bandwidth can swing wildly among sparse rows, so its leave-one-out errors may be at most this larger. */
    private static final double MOST_ERROR = 1.1;
    /** And it may nowhere stray from the ordinary mean by more than so many of that mean's errors. */
    private static final double MOST_DEPARTURE = 2;
    private static final int CHECKED_POINTS = 60;

    private VariableMean() { }

    /** The learner of that mean and its scale, if the data call for it and it stays tame. */
    public static Optional<LocationScaleLearner> ifUseful(TrainingData data, LocationScaleLearner mean,
            LocationScaleLearner meanAndScale) {
        Column x = data.tuningRows().predictor();
        if (data.tuningRows().predictors() > 1 || x.size() > MOST_ROWS) {
            return Optional.empty();
        }
        DoubleSummaryStatistics scales = DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
            .map(p -> data.shared(meanAndScale).model().at(new double[] {x.quantile(p)}).scale()).summaryStatistics();
        if (scales.getMax() < LEAST_RATIO * scales.getMin()) {
            return Optional.empty();
        }
        MeanLearner variable = new MeanLearner(RegressionSelector.varDpi(), false);
        LocationScaleLearner.Curves usual = data.shared(mean);
        LocationScaleLearner.Curves tried;
        try {
            tried = data.shared(variable);
        } catch (UnusableDataException tooFewValuesOfX) {
            return Optional.empty();
        }
        double error = leaveOneOutError(usual);
        boolean tame = leaveOneOutError(tried) < MOST_ERROR * error
            && Arrays.stream(Grid.even(x.min() - x.range() / 10, x.max() + x.range() / 10, CHECKED_POINTS))
                .mapToObj(at -> new double[] {at}).allMatch(at -> Math.abs(tried.model().at(at).location()
                    - usual.model().at(at).location()) < MOST_DEPARTURE * error);
        return tame ? Optional.of(new ScaleLearner(variable, true)) : Optional.empty();
    }

    private static double leaveOneOutError(LocationScaleLearner.Curves curves) {
        return Column.of(curves.residuals().points().standardised()).sd();
    }
}
