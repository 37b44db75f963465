package org.condense.density.internal.modes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;

/**
 * The test of the number of modes that {@link SupportedModes} gives.
 *
 * @param critical computes Silverman's critical bandwidth, which this test does not need, if it is asked for
 */
public record MultiscaleTest(ModeHypothesis hypothesis, Interval interval, double pValue, Supplier<Double> critical,
        List<Note> notes) implements ModeTest {
    @Override
    public ModeHypothesis.Method method() {
        return ModeHypothesis.Method.MULTISCALE;
    }

    @Override
    public double criticalBandwidth() {
        return critical.get();
    }

    @Override
    public OptionalDouble calibratedPValue() {
        return OptionalDouble.of(pValue);
    }
}
