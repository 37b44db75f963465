package org.condense.density.conditional;

import java.util.Arrays;
import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.internal.Text;
import org.condense.density.conditional.internal.inference.ConditionalEstimate;
import org.condense.density.internal.DensityDistribution;

/** The one implementation of {@link ConditionalDistribution}. */
final class Slice extends DensityDistribution implements ConditionalDistribution {
    private final double[] x;
    private final double effectiveSampleSize;
    private final List<Note> notes;

    Slice(double[] x, ConditionalEstimate.AtPoint slice) {
        super(slice.distribution());
        this.x = x.clone();
        effectiveSampleSize = slice.effectiveSampleSize();
        notes = slice.notes();
    }

    @Override
    public double[] x() {
        return x.clone();
    }

    @Override
    public double localSampleSize() {
        return effectiveSampleSize;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return super.toString() + " given x=" + Arrays.stream(x).mapToObj(Text::number).toList();
    }
}
