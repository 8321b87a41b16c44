package org.kstatistics.internal.partitions;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Rounding;

/** Numbers of partitions as doubles. Where a lower bound already overflows, the exact number is not computed. */
public final class RoundedCounts {
    /** From this integer on, there are more partitions than the largest double. */
    private static final int OVERFLOWING_INTEGER = 79_446;

    /** A bound reads no more blocks than this, and no larger an excess, so that it takes only a moment. */
    private static final int MOST_BLOCKS = 2000;

    private static final int MOST_EXCESS = 140_000;

    private RoundedCounts() {}

    /** As {@link Counts#partitions}. A multi-index has at least as many partitions as the sum of its entries has. */
    public static double of(Index whole) {
        boolean overflows = whole.order() >= OVERFLOWING_INTEGER;
        for (int blocks = 2; blocks <= MOST_BLOCKS && !overflows; blocks += 1 + blocks / 4) {
            overflows = spreadsOverflow(whole, blocks);
        }
        return overflows ? Double.POSITIVE_INFINITY : Rounding.of(Counts.partitions(whole));
    }

    /** As {@link BlockCounts#of}. Here too the sum of the entries gives a lower bound. */
    public static double of(Index whole, int blocks) {
        int excess = (int) Math.min(whole.order() - blocks, MOST_EXCESS);
        boolean overflows = spreadsOverflow(whole, blocks)
                || excess >= OVERFLOWING_INTEGER
                        && Double.isInfinite(ListingSizes.fromParts(excess, Math.min(blocks, MOST_BLOCKS), 1));
        return overflows ? Double.POSITIVE_INFINITY : Rounding.of(BlockCounts.of(whole, blocks));
    }

    /**
     * Gives each block one unit, from the smallest entries first, and spreads what remains of each entry over the first
     * k blocks in every way: C(w + k - 1, k - 1) ways for w units. Two spreads give the same partition only by
     * exchanging blocks whose first units came from one entry, so their number over those exchanges is a lower bound,
     * for any k.
     */
    private static boolean spreadsOverflow(Index whole, int blocks) {
        if (blocks >= whole.order()) {
            return false;
        }
        int[] entries = Arrays.stream(whole.toArray()).sorted().toArray();
        int[] rankInEntry = new int[Math.min(blocks, MOST_BLOCKS)];
        for (int i = 0, given = 0; given < blocks; i++) {
            int taken = Math.min(entries[i], blocks - given);
            for (int j = 0; j < taken && given + j < rankInEntry.length; j++) {
                rankInEntry[given + j] = j + 1;
            }
            entries[i] -= taken;
            given += taken;
        }
        int[] remaining = Arrays.stream(entries).filter(units -> units > 0).toArray();
        double log = 0;
        for (int k = 1; k < rankInEntry.length; k++) {
            log -= Math.log(rankInEntry[k]);
            for (int units : remaining) {
                log += Math.log1p((double) units / k);
            }
            if (log > Math.log(Double.MAX_VALUE) + 1) {
                return true;
            }
        }
        return false;
    }
}
