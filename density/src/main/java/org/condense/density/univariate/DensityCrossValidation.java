package org.condense.density.univariate;

import java.util.Optional;
import java.util.function.Predicate;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Candidate;
import org.condense.bandwidth.internal.Criterion;
import org.condense.bandwidth.internal.Scan;
import org.condense.bandwidth.internal.Search;
import org.condense.bandwidth.internal.Text;

/** The selectors that minimise a criterion. */
record DensityCrossValidation(DensityProblem problem) {
    /** For speed, a scan is exhaustive only while at most this many bandwidths cover the data. */
    private static final int AFFORDABLE = 256;
    /** By judgement, a binned search of a large sample ends this many times below the plug-in bandwidth. */
    private static final double DEEPEST = 8;
    /** Terrell's (1990) bound: no density needs a bandwidth above this times s · n^(−1/5). */
    private static final double OVERSMOOTHING = 1.144;

    /** The lowest of the candidates. */
    static Optional<Selection> lowest(String name, Scan scan) {
        return scan.lowest(candidate -> true).map(best -> selection(name, scan, best));
    }

    Optional<Selection> minimise(DensityCriterion criterion) {
        return lowest(Text.name(criterion), scan(criterion));
    }

    Scan scan(DensityCriterion criterion) {
        // Only the likelihood follows far outliers.
        double sd = criterion == DensityCriterion.LSCV ? problem.data().bulkSd() : problem.column().sd();
        return scan(Text.name(criterion), sd, (h, binningBandwidth) -> criterion.of(problem.forCriteria(h,
            binningBandwidth)));
    }

    /**
     * A scan whose candidates are the true local minima, and the upper end. The lower end is none, since AIC, and with
     * ties LSCV too, falls without limit as h goes to 0; nor is the edge of a stretch where the criterion is infinite.
     */
    Scan scan(String name, double sd, Criterion criterion) {
        Scan scan = search(name, sd).minima(criterion);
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
        Scan scan = scan("bcv", sd, (bandwidth, binningBandwidth) -> {
            double h = bandwidth / psi.unit();
            double roughness = psi.withoutDiagonal(4, pilot * bandwidth, pilot * binningBandwidth);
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

    /**
     * On a large sample, sums get expensive as h falls, and with a long tail they do so well above the bandwidths that
     * matter. So a binned search always reaches below the plug-in bandwidth. It ends not far below that, since ties can
     * keep a criterion falling without limit.
     */
    private Search search(String name, double sd) {
        Interval range = problem.range(sd);
        Search search = problem.search(name, range, AFFORDABLE);
        if (search.affordable() <= range.low()) {
            return search;
        }
        double plugIn = new DensityPlugIn(problem).direct().bandwidth();
        double low = problem.settings().range().isPresent() ? range.low()
            : Math.max(range.low(), Math.min(search.affordable(), plugIn) / DEEPEST);
        return problem.search(name, new Interval(low, range.high()), AFFORDABLE)
            .withAffordable(Math.min(search.affordable(), plugIn));
    }
}
