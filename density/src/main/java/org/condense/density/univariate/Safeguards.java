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

/** What every named selector does about tiny samples, ties, and a method that gives no answer. None of it is silent. */
record Safeguards(BuiltInSelector selector, Function<DensityProblem, Optional<Selection>> method)
        implements DensitySelector {
    private static final int LEAST_SIZE = 5;
    /** Heaps are set aside when they would shrink the bandwidth by this factor, if so many other values remain. */
    private static final double COLLAPSE = 4;
    private static final int LEAST_REST = 20;

    @Override
    public Selection select(DensityProblem problem) {
        problem.data().rows().requireSize(2, "choosing a bandwidth for " + problem.column().name());
        problem.column().requireSpread();
        Selection selection;
        if (problem.data().size() < LEAST_SIZE || problem.data().ties().distinct() < LEAST_SIZE) {
            selection = forTinySample(problem);
        } else if (heapsCollapse(problem)) {
            selection = withFallback(problem.with(problem.data().withoutAtoms())).withNote(Note.Code.HEAPED,
                "The heaped ties would shrink the bandwidth towards 0, so it was chosen from the other values.");
        } else {
            selection = withFallback(problem);
        }
        return confine(selection, problem).withNotes(caveats(problem, selection));
    }

    private Selection forTinySample(DensityProblem problem) {
        Selection rule = BuiltInSelector.SILVERMAN.attempt(problem).orElseThrow();
        return selector == BuiltInSelector.SILVERMAN ? rule : rule.withNote(Note.Code.FALLBACK, selector
            + " needs at least " + LEAST_SIZE + " distinct values and as many effective observations, so silverman "
            + "was used.");
    }

    private boolean heapsCollapse(DensityProblem problem) {
        Ties ties = problem.data().ties();
        if (ties.pointMasses().isEmpty() || ties.distinct() - ties.pointMasses().size() < LEAST_REST) {
            return false;
        }
        DensityProblem all = problem.with(problem.settings().plain());
        DensityProblem rest = all.with(problem.data().withoutAtoms());
        if (rest.data().size() < LEAST_REST) {
            return false;
        }
        // Running a search to see it collapse would be dear, so sj answers for all of them.
        return selector.rule() ? method.apply(all).orElseThrow().bandwidth()
            < method.apply(rest).orElseThrow().bandwidth() / COLLAPSE
            : new PlugIn(all).wantsLessThan(new PlugIn(rest).direct().bandwidth() / COLLAPSE);
    }

    private Selection withFallback(DensityProblem problem) {
        return method.apply(problem).orElseGet(() -> {
            Selection instead = (selector == BuiltInSelector.AIC ? BuiltInSelector.LCV.attempt(problem)
                : Optional.<Selection>empty()).orElseGet(() -> new PlugIn(problem).direct());
            Ties ties = problem.data().ties();
            String cause = !ties.many() ? "" : ", as is usual with so many ties (each observation equals "
                + Text.number(ties.tiesPerObservation(), 3) + " others on average)";
            return instead.withNote(Note.Code.FALLBACK, selector + " " + failure() + cause + ", so "
                + instead.selector() + " was used.");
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

    private List<Note> caveats(DensityProblem problem, Selection selection) {
        List<Note> notes = new ArrayList<>();
        if (Functionals.dominated(problem.column())) {
            notes.add(new Note(Note.Code.ASSUMPTION, "One row has most of the weight, so the standard deviation alone "
                + "measures the spread of " + problem.column().name() + "."));
        } else if (problem.column().iqr() == 0) {
            notes.add(new Note(Note.Code.ASSUMPTION, "The interquartile range of " + problem.column().name()
                + " is 0, so the standard deviation alone measures its spread."));
        }
        if (!selector.suits(problem.estimator())) {
            boolean borrowed = selector == BuiltInSelector.DPI && problem.estimator().higherOrder();
            notes.add(new Note(Note.Code.ASSUMPTION, selector + " chooses the bandwidth of the "
                + (borrowed ? "fourth_order" : "kernel") + " estimate; lscv, lcv and aic choose one for "
                + Text.name(problem.estimator()) + " itself."));
        }
        if (List.of("park_marron", "hsjm", "chiu").contains(selection.selector())) {
            notes.add(new Note(Note.Code.APPROXIMATE, selector
                + " matches its published values only approximately, to within 6%."));
        }
        if (List.of("lcv", "aic", "log_quadratic_pilot", "oversmoothed").contains(selection.selector())) {
            tailWarning(problem, selection).ifPresent(notes::add);
        }
        return notes;
    }

    /** For the selectors that follow outliers. An estimate of higher order rightly takes far more than sj gives. */
    private static Optional<Note> tailWarning(DensityProblem problem, Selection found) {
        if (problem.estimator().higherOrder()) {
            return problem.data().bulk().note(found.selector() + " widens the bandwidth to reach them, unlike lscv");
        }
        // sj takes the jump at a bound for detail, so it is no yardstick there.
        BuiltInSelector robust = problem.settings().bounds().any() ? BuiltInSelector.LSCV : BuiltInSelector.SJ;
        double h = robust.select(problem).bandwidth();
        return found.bandwidth() <= 3 * h ? Optional.empty() : Optional.of(new Note(Note.Code.DISAGREEMENT,
            found.selector() + " gave h = " + Text.number(found.bandwidth()) + ", over 3 times the " + Text.number(h)
            + " of " + robust + "; it follows outliers and heavy tails, so prefer " + robust + " here."));
    }
}
