package org.condense.density.conditional.internal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A fixed choice of rows from sorted data: one from each of many equal stretches, the same from either end. */
public final class Subsample {
    private Subsample() { }

    /** At most the given even number of increasing indices below the size. */
    public static int[] of(int size, int most) {
        if (size <= most) {
            return IntStream.range(0, size).toArray();
        }
        // Evenly spaced picks could fall in step with a pattern in the rows.
        SplittableRandom random = new SplittableRandom(most);
        int[] picked = new int[most];
        for (int k = 0; k < most / 2; k++) {
            picked[k] = (int) random.nextLong((long) k * size / most, (long) (k + 1) * size / most);
            picked[most - 1 - k] = size - 1 - picked[k];
        }
        return picked;
    }
}
