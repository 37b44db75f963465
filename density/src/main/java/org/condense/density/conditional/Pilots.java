package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.condense.bandwidth.Note;
import org.condense.density.conditional.internal.NormalMixtureModel;

/** The bootstrap's pilot models for one sample, each fitted once. */
final class Pilots {
    /** No standard deviation falls below this share of the residuals' own, or of that at the other end of x. */
    static final double LEAST_SD = 0.05;

    private final PolynomialTrend trend;
    private final Map<BootstrapSelector.Pilot, Fitted> known = new EnumMap<>(BootstrapSelector.Pilot.class);

    record Fitted(NormalMixtureModel model, int degree, List<Note> notes) { }

    Pilots(PolynomialTrend trend) {
        this.trend = trend;
    }

    synchronized Fitted of(BootstrapSelector.Pilot pilot) {
        int degree = trend.degreeByAic();
        PolynomialTrend.requireNoise(trend.rows(), trend.residualSd(degree), "an exact polynomial");
        return known.computeIfAbsent(pilot, key -> switch (pilot) {
            case POLYNOMIAL -> polynomial(degree, List.of());
            case HETEROSCEDASTIC -> heteroscedastic(degree);
            case MIXTURE -> mixture();
        });
    }

    private Fitted polynomial(int degree, List<Note> notes) {
        double sd = trend.residualSd(degree);
        return new Fitted(new NormalMixtureModel(List.of(new NormalMixtureModel.Part(1, inX(trend.fit(degree)),
            x -> sd)), sd, sd), degree, notes);
    }

    private Fitted heteroscedastic(int degree) {
        Optional<LinearSd> fit = LinearSd.fit(trend, degree, 1 / LEAST_SD);
        if (fit.isEmpty()) {
            return polynomial(degree, List.of(new Note(Note.Code.FALLBACK, "The fit of a linear standard"
                + " deviation did not settle, so the polynomial pilot was used.")));
        }
        DoubleUnaryOperator sd = fit.get()::at;
        double one = sd.applyAsDouble(trend.lowest());
        double other = sd.applyAsDouble(trend.highest());
        return new Fitted(new NormalMixtureModel(List.of(new NormalMixtureModel.Part(1, inX(fit.get().mean()),
            inX(sd))), Math.min(one, other), Math.max(one, other)), degree, List.of());
    }

    private Fitted mixture() {
        RegressionMixture mixture = RegressionMixture.byBic(trend);
        List<NormalMixtureModel.Part> parts = new ArrayList<>();
        double narrowest = Double.MAX_VALUE;
        double widest = trend.residualSd(mixture.degree());
        for (RegressionMixture.Line line : mixture.lines()) {
            parts.add(new NormalMixtureModel.Part(line.share(), inX(line.mean()), x -> line.sd()));
            narrowest = Math.min(narrowest, line.sd());
            widest = Math.max(widest, line.sd());
        }
        return new Fitted(new NormalMixtureModel(parts, narrowest, widest), mixture.degree(), List.of());
    }

    private DoubleUnaryOperator inX(DoubleUnaryOperator inU) {
        return inU.compose(trend::standardise);
    }
}
