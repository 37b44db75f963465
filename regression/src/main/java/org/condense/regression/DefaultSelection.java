package org.condense.regression;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Dependence;
import org.condense.bandwidth.internal.Rows;

/**
 * The bandwidth when no selector is named: that of dpi, unless its residuals show that the rows depend on each other.
 *
 * @param dependence what the bandwidth allows for, and the standard errors must
 */
record DefaultSelection(RegressionCurve curve, Dependence dependence) {
    /** A factor on the degrees of freedom, by judgement, which stops the occasional severe undersmoothing. */
    private static final double PENALTY = 1.4;
    private static final int MAX_ROUNDS = 8;
    private static final double CONVERGED = 0.05;
    /** A gap of this fraction of the range splits x into stretches, each of which needs this many distinct values. */
    private static final double WIDE_GAP = 0.2;
    private static final int MIN_DISTINCT = 30;
    /** With this many rows for each degree of freedom, a curve leaves enough of the noise to show its dependence. */
    private static final int ROWS_PER_FREEDOM = 200;

    static DefaultSelection of(RegressionProblem problem, Outliers outliers) {
        RegressionCurve first = new RegressionCurve(problem, outliers, plugIn(problem));
        Dependence dependence = first.dependence();
        if (!dependence.found() || problem.data().isExactPolynomial(problem.degree())) {
            return new DefaultSelection(first, dependence);
        }
        if (dependence.kind() != Dependence.Kind.SERIES_ALONG_X) {
            return new DefaultSelection(first.with(new BlockedCrossValidation(problem.data(), dependence.blocks())
                .select("blocked_cv", problem)), dependence);
        }
        // Detail that dpi missed would pass for noise, and never be found; so start from what neighbours alone imply.
        CorrectedCp criterion = new CorrectedCp(problem);
        RegressionCurve curve = first.with(
            criterion.select(first.residuals().variance() * dependence.shortRunDesignEffect()));
        for (int round = 0; round < MAX_ROUNDS; round++) {
            dependence = dependence.remeasured(curve::residual, curve.residuals().spent());
            double before = curve.selection().bandwidth();
            curve = curve.with(criterion.select(longRunVariance(curve, dependence)));
            if (Math.abs(curve.selection().bandwidth() / before - 1) < CONVERGED) {
                break;
            }
        }
        return new DefaultSelection(curve, dependence);
    }

    /** The dependence that the default would find. A curve that follows the noise hides it, so then dpi's is used. */
    static Dependence detected(RegressionCurve curve) {
        RegressionData data = curve.problem().data();
        return curve.residuals().trace() < data.size() / ROWS_PER_FREEDOM || data.distinct() < MIN_DISTINCT
            ? curve.dependence() : curve.with(plugIn(curve.problem())).dependence();
    }

    /** The bandwidth of the pilot fit behind a bias or a local variance, chosen in the same way. */
    static Selection pilot(RegressionCurve curve, Dependence dependence) {
        RegressionProblem pilot = curve.problem().pilot();
        if (dependence.kind() == Dependence.Kind.SERIES_ALONG_X) {
            return new CorrectedCp(pilot).select(longRunVariance(curve, dependence));
        }
        BlockedCrossValidation blocked = new BlockedCrossValidation(pilot.data(), dependence.blocks());
        return blocked.suits(pilot.degree()) ? blocked.select("blocked_cv", pilot)
            : Selection.of("fixed", pilot.smoother().highest());
    }

    private static double longRunVariance(RegressionCurve curve, Dependence dependence) {
        double size = curve.problem().data().size();
        return dependence.designEffect() * curve.residuals().rss()
            / Math.max(size / 2, size - curve.residuals().spent() * dependence.designEffect());
    }

    /** dpi takes the whole range of x to hold data, so across a wide gap it is run on each stretch and averaged. */
    private static Selection plugIn(RegressionProblem problem) {
        Selection whole = RegressionSelector.dpi().select(problem);
        RegressionData data = problem.data();
        double[] x = problem.smoother().fine(whole.bandwidth()).nodes().positions();
        double logs = 0;
        double covered = 0;
        for (int first = 0, last; first < x.length; first = last + 1) {
            last = first;
            while (last + 1 < x.length && x[last + 1] - x[last] < WIDE_GAP * data.x().range()) {
                last++;
            }
            if (last - first == x.length - 1) {
                return whole;
            }
            double low = x[first];
            double high = x[last];
            Rows rows = data.rows().filter(i -> data.x().values()[i] >= low && data.x().values()[i] <= high).active();
            RegressionData part = new RegressionData(rows, data.execution().withoutProgress());
            if (part.distinct() >= MIN_DISTINCT) {
                logs += part.size() * Math.log(RegressionSelector.dpi().select(problem.on(part)).bandwidth());
                covered += part.size();
            }
        }
        double h = Math.exp(logs / covered);
        return covered < data.size() / 2 || h >= whole.bandwidth() ? whole : Selection.of("dpi", h)
            .withNote(Note.Code.INTERPRETATION, data.x().name() + " has a wide gap, so dpi chose the bandwidth from "
                + "the stretches that hold data, and not from the whole range.");
    }

    /** Mallows' criterion with the long-run variance S in place of σ²: (RSS + 2·1.4·S tr H)/n. */
    private static final class CorrectedCp {
        private static final String NAME = "corrected_cp";

        private final Smoother smoother;
        private final SearchRange range;
        /** The RSS and the trace, which every round asks for again, by bandwidth and binning bandwidth. */
        private final Map<List<Double>, double[]> known = new ConcurrentHashMap<>();

        CorrectedCp(RegressionProblem problem) {
            smoother = problem.smoother();
            range = SearchRange.ofCorrelated(smoother);
        }

        Selection select(double variance) {
            return range.selection(NAME, range.search(NAME).withRatio(SearchRange.CORRELATED_RATIO).withTolerance(1e-3)
                .minima((h, binningBandwidth) -> {
                    double[] fit = known.get(List.of(h, binningBandwidth));
                    if (fit == null) {
                        Residuals residuals = Residuals.of(smoother, smoother.coarse(binningBandwidth), h);
                        fit = new double[] {residuals.rss(), residuals.trace()};
                        known.put(List.of(h, binningBandwidth), fit);
                    }
                    return (fit[0] + 2 * PENALTY * variance * fit[1]) / smoother.data().size();
                })).withDetail("long_run_variance", variance);
        }
    }
}
