package org.condense.density.conditional.internal.data;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A stratified subsample of sorted rows: one from each of many equal strata, the same when the order is reversed. */
public final class Subsample {
    private Subsample() { }

    /** An even number of rows: the least, or one row in so many of the size if that is more. */
    public static int atLeast(int least, int size, int oneIn) {
        return Math.max(least, size / (2 * oneIn) * 2);
    }

    /** At most the given even number of increasing indices below the size. */
    public static int[] of(int size, int most) {
        if (size <= most) {
            return IntStream.range(0, size).toArray();
        }
        // The pick within a stratum is random, since evenly spaced picks could follow a pattern in the rows.
        SplittableRandom random = new SplittableRandom(most);
        int[] picked = new int[most];
        for (int k = 0; k < most / 2; k++) {
            picked[k] = (int) random.nextLong((long) k * size / most, (long) (k + 1) * size / most);
            picked[most - 1 - k] = size - 1 - picked[k];
        }
        return picked;
    }
}
