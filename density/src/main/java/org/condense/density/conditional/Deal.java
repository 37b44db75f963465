package org.condense.density.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Rows;
import org.condense.bandwidth.internal.Weights;
import org.condense.density.internal.Poisson;

/** Observations dealt at random into hands. A row with a count is so many observations, which may part. */
final class Deal {
    private final Rows rows;
    private final List<int[]> members = new ArrayList<>();
    /** For rows with counts, how many of each member's observations the hand holds. */
    private final List<double[]> held = new ArrayList<>();

    Deal(Rows rows, int hands, SplittableRandom random) {
        this.rows = rows;
        List<IntStream.Builder> indices = Stream.generate(IntStream::builder).limit(hands).toList();
        if (rows.rowWeights().given() && rows.rowWeights().counts()) {
            dealCounts(indices, random);
        } else {
            int[] hand = new int[rows.size()];
            for (int i = 0; i < hand.length; i++) {
                int j = random.nextInt(i + 1);
                hand[i] = hand[j];
                hand[j] = i % hands;
            }
            IntStream.range(0, hand.length).forEach(i -> indices.get(hand[i]).add(i));
        }
        indices.forEach(each -> members.add(each.build().toArray()));
    }

    boolean isEmpty(int hand) {
        return members.get(hand).length == 0;
    }

    /** The rows of a hand that is not empty, in their order. */
    Rows hand(int hand) {
        Rows picked = rows.pick(members.get(hand));
        return held.isEmpty() ? picked : picked.withWeights(Weights.of(held.get(hand), rows.rowWeights().kind()));
    }

    /** The rows of all other hands. */
    Rows rest(int hand) {
        double[] left = rows.weights();
        int[] own = members.get(hand);
        for (int k = 0; k < own.length; k++) {
            left[own[k]] = held.isEmpty() ? 0 : left[own[k]] - held.get(hand)[k];
        }
        return (held.isEmpty() ? rows : rows.withWeights(Weights.of(left, rows.rowWeights().kind())))
            .filter(i -> left[i] > 0);
    }

    private void dealCounts(List<IntStream.Builder> indices, SplittableRandom random) {
        int hands = indices.size();
        List<DoubleStream.Builder> counts = Stream.generate(DoubleStream::builder).limit(hands).toList();
        double[] shares = new double[hands];
        for (int i = 0; i < rows.size(); i++) {
            double left = rows.rowWeights().at(i);
            Arrays.fill(shares, 0);
            // Most of a large count goes out in Poisson lots, and what remains one by one.
            while (left > 100.0 * hands) {
                double lot = left / (2 * hands);
                for (int h = 0; h < hands; h++) {
                    double taken = Math.min(left, Math.rint(Poisson.draw(lot, random)));
                    shares[h] += taken;
                    left -= taken;
                }
            }
            for (; left > 0; left--) {
                shares[random.nextInt(hands)]++;
            }
            for (int h = 0; h < hands; h++) {
                if (shares[h] > 0) {
                    indices.get(h).add(i);
                    counts.get(h).add(shares[h]);
                }
            }
        }
        counts.forEach(each -> held.add(each.build().toArray()));
    }
}
