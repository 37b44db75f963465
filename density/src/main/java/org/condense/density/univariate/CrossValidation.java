package org.condense.density.univariate;

import java.util.Optional;
import java.util.function.Predicate;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Criterion;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Text;
import org.condense.density.Interval;

/** The selectors that minimise a criterion. */
record CrossValidation(DensityProblem problem) {
    private static final int AFFORDABLE = 256;
    /** A binned search ends where so many bandwidths cover the data, unless that is near the plug-in bandwidth. */
    private static final int MOST_BANDWIDTHS = 2048;
    private static final double OVERSMOOTHING = 1.144;

    /** The lowest of the candidates. */
    static Optional<Selection> lowest(String name, Scan scan) {
        return scan.lowest(candidate -> true).map(best -> selection(name, scan, best));
    }

    Optional<Selection> minimise(DensityCriterion criterion) {
        Optional<Selection> found = lowest(Text.name(criterion), scan(criterion));
        return criterion == DensityCriterion.LSCV ? found : found.map(this::checkTails);
    }

    Scan scan(DensityCriterion criterion) {
        // Only the likelihood follows far outliers.
        double sd = criterion == DensityCriterion.LSCV ? problem.data().bulkSd() : problem.column().sd();
        return scan(Text.name(criterion), sd, (h, resolution) -> criterion.of(problem.judged(h, resolution)));
    }

    /**
     * A scan whose candidates are the true local minima, and the upper end. The lower end is none, since AIC, and with
     * ties LSCV too, falls without limit as h goes to 0; nor is the edge of a stretch where the criterion is infinite.
     */
    Scan scan(String name, double sd, Criterion criterion) {
        Scan scan = problem.search(name, range(sd), AFFORDABLE).minima(criterion);
        Predicate<Candidate> clear = c -> Double.isFinite(criterion.value(c.bandwidth() / 1.02, c.bandwidth() / 2));
        return new Scan(scan.points(), scan.candidates().stream()
            .filter(c -> c.kind() != Candidate.Kind.LOWER_END && clear.test(c)).toList());
    }

    /** The local minimum at the smallest bandwidth: the criterion tends to 0 as h grows, so the lowest means little. */
    Selection biased() {
        Functionals psi = new Functionals(problem);
        double sd = problem.data().bulkSd();
        double limit = problem.factor() * OVERSMOOTHING * sd * psi.size(-0.2);
        double pilot = Math.sqrt(2) / psi.unit();
        Scan scan = scan("bcv", sd, (bandwidth, resolution) -> {
            double h = bandwidth / psi.unit();
            double roughness = psi.withoutDiagonal(4, pilot * bandwidth, pilot * resolution);
            return (1 / (2 * Functionals.ROOT_PI * psi.size() * h) + Math.pow(h, 4) * roughness / 4) / psi.sigma();
        });
        String bound = "the oversmoothing bound " + Text.number(limit);
        return scan.candidates().stream().filter(c -> c.kind() == Candidate.Kind.INTERIOR).findFirst()
            .map(first -> selection("bcv", scan, first))
            .map(found -> found.bandwidth() <= limit ? found : found.withNote(Note.Code.ASSUMPTION, "bcv chose h = "
                + Text.number(found.bandwidth()) + ", above " + bound + ", which no density should need."))
            .orElseGet(() -> Selection.of("oversmoothed", limit).withCurve(scan.curve("h", "bcv"))
                .withNote(Note.Code.FALLBACK, "bcv has no local minimum, so h is " + bound + "."));
    }

    private static Selection selection(String name, Scan scan, Candidate chosen) {
        return Selection.of(name, chosen.bandwidth()).withCurve(scan.curve("h", name))
            .withNotes(scan.notes(chosen, "h", name));
    }

    /** Ties can keep a criterion falling all the way down, through ever dearer sums on a large sample. */
    private Interval range(double sd) {
        Interval range = problem.range(sd);
        double dear = problem.factor() * problem.column().axis().affordable(MOST_BANDWIDTHS, problem.execution());
        if (dear <= range.low() || problem.settings().range().isPresent()) {
            return range;
        }
        double least = Math.min(dear, new PlugIn(problem).direct().bandwidth() / 8);
        return new Interval(Math.max(range.low(), least), range.high());
    }

    private Selection checkTails(Selection found) {
        if (problem.estimator() != DensityEstimator.KERNEL) {
            return found.withNotes(problem.data().bulk().note(found.selector()
                + " widens the bandwidth to reach them, and lscv does not").stream().toList());
        }
        double sj = BuiltInSelector.SJ.select(problem).bandwidth();
        return found.bandwidth() <= 3 * sj ? found : found.withNote(Note.Code.DISAGREEMENT, found.selector()
            + " chose h = " + Text.number(found.bandwidth()) + ", over 3 times the " + Text.number(sj)
            + " of sj; the likelihood follows outliers and heavy tails, so prefer sj or lscv here.");
    }
}
