package org.kstatistics.internal.partitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.kstatistics.internal.numbers.Heap;

/** Lists partitions and compositions in the order of CRAN's kStatistics. */
public final class Partitions {
    private static final double BYTES_PER_COLUMN = 56;

    private Partitions() {}

    /** The partitions of a positive integer, each with its parts ascending. */
    public static Listing<int[]> ofInteger(int n) {
        return new Listing<>(ListingSizes.partitions(Index.of(n)), () -> new IntegerPartitions(n, 1, n));
    }

    /** The partitions of a multi-index; zero has one, with no column. */
    public static Listing<VectorPartition> of(Index whole) {
        return new Listing<>(ListingSizes.partitions(whole), () -> cursor(whole));
    }

    /**
     * Those of {@link #of(Index)} that have the given number of columns, in the same order. The others are never made.
     */
    public static Listing<VectorPartition> of(Index whole, int columns) {
        return new Listing<>(ListingSizes.partitions(whole, columns), () -> cursor(whole, columns, columns));
    }

    /** The partitions of n into odd parts: that many, or any number for 0. */
    public static Listing<VectorPartition> intoOddParts(int n, int parts) {
        return new Listing<>(ListingSizes.oddPartitions(n, parts), () -> {
            // Taking a 1 from each of k odd parts and halving leaves a partition of (n - k) / 2 into at most k parts.
            Iterable<Integer> counts = parts > 0
                    ? List.of(parts)
                    : () -> IntStream.iterate(n, k -> k >= 0, k -> k - 2).iterator();
            return Cursor.over(counts)
                    .filter(k -> k <= n && (n - k) % 2 == 0)
                    .flatMap(k -> cursor(Index.of((n - k) / 2), 0, k).map(halves -> {
                        List<Index> columns = new ArrayList<>(Collections.nCopies(k - halves.size(), Index.of(1)));
                        halves.columns().forEach(half -> columns.add(Index.of(2 * half.get(0) + 1)));
                        return new VectorPartition(columns);
                    }));
        });
    }

    /** The ways to write a multi-index as an ordered sum of n columns, which may be zero. */
    public static Listing<List<Index>> compositions(Index whole, int n) {
        Listing.Extent extent = ListingSizes.compositions(whole, n);
        return new Listing<>(extent, () -> {
            Heap.require(extent.task(), n * BYTES_PER_COLUMN);
            return cursor(whole, 0, n).flatMap(partition -> {
                List<Index> padded = new ArrayList<>(partition.columns());
                padded.addAll(Collections.nCopies(n - padded.size(), Index.of(new int[whole.length()])));
                return new Permutations(padded).map(order -> Permutations.apply(order, padded));
            });
        });
    }

    /** As {@link #of(Index)}, for a caller that has checked the size. */
    public static Cursor<VectorPartition> cursor(Index whole) {
        return cursor(whole, 0, Integer.MAX_VALUE);
    }

    private static Cursor<VectorPartition> cursor(Index whole, int fewest, int most) {
        long order = whole.order();
        if (order == 0 || most == 0 || fewest > order) {
            return Cursor.over(order == 0 && fewest == 0 ? List.of(new VectorPartition(List.of())) : List.of());
        }
        int last = whole.length() - 1;
        if (whole.get(last) < order) {
            return new VectorPartitions(whole, fewest, most);
        }
        return new IntegerPartitions(whole.get(last), fewest, most).map(parts -> {
            Index[] columns = new Index[parts.length];
            for (int i = 0; i < parts.length; i++) {
                columns[i] = i > 0 && parts[i] == parts[i - 1] ? columns[i - 1] : whole.with(last, parts[i]);
            }
            return new VectorPartition(Arrays.asList(columns));
        });
    }
}
