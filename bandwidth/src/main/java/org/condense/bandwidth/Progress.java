package org.condense.bandwidth;

/** Hears how long work is going. It is called on the thread that asked for the work. */
@FunctionalInterface
public interface Progress {
    /** Reports that the share {@code fraction}, from 0 to 1, of the named stage is done. */
    void update(String stage, double fraction);
}
