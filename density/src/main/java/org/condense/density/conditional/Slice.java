package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.density.internal.Shape;
import org.condense.density.internal.ShapeDistribution;

/** The one implementation of {@link ConditionalDistribution}. */
final class Slice extends ShapeDistribution implements ConditionalDistribution {
    private final double[] x;
    private final double localSampleSize;
    private final List<Note> notes;

    Slice(Shape shape, double[] x, double localSampleSize, List<Note> notes) {
        super(shape);
        this.x = x.clone();
        this.localSampleSize = localSampleSize;
        this.notes = List.copyOf(notes);
    }

    @Override
    public double[] x() {
        return x.clone();
    }

    @Override
    public double localSampleSize() {
        return localSampleSize;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }
}
