package org.condense.bandwidth;

/** Receives progress reports from long computations. It is called on the thread that started the work. */
@FunctionalInterface
public interface Progress {
    /** Reports that this fraction, from 0 to 1, of the named stage is done. */
    void update(String stage, double fraction);
}
