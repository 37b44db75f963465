package org.condense.bandwidth.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinningCorrectionTest {
    @Test
    void sumsAtManyNodesEqualThoseAtEachPoint() {
        Nodes nodes = BinningCorrection.of(Column.of(Data.normal(5000, 2)).axis().binned(0.01));
        KernelSums sums = new KernelSums(nodes, Normal::density, 10, 0.08);
        double[] others = sums.others();
        for (int g = 0; g < nodes.size(); g++) {
            double direct = sums.without(g, nodes.positions()[g]);
            assertEquals(direct, others[g], 1e-5 * direct); // the table's error, which is largest in the far tail
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 50_000})
    void removesMostOfTheErrorOfBinning(int size) {
        Axis axis = Column.of(Data.normal(size, 1)).axis();
        Nodes corrected = BinningCorrection.of(axis.binned(0.05));
        double exact = new KernelSums(axis.exact(), Normal::density, 10, 0.4).at(0);
        double linear = new KernelSums(axis.binned(0.05), Normal::density, 10, 0.4).at(0);
        assertEquals(exact, new KernelSums(corrected, Normal::density, 10, 0.4).at(0), Math.abs(linear - exact) / 10);
        assertEquals(size, Arrays.stream(corrected.mass()).sum(), 1e-7);
        assertTrue(Arrays.stream(corrected.mass()).allMatch(mass -> mass > 0));
    }
}
