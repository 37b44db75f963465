package org.condense.density.conditional.internal.parametric;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Ordering;
import org.ejml.data.DMatrixRMaj;

/**
 * Chooses the number of normals and their terms by BIC: normals are split while it improves, and then
 * weak terms are dropped.
 *
 * @param linear how many of the features the normals are found with; the rest are tried only at the end
 */
public record ExpertSearch(ExpertFit fit, int linear, Experts.Widths widths) {
    /** By judgement: the kernel estimates serve any shape that needs more. */
    private static final int MOST_NORMALS = 4;
    /** A normal has six coefficients with one predictor, so this gives each about three rows. */
    private static final int ROWS_FOR_NORMAL = 20;

    public ExpertFit.Solution best() {
        ExpertFit.Solution single = fit.from(Experts.of(new double[Experts.KINDS][linear], widths));
        ExpertFit.Solution best = single;
        for (int count = 2; count <= MOST_NORMALS && fit.size() >= ROWS_FOR_NORMAL * count; count++) {
            Experts model = best.model();
            int widest = widest(model);
            ExpertFit.Solution next = Stream.of(model.split(widest, 0.8, 0, linear), model.split(widest, 0, 0.5,
                linear))
                .map(fit::from).max(Comparator.comparingDouble(this::bic)).orElseThrow();
            if (bic(next) <= bic(best)) {
                break;
            }
            best = next;
        }
        ExpertFit.Solution sparse = pruned(best);
        if (linear == fit.features() || fit.size() < ROWS_FOR_NORMAL) {
            return sparse;
        }
        // Several straight branches can stand in for one curve, so the single normal gets the other features too.
        ExpertFit.Solution curved = Stream.of(sparse, single).limit(sparse.model().count > 1 ? 2 : 1)
            .map(start -> pruned(fit.from(Experts.of(start.model().table(fit.features()), widths))))
            .max(Comparator.comparingDouble(this::bic)).orElseThrow();
        // Of many terms that are tried, one may pass by chance, so together they must pay for one more.
        return bic(curved) > bic(sparse) + penalty() / 2 ? curved : sparse;
    }

    private ExpertFit.Solution pruned(ExpertFit.Solution full) {
        ExpertFit.Solution fitted = full;
        for (OptionalInt weak = weakest(fitted); weak.isPresent(); weak = weakest(fitted)) {
            fitted = drop(fitted, weak.getAsInt());
        }
        return fit.from(fitted.model());
    }

    /** The log likelihood less BIC's penalty, as they would be with the weak terms dropped. Higher is better. */
    private double bic(ExpertFit.Solution fitted) {
        Experts model = fitted.model();
        return fitted.value() - IntStream.range(0, model.parameters())
            .mapToDouble(p -> model.feature[p] == 0 ? penalty() : Math.min(penalty(), fitted.wald(p))).sum() / 2;
    }

    private double penalty() {
        return Math.log(fit.size());
    }

    private OptionalInt weakest(ExpertFit.Solution fitted) {
        return IntStream.range(0, fitted.model().parameters())
            .filter(p -> fitted.model().feature[p] > 0 && fitted.wald(p) < penalty())
            .reduce((weak, p) -> fitted.wald(p) < fitted.wald(weak) ? p : weak);
    }

    /** Sets a coefficient to 0, and moves the others as the normal approximation to the likelihood says. */
    private static ExpertFit.Solution drop(ExpertFit.Solution fitted, int weak) {
        DMatrixRMaj old = fitted.covariance();
        int size = old.numRows;
        double[] values = fitted.model().values.clone();
        DMatrixRMaj covariance = new DMatrixRMaj(size - 1, size - 1);
        for (int p = 0, at = 0; p < size; p++) {
            double slope = old.get(p, weak) / old.get(weak, weak);
            values[p] -= slope * fitted.model().values[weak];
            for (int q = 0; q < size && p != weak; q++) {
                if (q != weak) {
                    covariance.data[at++] = old.get(p, q) - slope * old.get(weak, q);
                }
            }
        }
        return new ExpertFit.Solution(fitted.model().with(values).without(weak),
            fitted.value() - fitted.wald(weak) / 2, covariance);
    }

    /** The normal with the largest product of weight and standard deviation, at the mean of x. */
    private int widest(Experts model) {
        double[] centre = new double[fit.features()];
        centre[0] = 1;
        Experts.Normals normals = model.normals();
        normals.at(centre);
        return Ordering.argMax(model.count, k -> normals.weights[k] * normals.sds[k]);
    }
}
