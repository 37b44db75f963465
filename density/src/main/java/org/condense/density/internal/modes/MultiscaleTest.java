package org.condense.density.internal.modes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.ModeHypothesis;
import org.condense.density.ModeTest;

/**
 * The test of the number of modes that {@link SupportedModes} gives.
 *
 * @param critical computes Silverman's critical bandwidth, which this test does not need, if it is asked for
 */
public record MultiscaleTest(ModeHypothesis hypothesis, Interval interval, double pValue, Supplier<Double> critical,
        List<Note> notes) implements ModeTest {
    /**
     * Whether the hypothesis is for this test, and not for Silverman's. Unless it names one, it is so for a default
     * estimator, whose modes this test decides, for clusters, and for anything but one curve on the line.
     */
    public static boolean answers(ModeHypothesis hypothesis, boolean isDefault, boolean oneCurve, Rows rows) {
        return hypothesis.method().map(ModeHypothesis.Method.MULTISCALE::equals)
            .orElse(isDefault || !oneCurve || rows.clusters().isPresent());
    }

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
