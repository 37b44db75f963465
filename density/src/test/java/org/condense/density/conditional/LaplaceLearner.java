package org.condense.density.conditional;

import java.util.Map;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.data.TrainingData;
import org.condense.density.conditional.internal.data.ValidationPoints;
import org.condense.density.conditional.internal.learners.KernelLearner;
import org.condense.density.conditional.internal.model.ConditionalLearner;
import org.condense.density.conditional.internal.model.ConditionalModel;
import org.condense.density.conditional.internal.model.Findings;
import org.condense.density.conditional.internal.model.Fitted;
import org.condense.density.conditional.internal.model.LocalEstimate;
import org.condense.density.internal.distribution.Bounds;
import org.condense.density.internal.distribution.Meshes;
import org.condense.density.internal.distribution.TabulatedDensity;
import org.condense.fixtures.Data;

/**
 * A part written as docs/architecture.md says: a Laplace density about 0, for residuals.
 *
 * @param kernel supplies the bandwidths that every part reports
 */
record LaplaceLearner(KernelLearner kernel) implements ConditionalLearner {
    @Override
    public Fitted fit(TrainingData data) {
        Model model = Model.of(data.tuningRows());
        double[] residuals = data.tuningRows().response().values();
        ValidationPoints.LeaveOneOutDensity leaveOneOut = row -> {
            double scale = (model.size() * model.scale() - Math.abs(residuals[row])) / (model.size() - 1);
            return new Model(scale, model.size() - 1)::density;
        };
        return new Fitted(model, data.shared(kernel).report(), () -> data.validationDensities(points ->
            points.logLikelihood(() -> leaveOneOut, Integer.MAX_VALUE, 40 * model.scale(), data.execution())),
            Findings.NONE);
    }

    private record Model(double scale, double size) implements ConditionalModel {
        static Model of(Rows rows) {
            return new Model(rows.withResponse("absolute", Data.map(rows.y(), Math::abs)).response().mean(),
                rows.rowWeights().total());
        }

        double density(double y) {
            return Math.exp(-Math.abs(y) / scale) / (2 * scale);
        }

        @Override
        public LocalEstimate at(double[] x, Bounds bounds) {
            double[] mesh = Meshes.union(Meshes.around(new double[1], 40 * scale, scale / 4, bounds),
                new double[] {bounds.clamp(0)});
            return new LocalEstimate(new TabulatedDensity(this::density, mesh, bounds), size, scale, false, Map.of());
        }

        @Override
        public ConditionalModel refit(Rows resample) {
            return of(resample);
        }
    }
}
