package org.condense.density.univariate;

import java.util.Optional;
import java.util.OptionalDouble;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Text;

/** The selectors that have a name. */
enum NamedDensitySelector implements DensitySelector {
    SJ, SJ_IQR, SJ_DIRECT, DPI, GKK, PARK_MARRON, HSJM, CHIU, LOG_QUADRATIC_PILOT, BCV, LSCV, LCV, AIC, SILVERMAN,
    NORMAL_REFERENCE;

    @Override
    public Selection select(DensityProblem problem) {
        return new Safeguards(this, this::attempt).select(problem);
    }

    /** Whether it is made for this estimator, and not only for the kernel estimate. */
    boolean suits(DensityEstimator estimator) {
        return estimator == DensityEstimator.KERNEL || this == LSCV || this == LCV || this == AIC
            || (this == DPI && estimator == DensityEstimator.FOURTH_ORDER);
    }

    /** Whether it looks at nothing but the spread. */
    boolean rule() {
        return this == SILVERMAN || this == NORMAL_REFERENCE;
    }

    /** Whether it matches its published values only roughly. */
    boolean approximate() {
        return this == PARK_MARRON || this == HSJM || this == CHIU;
    }

    /** Whether it maximises a likelihood, which outliers and heavy tails make oversmooth. */
    boolean followsOutliers() {
        return this == LCV || this == AIC || this == LOG_QUADRATIC_PILOT;
    }

    /** The method as published; empty where that gives no answer. */
    Optional<Selection> attempt(DensityProblem problem) {
        DensityPlugIn plugIn = new DensityPlugIn(problem);
        DensityCrossValidation validation = new DensityCrossValidation(problem);
        return switch (this) {
            case SJ -> plugIn.solve(toString(), plugIn.sheatherJonesPilot());
            case SJ_IQR -> plugIn.solve(toString(), plugIn.sheatherJonesIqrPilot());
            case SJ_DIRECT -> plugIn.sheatherJonesDirect();
            case DPI -> Optional.of(plugIn.direct());
            case GKK -> plugIn.solve(toString(), plugIn.gkkPilot());
            case PARK_MARRON -> plugIn.parkMarron();
            case HSJM -> plugIn.hsjm();
            case CHIU -> new Chiu(problem).select();
            case LOG_QUADRATIC_PILOT -> new LogQuadraticPilot(OptionalDouble.empty()).select(problem);
            case BCV -> Optional.of(validation.biased());
            case LSCV -> validation.minimise(DensityCriterion.LSCV);
            case LCV -> validation.minimise(DensityCriterion.LCV);
            case AIC -> validation.minimise(DensityCriterion.AIC);
            case SILVERMAN -> Optional.of(ruleOfThumb(problem, 0.9));
            case NORMAL_REFERENCE -> Optional.of(ruleOfThumb(problem, 1.06));
        };
    }

    @Override
    public String toString() {
        return Text.name(this);
    }

    private Selection ruleOfThumb(DensityProblem problem, double constant) {
        Column column = problem.column();
        double spread = Math.min(column.sd(), Functionals.iqr(column) / 1.34);
        return Selection.of(toString(), problem.factor() * constant * spread * Math.pow(problem.data().size(), -0.2));
    }
}
