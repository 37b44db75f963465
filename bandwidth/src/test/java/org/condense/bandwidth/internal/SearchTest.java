package org.condense.bandwidth.internal;

import static org.condense.fixtures.Checks.assertNote;
import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.condense.bandwidth.Note;
import org.junit.jupiter.api.Test;

class SearchTest {
    private final Search search = Search.over("test", 0.01, 100, Execution.DEFAULT);

    @Test
    void keepsEveryMinimumAndFlagsTheEnds() {
        Scan scan = search.minima((h, binning) -> Math.cos(2 * Math.log(h) + 0.3) + Math.log(h) * 1e-9);
        assertEquals(List.of(Candidate.Kind.LOWER_END, Candidate.Kind.INTERIOR, Candidate.Kind.INTERIOR,
            Candidate.Kind.INTERIOR), scan.candidates().stream().map(Candidate::kind).toList());
        Candidate second = scan.candidates().get(2);
        assertRelative(Math.exp((Math.PI - 0.3) / 2), second.bandwidth(), 1e-6);
        assertNote(Note.Code.SEVERAL_MINIMA, scan.notes(second, "h", "CV"));
        assertNote(Note.Code.LOWER_END, scan.notes(scan.candidates().get(0), "h", "CV"));
    }

    @Test
    void followsAMinimumThatFinerNodesMove() {
        Scan scan = search.minima((h, binning) -> Math.pow(Math.log(h / (binning == h ? 1 : 1.2)), 2));
        assertRelative(1.2, scan.lowest().orElseThrow().bandwidth(), 1e-6);
    }

    @Test
    void goesBelowTheAffordableBandwidthOnlyWhileTheCriterionFalls() {
        Search limited = search.withAffordable(1);
        Scan deep = limited.minima((h, binning) -> Math.pow(Math.log(h / 0.05), 2));
        assertRelative(0.05, deep.lowest().orElseThrow().bandwidth(), 1e-6);
        assertTrue(limited.minima((h, binning) -> Math.pow(Math.log(h / 9), 2)).points().get(0).bandwidth() > 0.6);
    }

    @Test
    void findsRootsAndTheirDirection() {
        Criterion cubic = (h, binning) -> -(h - 0.1) * (h - 2) * (h - 30);
        List<Candidate> roots = search.roots(cubic).candidates();
        assertEquals(List.of(Candidate.Kind.FALLING_ROOT, Candidate.Kind.RISING_ROOT, Candidate.Kind.FALLING_ROOT),
            roots.stream().map(Candidate::kind).toList());
        assertRelative(2, roots.get(1).bandwidth(), 1e-8);
        assertRelative(0.1, search.rootFrom(1, cubic).candidates().get(0).bandwidth(), 1e-8);
        assertRelative(30, search.rootFrom(3, cubic).candidates().get(0).bandwidth(), 1e-8);
        assertEquals(Candidate.Kind.UPPER_END, search.rootFrom(3, (h, binning) -> 1).candidates().get(0).kind());
    }

    @Test
    void reportsProgressAndStopsOnInterrupt() {
        List<Double> reported = new ArrayList<>();
        Execution listening = Execution.DEFAULT.withProgress((stage, fraction) -> reported.add(fraction));
        Search.over("test", 1, 10, listening).minima((h, binning) -> h);
        assertEquals(1, reported.get(reported.size() - 1));
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> search.minima((h, binning) -> h));
        assertTrue(Thread.interrupted());
    }
}
