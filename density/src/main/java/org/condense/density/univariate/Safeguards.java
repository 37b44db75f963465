package org.condense.density.univariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Text;
import org.condense.bandwidth.internal.Ties;
import org.condense.density.internal.modes.Rounding;

/** What every named selector does about tiny samples, ties, and a method that gives no answer. Each leaves a note. */
record Safeguards(NamedDensitySelector selector, Function<DensityProblem, Optional<Selection>> method)
        implements DensitySelector {
    /** By judgement, fewer values can show nothing but their spread. */
    private static final int LEAST_SIZE = 5;
    /**
     * By judgement, point masses are set aside if they shrink the bandwidth by this factor, and so many values remain.
     */
    private static final double SHRINKAGE = 4;
    private static final int LEAST_OTHERS = 20;

    /** A selection, and the selector that made it. */
    private record Outcome(NamedDensitySelector ran, Selection selection) {
        Outcome withNote(Note.Code code, String message) {
            return new Outcome(ran, selection.withNote(code, message));
        }
    }

    @Override
    public Selection select(DensityProblem problem) {
        problem.data().rows().requireSize(2, "choosing a bandwidth for " + problem.column().name());
        problem.column().requireSpread();
        Outcome outcome;
        if (problem.data().size() < LEAST_SIZE || problem.data().ties().distinct() < LEAST_SIZE) {
            outcome = forTinySample(problem);
        } else if (pointMassesShrinkBandwidth(problem)) {
            outcome = withFallback(problem.with(problem.data().withoutPointMasses())).withNote(Note.Code.HEAPED,
                "The point masses would shrink the bandwidth towards 0, so it was chosen from the other values.");
        } else {
            outcome = withFallback(problem);
        }
        return confine(outcome.selection(), problem).withNotes(caveats(problem, outcome));
    }

    @Override
    public String toString() {
        return selector.toString();
    }

    /** The default: sj, but wide enough to smooth away heaping at round numbers, unless a range was given. */
    static Selection smoothingHeaping(DensityProblem problem) {
        Selection selection = NamedDensitySelector.SJ.select(problem);
        Rounding rounding = problem.data().rounding();
        double least = problem.settings().range().isPresent() ? 0 : problem.factor() * rounding.leastBandwidth();
        return selection.withBandwidth("h", Math.max(selection.bandwidth(), least))
            .withNotes(rounding.note(problem.column().name()).filter(note -> least > 0).stream().toList());
    }

    static boolean fellBack(Selection selection) {
        return selection.notes().stream().anyMatch(note -> note.code() == Note.Code.FALLBACK);
    }

    private Outcome forTinySample(DensityProblem problem) {
        Outcome rule = new Outcome(NamedDensitySelector.SILVERMAN, NamedDensitySelector.SILVERMAN.attempt(problem)
            .orElseThrow());
        return selector == NamedDensitySelector.SILVERMAN ? rule : rule.withNote(Note.Code.FALLBACK, selector
            + " needs at least " + LEAST_SIZE + " distinct values and as many effective observations, so silverman "
            + "was used.");
    }

    private boolean pointMassesShrinkBandwidth(DensityProblem problem) {
        Ties ties = problem.data().ties();
        if (ties.pointMasses().isEmpty() || ties.distinct() - ties.pointMasses().size() < LEAST_OTHERS) {
            return false;
        }
        DensityProblem all = problem.with(problem.settings().plain());
        DensityProblem others = all.with(problem.data().withoutPointMasses());
        if (others.data().size() < LEAST_OTHERS) {
            return false;
        }
        // Running the search to see it collapse would be expensive, so sj stands in for all the searches.
        return selector.rule() ? method.apply(all).orElseThrow().bandwidth()
            < method.apply(others).orElseThrow().bandwidth() / SHRINKAGE
            : new DensityPlugIn(all).wantsLessThan(new DensityPlugIn(others).direct().bandwidth() / SHRINKAGE);
    }

    private Outcome withFallback(DensityProblem problem) {
        return method.apply(problem).map(found -> new Outcome(selector, found)).orElseGet(() -> {
            Outcome instead = Optional.of(NamedDensitySelector.LCV).filter(lcv -> selector == NamedDensitySelector.AIC)
                .flatMap(lcv -> lcv.attempt(problem).map(found -> new Outcome(lcv, found)))
                .orElseGet(() -> new Outcome(NamedDensitySelector.DPI, new DensityPlugIn(problem).direct()));
            Ties ties = problem.data().ties();
            String cause = !ties.many() ? "" : ", as is usual with so many ties (each observation equals "
                + Text.number(ties.tiesPerObservation(), 3) + " others on average)";
            return instead.withNote(Note.Code.FALLBACK, selector + " " + failure() + cause + ", so "
                + instead.ran() + " was used.");
        });
    }

    private String failure() {
        return switch (selector) {
            case LCV, AIC, LSCV -> "has no local minimum in the range searched";
            case SJ, SJ_IQR, GKK, PARK_MARRON -> "has no root in the range searched";
            default -> "gives no bandwidth for these data";
        };
    }

    /** Keeps the bandwidth in the range given; or else, for tied data, wide enough to bridge their spacing. */
    private static Selection confine(Selection selection, DensityProblem problem) {
        double h = selection.bandwidth();
        Optional<Interval> given = problem.settings().range();
        Ties ties = problem.data().ties();
        double confined = given.map(range -> Math.max(range.low(), Math.min(range.high(), h)))
            .orElseGet(() -> ties.many() ? Math.max(h, problem.factor() * ties.medianGap() / 2) : h);
        return confined == h ? selection : selection.withBandwidth("h", confined).withNote(Note.Code.CLAMPED,
            selection.selector() + " gave h = " + Text.number(h) + ", which was moved to " + Text.number(confined)
            + (given.isPresent() ? ", the end of the range given." : " to bridge the gaps between the tied values."));
    }

    private List<Note> caveats(DensityProblem problem, Outcome outcome) {
        List<Note> notes = new ArrayList<>();
        if (Functionals.dominated(problem.column())) {
            notes.add(new Note(Note.Code.ASSUMPTION, "One row has most of the weight, so the standard deviation alone "
                + "measures the spread of " + problem.column().name() + "."));
        } else if (problem.column().iqr() == 0) {
            notes.add(new Note(Note.Code.ASSUMPTION, "The interquartile range of " + problem.column().name()
                + " is 0, so the standard deviation alone measures its spread."));
        }
        if (!selector.suits(problem.estimator())) {
            boolean borrowed = selector == NamedDensitySelector.DPI && problem.estimator().higherOrder();
            notes.add(new Note(Note.Code.ASSUMPTION, selector + " chooses the bandwidth of the "
                + (borrowed ? "fourth_order" : "kernel") + " estimate; lscv, lcv and aic choose one for "
                + Text.name(problem.estimator()) + " itself."));
        }
        if (outcome.ran().approximate()) {
            notes.add(new Note(Note.Code.APPROXIMATE, selector
                + " matches its published values only approximately, to within 6%."));
        }
        // Without a minimum, bcv gives the oversmoothing bound, which rests on the standard deviation.
        if (outcome.ran().followsOutliers() || (outcome.ran() == NamedDensitySelector.BCV
                && fellBack(outcome.selection()))) {
            tailWarning(problem, outcome.selection()).ifPresent(notes::add);
        }
        return notes;
    }

    /**
     * Compares the bandwidth with a robust one. An estimate of higher order needs far more than sj gives, so it is
     * spared.
     */
    private static Optional<Note> tailWarning(DensityProblem problem, Selection found) {
        if (problem.estimator().higherOrder()) {
            return problem.data().bulk().note(found.selector() + " widens the bandwidth to reach them, unlike lscv");
        }
        // sj takes the jump at a bound for detail, so it cannot serve for comparison there.
        NamedDensitySelector robust = problem.settings().bounds().any() ? NamedDensitySelector.LSCV
            : NamedDensitySelector.SJ;
        double h = robust.select(problem).bandwidth();
        return found.bandwidth() <= 3 * h ? Optional.empty() : Optional.of(new Note(Note.Code.DISAGREEMENT,
            found.selector() + " gave h = " + Text.number(found.bandwidth()) + ", over 3 times the " + Text.number(h)
            + " of " + robust + "; it follows outliers and heavy tails, so prefer " + robust + " here."));
    }
}
