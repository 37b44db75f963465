package org.condense.density.conditional.internal.parametric;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Lazy;
import org.condense.density.conditional.internal.data.TrainingData;

/** The pilot models of the parametric bootstrap for one sample, each fitted on first use. */
public final class Pilots {
    /** By judgement, no standard deviation falls below this fraction of the largest, so that none can collapse. */
    static final double LEAST_SD = 0.05;

    private final PolynomialTrend trend;
    private final Lazy<PilotModel> heteroscedastic = new Lazy<>(this::fitHeteroscedastic);
    private final Lazy<PilotModel> mixture = new Lazy<>(this::fitMixture);

    /**
     * A pilot model, with the range of its standard deviations.
     *
     * @param trend standardises x for the model
     */
    public record PilotModel(RegressionMixture model, PolynomialTrend trend, double narrowest, double widest,
        List<Note> notes) { }

    public Pilots(PolynomialTrend trend) {
        this.trend = trend;
    }

    public PolynomialTrend trend() {
        return trend;
    }

    /** A polynomial mean with a constant standard deviation. */
    public PilotModel polynomial() {
        return homoscedastic(List.of());
    }

    /** A polynomial mean with a standard deviation that is linear in x. */
    public PilotModel heteroscedastic() {
        return heteroscedastic.get();
    }

    /** A mixture of polynomial regressions. */
    public PilotModel mixture() {
        return mixture.get();
    }

    private PilotModel homoscedastic(List<Note> notes) {
        int degree = degree();
        return single(degree, trend.fit(degree), Polynomial.of(trend.residualSd(degree)), notes);
    }

    private PilotModel fitHeteroscedastic() {
        int degree = degree();
        return LinearSd.fit(trend, degree, 1 / LEAST_SD)
            .map(fit -> single(degree, fit.mean(), Polynomial.of(fit.level(), fit.slope()), List.of()))
            .orElseGet(() -> homoscedastic(List.of(new Note(Note.Code.FALLBACK,
                "The fit of a linear standard deviation did not converge, so the polynomial pilot was used."))));
    }

    private PilotModel single(int degree, Polynomial mean, Polynomial sd, List<Note> notes) {
        double one = sd.applyAsDouble(trend.lowest());
        double other = sd.applyAsDouble(trend.highest());
        return new PilotModel(new RegressionMixture(degree, List.of(new RegressionMixture.NormalRegression(1, mean,
            sd))), trend,
            Math.min(one, other), Math.max(one, other), notes);
    }

    private PilotModel fitMixture() {
        requireNoise(trend.degreeByAic());
        RegressionMixture model = RegressionMixtureEm.byBic(trend);
        DoubleSummaryStatistics sds = model.components().stream().mapToDouble(normal -> normal.sd().applyAsDouble(0))
            .summaryStatistics();
        return new PilotModel(model, trend, sds.getMin(), Math.max(sds.getMax(), trend.residualSd(model.degree())),
            List.of());
    }

    private int degree() {
        int degree = trend.degreeByAic();
        requireNoise(degree);
        return degree;
    }

    private void requireNoise(int degree) {
        TrainingData.requireNoise(trend.rows(), trend.residualSd(degree), "an exact polynomial");
    }
}
