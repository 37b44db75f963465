package org.condense.density.conditional.internal;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * Chooses the number of normals and their terms by BIC: normals are split while that pays, then weak terms dropped.
 *
 * @param plain how many of the features the normals are found with; the rest are tried only at the end
 */
public record ExpertSearch(ExpertFit fit, int plain, Experts.Widths widths) {
    private static final int MOST_NORMALS = 4;
    private static final int ROWS_FOR_NORMAL = 20;

    public ExpertFit.Fitted best() {
        ExpertFit.Fitted single = fit.from(Experts.of(new double[Experts.KINDS][plain], widths));
        ExpertFit.Fitted best = single;
        for (int count = 2; count <= MOST_NORMALS && fit.size() >= ROWS_FOR_NORMAL * count; count++) {
            Experts model = best.model();
            int widest = widest(model);
            ExpertFit.Fitted next = Stream.of(model.split(widest, 0.8, 0, plain), model.split(widest, 0, 0.5, plain))
                .map(fit::from).max(Comparator.comparingDouble(this::merit)).orElseThrow();
            if (merit(next) <= merit(best)) {
                break;
            }
            best = next;
        }
        ExpertFit.Fitted lean = pruned(best);
        if (plain == fit.features() || fit.size() < ROWS_FOR_NORMAL) {
            return lean;
        }
        // Several straight branches can stand in for one curve, so the single normal gets the other features too.
        ExpertFit.Fitted rich = Stream.of(lean, single).limit(lean.model().count > 1 ? 2 : 1)
            .map(start -> pruned(fit.from(Experts.of(start.model().table(fit.features()), widths))))
            .max(Comparator.comparingDouble(this::merit)).orElseThrow();
        // Of many terms that are tried, one may pass by chance, so together they must clear a higher bar.
        return merit(rich) > merit(lean) + price() / 2 ? rich : lean;
    }

    private ExpertFit.Fitted pruned(ExpertFit.Fitted full) {
        ExpertFit.Fitted fitted = full;
        for (OptionalInt weak = weakest(fitted); weak.isPresent(); weak = weakest(fitted)) {
            fitted = drop(fitted, weak.getAsInt());
        }
        return fit.from(fitted.model());
    }

    /** The log likelihood less BIC's penalty, as they would be with the weak terms dropped. */
    private double merit(ExpertFit.Fitted fitted) {
        Experts model = fitted.model();
        return fitted.value() - IntStream.range(0, model.parameters())
            .mapToDouble(p -> model.feature[p] == 0 ? price() : Math.min(price(), fitted.evidence(p))).sum() / 2;
    }

    private double price() {
        return Math.log(fit.size());
    }

    private OptionalInt weakest(ExpertFit.Fitted fitted) {
        return IntStream.range(0, fitted.model().parameters())
            .filter(p -> fitted.model().feature[p] > 0 && fitted.evidence(p) < price())
            .reduce((weak, p) -> fitted.evidence(p) < fitted.evidence(weak) ? p : weak);
    }

    /** Sets a coefficient to 0, and moves the others as the normal approximation to the likelihood says. */
    private static ExpertFit.Fitted drop(ExpertFit.Fitted fitted, int weak) {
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
        return new ExpertFit.Fitted(fitted.model().with(values).without(weak),
            fitted.value() - fitted.evidence(weak) / 2, covariance);
    }

    /** The normal with the most spread times share, at the mean of x. */
    private int widest(Experts model) {
        double[] centre = new double[fit.features()];
        centre[0] = 1;
        Experts.Normals normals = model.normals();
        normals.at(centre);
        return IntStream.range(0, model.count).reduce((best, k) ->
            normals.shares[k] * normals.sds[k] > normals.shares[best] * normals.sds[best] ? k : best).orElseThrow();
    }
}
