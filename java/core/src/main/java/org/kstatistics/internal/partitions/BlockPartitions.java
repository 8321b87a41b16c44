package org.kstatistics.internal.partitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;

/**
 * The partitions of a multi-index into exactly so many columns, in text order.
 *
 * <p>It is a depth-first search, entry by entry, that looks ahead. Every later column must follow the one being chosen.
 * It can do so by being tied with it so far, which costs as much as this column takes, or by passing it at some entry,
 * after which it needs nothing more. An entry is taken only if the rest can pay for the columns that are still tied.
 */
public final class BlockPartitions implements Cursor<VectorPartition> {

    private final int blocks;
    private final int[] rest;
    private final List<Index> columns = new ArrayList<>();
    private final Budget budget = Budget.current();

    /** The order of the rest, less one for each column to come. */
    private long slack;

    private boolean started;

    private BlockPartitions(Index whole, int blocks) {
        this.blocks = blocks;
        this.rest = whole.toArray();
        this.slack = whole.order() - blocks;
    }

    /** Those of {@link Partitions#of(Index)} that have so many columns, in the same order. */
    public static Listing<VectorPartition> of(Index whole, int blocks) {
        String task = "Listing the partitions of " + whole + " into " + blocks + " blocks";
        double width = (double) blocks * whole.length();
        if (blocks == 0 || blocks > whole.order()) {
            List<VectorPartition> all = blocks == whole.order() ? List.of(new VectorPartition(List.of())) : List.of();
            return new Listing<>(new Listing.Extent(task, all.size(), true, 0), () -> Cursor.over(all));
        }
        if (whole.get(whole.length() - 1) == whole.order()) {
            Listing.Extent extent = ListingSizes.partitions(Index.of((int) whole.order()), blocks)
                    .describing(task, width);
            return new Listing<>(
                    extent,
                    () -> new IntegerPartitions((int) whole.order(), blocks, blocks)
                            .map(parts -> inLastEntry(whole, parts)));
        }
        double fewest = BlockCounts.lowerBound(whole, blocks);
        boolean exact = fewest <= Budget.current().allowed(Limit.ENTRIES);
        double entries = exact ? BlockCounts.of(whole, blocks).doubleValue() : fewest;
        return new Listing<>(new Listing.Extent(task, entries, exact, width), () -> new BlockPartitions(whole, blocks));
    }

    private static VectorPartition inLastEntry(Index whole, int[] parts) {
        return new VectorPartition(Arrays.stream(parts)
                .mapToObj(part -> whole.with(whole.length() - 1, part))
                .toList());
    }

    @Override
    public VectorPartition next() {
        boolean descend = !started;
        started = true;
        while (descend || !columns.isEmpty()) {
            budget.checkpoint();
            Index previous = columns.isEmpty() ? Index.of(new int[rest.length]) : columns.get(columns.size() - 1);
            if (descend && columns.size() == blocks - 1) {
                descend = false;
                Index last = Index.of(rest.clone());
                if (Index.TEXT_ORDER.compare(last, previous) >= 0) {
                    return new VectorPartition(
                            Stream.concat(columns.stream(), Stream.of(last)).toList());
                }
                continue;
            }
            if (!descend) {
                move(columns.remove(columns.size() - 1), -1);
            }
            Index column = firstFrom(previous, descend && !columns.isEmpty());
            descend = column != null;
            if (descend) {
                columns.add(column);
                move(column, 1);
            }
        }
        return null;
    }

    /** Takes a column from the rest, or with -1 gives it back. */
    private void move(Index column, int times) {
        for (int i = 0; i < rest.length; i++) {
            rest[i] -= times * column.get(i);
        }
        slack -= times * (column.order() - 1);
    }

    /** The first usable column after the given one, or that column itself if it is allowed and usable. */
    private Index firstFrom(Index start, boolean allowed) {
        int[] column = start.toArray();
        long[] tied = new long[column.length + 1];
        long[] room = new long[column.length + 1];
        tied[0] = blocks - columns.size() - 1;
        room[0] = slack + 1;
        int usable = 0;
        while (usable < column.length
                && column[usable] <= room[usable]
                && canTake(tied[usable], column[usable], rest[usable])) {
            tied[usable + 1] = stillTied(tied[usable], column[usable], rest[usable]);
            room[usable + 1] = room[usable] - column[usable];
            usable++;
        }
        if (allowed && usable == column.length) {
            return start;
        }
        // Zeros cost nothing, so a usable entry followed by zeros is a usable column.
        for (int i = Math.min(usable, column.length - 1); i >= 0; i--) {
            int largest = (int) Math.min(room[i], rest[i]);
            for (int value = TextPartitions.nextAsText(column[i], largest);
                    value > 0;
                    value = TextPartitions.nextAsText(value, largest)) {
                if (canTake(tied[i], value, rest[i])) {
                    column[i] = value;
                    Arrays.fill(column, i + 1, column.length, 0);
                    return Index.of(column);
                }
            }
        }
        return null;
    }

    /** Whether this column can take a value, and leave each tied column that value or one that follows it. */
    private static boolean canTake(long tied, int value, int available) {
        return available - value >= tied * Math.min(value, smallestAfter(value));
    }

    /** How few of the tied columns must stay so once this one has taken a value that it can take. */
    private static long stillTied(long tied, int value, int available) {
        long left = available - value;
        long passing = smallestAfter(value);
        if (left >= tied * passing) {
            return 0;
        }
        return tied - (left - tied * value) / (passing - value);
    }

    /** The smallest number that follows a value as text: 2 for 1 and for 17, but 90 for 9. */
    private static long smallestAfter(int value) {
        long smallest = 10L * value;
        for (int prefix = value; prefix > 0; prefix /= 10) {
            smallest = prefix % 10 == 9 ? smallest : prefix + 1;
        }
        return Math.max(1, smallest);
    }
}
