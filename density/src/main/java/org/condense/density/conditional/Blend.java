package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.conditional.internal.Subsample;
import org.condense.density.conditional.internal.Targets;

/** Fits the components of the default estimator, and scores each on left-out rows to find its share. */
final class Blend {
    /** Of a larger sample, this many rows settle the shares. */
    private static final int SCORED_ROWS = 100_000;
    private static final int MOST_SIDE_BY_SIDE = 1_500_000;
    private static final List<ConditionalEstimator> DEAREST_FIRST = List.of(ConditionalEstimator.LOCATION_SCALE,
        ConditionalEstimator.KERNEL, ConditionalEstimator.MEAN_ADJUSTED);

    private final Study study;
    private final int[] picked;
    private final Rows rows;
    private final List<Part> parts = new ArrayList<>();
    private final List<float[]> densities = new ArrayList<>();

    /** A kernel estimator, and the mixture of normals for what it smooths. */
    private record Trial(ScoredPart kernels, MixtureCandidate.Found mixture) { }

    Blend(Study study) {
        this.study = study;
        Execution execution = study.settings().execution();
        int fittedRows = MixturePart.fittedRows(study.bulk().size());
        picked = Subsample.of(study.bulk().size(), Math.max(SCORED_ROWS, fittedRows));
        rows = study.bulk().pick(picked);
        Targets heaps = study.targets().pick(picked);
        // With several predictors the sums keep all threads busy, and of a huge sample one part at a time is enough.
        boolean sideBySide = rows.predictors() == 1 && study.bulk().size() <= MOST_SIDE_BY_SIDE;
        List<Trial> trials = new ArrayList<>(sideBySide ? execution.map(DEAREST_FIRST.size(), this::trial)
            : IntStream.range(0, DEAREST_FIRST.size()).mapToObj(this::trial).toList());
        trials.sort(Comparator.comparing(trial -> trial.kernels().part.estimator()));
        ScoredPart mixture = trials.stream().map(Trial::mixture)
            .max(Comparator.comparingDouble(MixtureCandidate.Found::logLikelihood)).orElseThrow().finish(fittedRows);
        for (Trial trial : trials) {
            parts.add(trial.kernels().part);
            densities.add(trial.kernels().densities);
        }
        parts.add(mixture.part);
        densities.add(mixture.densities);
        // On a heap a narrower kernel always scores higher, so none gets credit beyond the plain estimator's best.
        int[] heaped = IntStream.range(0, picked.length).filter(k -> !heaps.scores(k)).toArray();
        float sharpest = (float) Arrays.stream(heaped).mapToDouble(k -> densities.get(0)[k]).max().orElse(0);
        densities.forEach(part -> Arrays.stream(heaped).forEach(k -> part[k] = Math.min(part[k], sharpest)));
    }

    /** All the components, in their shares. */
    ConditionalFit whole() {
        double[] shares = Stacking.shares(densities, rows.rowWeights());
        Selection leader = parts.get(IntStream.range(0, shares.length)
            .reduce((best, k) -> shares[k] > shares[best] ? k : best).orElseThrow()).selection();
        Selection selection = Bandwidths.selection(leader.selector(), Bandwidths.all(leader, rows.predictors()))
            .withSteps(parts.stream().map(Part::selection).toList()).withNotes(uninformative())
            .withNotes(leader.notes().stream().filter(note -> note.code() != Note.Code.UNINFORMATIVE).toList());
        selection = Bandwidths.withSurfaceOf(leader, selection);
        return study.fit(parts, shares, leader.curve().map(selection::withCurve).orElse(selection));
    }

    /** The mixture of normals alone. */
    ConditionalFit mixture() {
        Part mixture = parts.get(parts.size() - 1);
        return study.fit(List.of(mixture), new double[] {1}, mixture.selection());
    }

    private Trial trial(int index) {
        Study.Solved solved = study.solve(DEAREST_FIRST.get(index));
        ConditionalProblem problem = solved.problem();
        double[] h = Bandwidths.all(solved.gaussian(), rows.predictors());
        // With the bandwidths settled, heaps count again: a component that smears them should pay for it.
        Targets targets = problem.targets().all();
        float[] all = new float[study.bulk().size()];
        problem.sums().logLikelihood(h, Arrays.stream(h).map(value -> value / 1.3).toArray(), targets.only(picked),
            all);
        float[] some = new float[picked.length];
        for (int k = 0; k < picked.length; k++) {
            some[k] = all[picked[k]];
        }
        // A heap would draw a normal onto itself, so with heaps no normal is narrower than the kernel.
        double leastSd = h[h.length - 1] / (problem.targets().skipsAny() ? 1 : 2);
        if (targets.y().ties().many()) {
            // So would each value of a rounded y.
            leastSd = Math.max(leastSd, problem.rangeOfB().low());
        }
        return new Trial(new ScoredPart(solved.part(), some),
            new MixtureCandidate(solved.part(), leastSd, rows, targets.pick(picked), study.settings()).search());
    }

    /** A predictor tells little if the plain estimator smooths it away and, among several, no curve carries it. */
    private List<Note> uninformative() {
        Adjustment curves = parts.stream().filter(part -> part.estimator() == ConditionalEstimator.LOCATION_SCALE)
            .findFirst().orElseThrow().adjustment();
        return IntStream.range(0, rows.predictors()).filter(k -> rows.predictors() == 1 || !curves.uses(k))
            .mapToObj(k -> Minimiser.uninformative(rows, k, false))
            .filter(parts.get(0).selection().notes()::contains).toList();
    }
}
