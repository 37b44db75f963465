package org.condense.bandwidth.internal;

import static org.condense.fixtures.Checks.assertNote;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.WeightKind;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiesTest {
    @ParameterizedTest
    @ValueSource(ints = {100, 100_000})
    void continuousDataHaveNone(int size) {
        assertEquals(List.of(), new Ties(Column.of(Data.normal(size, 1))).notes());
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 100_000})
    void aPointMassIsNamedWithItsFraction(int size) {
        double[] values = Data.normal(size, 2);
        Arrays.fill(values, size * 4 / 5, size, 968);
        List<Note> notes = new Ties(Column.of(values)).notes();
        assertEquals(1, notes.size());
        assertTrue(notes.get(0).message().contains("968 (20%"), notes::toString);
    }

    @Test
    void roundingIsFoundInALargeSortedColumn() {
        Ties ties = new Ties(Column.of(Ordering.sorted(Data.map(Data.normal(100_000, 3), x -> Math.rint(1000 * x)))));
        assertEquals(1, ties.medianGap());
        assertNote(Note.Code.TIES, ties.notes());
    }

    @Test
    void countsAreObservations() {
        Weights counts = Weights.of(new double[] {28, 58, 18, 6}, WeightKind.COUNTS);
        assertNote(Note.Code.DISCRETE, new Ties(Column.of("x", new double[] {1, 2, 3, 4}, counts)).notes());
    }

    @Test
    void geyserDurationsAreHeapedAtFourAndTwo() {
        Ties ties = new Ties(Column.of(Data.column("geyser", "duration")));
        assertEquals(List.of(new Ties.PointMass(4, 53, 53 / 299.0), new Ties.PointMass(2, 23, 23 / 299.0)),
            ties.pointMasses());
        assertEquals(12.3, ties.tiesPerObservation(), 0.05);
    }
}
