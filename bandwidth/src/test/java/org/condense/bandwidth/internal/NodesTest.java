package org.condense.bandwidth.internal;

import static org.condense.fixtures.Checks.assertRelative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodesTest {
    @Test
    void binnedSumsApproachTheExactOnes() {
        Axis axis = Column.of(Data.normal(2000, 1)).axis();
        KernelSums exact = new KernelSums(axis.exact(), Normal::density, 10, 0.2);
        KernelSums binned = new KernelSums(axis.binned(0.2 / 8), Normal::density, 10, 0.2);
        assertTrue(binned.nodes().size() < 400);
        assertRelative(exact.pairs(), binned.pairs(), 1e-4);
        assertRelative(exact.at(0.3), binned.at(0.3), 1e-3);
    }

    @Test
    void partitionsBinnedApartAddUp() {
        double[] values = Data.normal(1000, 2);
        Knots knots = Column.of(values).axis().binned(0.1).knots();
        Bins whole = knots.bin(values, i -> 1, 0, 1000);
        Bins merged = knots.bin(values, i -> 1, 0, 300).plus(knots.bin(values, i -> 1, 300, 1000));
        assertArrayEquals(whole.totals(), merged.totals(), 1e-11);
        assertArrayEquals(whole.cross(), merged.cross(), 1e-11);
    }

    @Test
    void binningInTwoStagesLosesNothing() {
        double[] values = Data.normal(50_000, 3);
        Nodes nodes = Column.of(values).axis().binned(0.1);
        Bins direct = nodes.knots().bin(values, i -> 1, 0, values.length);
        assertArrayEquals(direct.totals(), nodes.mass(), 1e-8);
        assertArrayEquals(direct.cross(), nodes.cross(), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 50_000})
    void projectionReturnsAStraightLine(int size) {
        double[] values = Data.normal(size, 4);
        Nodes nodes = Column.of(values).axis().binned(0.1);
        assertArrayEquals(Data.map(nodes.positions(), x -> 3 * x + 1),
            nodes.project(new Totals(i -> 3 * values[i] + 1).on(nodes)), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 50_000})
    void nodesFollowAChangeOfUnitsAndDirection(int size) {
        double[] values = Data.normal(size, 5);
        double[] moved = Column.of(Data.map(values, x -> 7 - 1e3 * x)).axis().binned(100).positions();
        assertArrayEquals(Column.of(values).axis().binned(0.1).positions(),
            Arrays.stream(moved).map(x -> (7 - x) / 1e3).sorted().toArray(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e37})
    void anOutlierCostsOneNode(double outlier) {
        double[] values = Data.uniform(40_000, 6);
        Nodes nodes = Column.of(Data.append(values, outlier)).axis().binned(0.01);
        assertTrue(nodes.size() > 100 && nodes.size() < 150, () -> nodes.size() + " nodes");
        assertEquals(1, nodes.mass()[nodes.size() - 1]);
    }
}
