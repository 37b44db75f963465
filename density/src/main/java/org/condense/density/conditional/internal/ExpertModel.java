package org.condense.density.conditional.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.Bounds;
import org.condense.density.internal.KernelMixture;
import org.condense.density.internal.Mixture;
import org.condense.density.internal.Shape;

/** {@link Experts} in the units of the data: the features of x, and the centre and unit of the values. */
public final class ExpertModel {
    private final List<Column> predictors;
    private final double centre;
    private final double unit;
    private final Experts experts;

    private ExpertModel(List<Column> predictors, double centre, double unit, Experts experts) {
        this.predictors = predictors;
        this.centre = centre;
        this.unit = unit;
        this.experts = experts;
    }

    /** Searches for the model of the rows' response. */
    public static ExpertModel search(Rows rows, double leastSd) {
        ExpertModel frame = new ExpertModel(rows.predictorColumns(), rows.response().mean(),
            Math.max(leastSd, rows.response().sd()), null);
        Experts.Widths widths = new Experts.Widths(leastSd / frame.unit,
            Math.max(2 * leastSd, rows.response().range() / 2) / frame.unit);
        return frame.with(new ExpertSearch(frame.problem(rows), 1 + rows.predictors(), widths).best().model());
    }

    /** The same normals and terms, fitted to other rows. */
    public ExpertModel refit(Rows rows) {
        return with(problem(rows).from(experts).model());
    }

    public int normals() {
        return experts.count();
    }

    public int parameters() {
        return experts.parameters();
    }

    /** The distribution at x of location + scale · value. */
    public Shape at(double[] x, double location, double scale, Bounds bounds) {
        Experts.Normals normals = experts.normals();
        normals.at(features(k -> x[k], new double[features()]));
        List<Shape> shapes = new ArrayList<>();
        for (int k = 0; k < normals(); k++) {
            shapes.add(new KernelMixture(Kernel.GAUSSIAN,
                Math.min(scale * unit * normals.sds[k], 3 * (bounds.upper() - bounds.lower())),
                new double[] {location + scale * (centre + unit * normals.means[k])}, new double[] {1}, bounds));
        }
        return new Mixture(shapes, normals.shares);
    }

    /**
     * As {@link LeaveOneOut#logLikelihood}. If the model was fitted to these very rows, each density is lowered to
     * what it would be, to first order, had its row been left out.
     */
    public double logLikelihood(Rows rows, Targets targets, boolean fittedToThese, float[] densities,
            Execution execution) {
        ExpertFit problem = fittedToThese ? problem(rows) : null;
        ExpertFit.Fitted fitted = fittedToThese ? problem.from(experts) : null;
        double[][] x = rows.predictorColumns().stream().map(Column::values).toArray(double[][]::new);
        return execution.sum(rows.size(), 1 << 14, (from, to) -> {
            Experts.Normals normals = experts.normals();
            double[] features = new double[features()];
            LogScore score = new LogScore(targets, densities);
            DoubleUnaryOperator density =
                value -> Math.exp(normals.logDensity((value - centre) / unit)) / unit;
            for (int i = from; i < to; i++) {
                int row = i;
                if (!targets.skipped().get(i)) {
                    normals.at(features(k -> x[k][row], features));
                    double whole = targets.bounded() ? targets.folded(i, 20 * unit, density)
                        : density.applyAsDouble(targets.standardised(i));
                    score.add(i, fittedToThese ? whole * Math.exp(-problem.optimism(fitted, i)) : whole);
                }
            }
            return score.total();
        });
    }

    private ExpertModel with(Experts fitted) {
        return new ExpertModel(predictors, centre, unit, fitted);
    }

    private ExpertFit problem(Rows rows) {
        double[][] features = new double[rows.size()][];
        Arrays.setAll(features,
            i -> features(k -> rows.predictorColumns().get(k).values()[i], new double[features()]));
        return new ExpertFit(features, Arrays.stream(rows.response().values()).map(y -> (y - centre) / unit).toArray(),
            rows.rowWeights());
    }

    private int features() {
        return 1 + predictors.size() + (predictors.size() == 1 ? 1 : 0);
    }

    /** Each x in its standard deviations, held at the edge of the data beyond it; of a single x also the square. */
    private double[] features(IntToDoubleFunction x, double[] features) {
        features[0] = 1;
        for (int k = 0; k < predictors.size(); k++) {
            Column column = predictors.get(k);
            double held = Math.max(column.min(), Math.min(column.max(), x.applyAsDouble(k)));
            features[k + 1] = column.range() > 0 ? (held - column.mean()) / column.sd() : 0;
        }
        if (predictors.size() == 1) {
            features[2] = (features[1] * features[1] - 1) / 2;
        }
        return features;
    }
}
