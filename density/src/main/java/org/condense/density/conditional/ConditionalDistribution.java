package org.condense.density.conditional;

import java.util.List;
import org.condense.bandwidth.Note;
import org.condense.density.Distribution;

/** The estimated distribution of y at one x. This interface is not for others to implement. */
public interface ConditionalDistribution extends Distribution {
    /** Returns the point that y is conditioned on, one value for each predictor. */
    double[] x();

    /** Returns the effective sample size at x: 1/Σw², averaged with the stacking weights in a blend. */
    double localSampleSize();

    /** Returns what to know about this x: that it lies outside the data, or that few rows lie near it. */
    List<Note> notes();
}
