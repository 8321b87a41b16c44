package org.kstatistics.internal.partitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.numbers.Budget;

/**
 * The partitions of a non-zero multi-index whose number of columns lies in a range. Columns and partitions both come in
 * {@linkplain Index#TEXT_ORDER text order}.
 *
 * <p>It is a depth-first search that takes one column after another from the rest. It looks ahead, so that its time
 * follows the size of the result: a column is tried only if enough is left for the later ones, none of which may
 * precede it. A later column is <i>tied</i> with it while their entries are equal. Once it has passed it at some entry,
 * its further entries are free.
 */
final class VectorPartitions implements Cursor<VectorPartition> {
    private final int fewest;
    private final int most;
    private final int[] rest;
    private final List<Index> columns = new ArrayList<>();
    private long orderOfRest;

    /** The search goes on after this column, or at it if it {@link #mayRepeat}. It is null at the end. */
    private Index start;

    private boolean mayRepeat;

    /** Before each entry of the column being chosen: how many later columns must still be tied with it. */
    private final long[] tied;

    /** Before each entry: how much more the column may take, and still leave a unit for each later one. */
    private final long[] room;

    VectorPartitions(Index whole, int fewest, int most) {
        this.fewest = fewest;
        this.most = most;
        this.rest = whole.toArray();
        this.orderOfRest = whole.order();
        this.start = Index.of(new int[rest.length]);
        this.tied = new long[rest.length + 1];
        this.room = new long[rest.length + 1];
    }

    @Override
    public VectorPartition next() {
        Budget budget = Budget.current();
        VectorPartition found = null;
        while (found == null && start != null) {
            budget.checkpoint();
            int count = columns.size() + 1;
            Index column = count < most ? nextColumn(Math.max(1, fewest - count)) : null;
            found = count >= fewest ? endedBefore(column) : null;
            mayRepeat = column != null;
            if (column != null) {
                start = column;
                columns.add(column);
                move(column, 1);
            } else if (columns.isEmpty()) {
                start = null;
            } else {
                start = columns.remove(columns.size() - 1);
                move(start, -1);
            }
        }
        return found;
    }

    /** The partition whose last column is the whole rest, if its turn comes before the next column's; else null. */
    private VectorPartition endedBefore(Index next) {
        Index all = Index.of(rest);
        if (Index.TEXT_ORDER.compare(all, start) < (mayRepeat ? 0 : 1)
                || next != null && Index.TEXT_ORDER.compare(all, next) > 0) {
            return null;
        }
        Index[] complete = columns.toArray(new Index[columns.size() + 1]);
        complete[columns.size()] = Index.of(rest.clone());
        return new VectorPartition(Arrays.asList(complete));
    }

    /** Takes a column from the rest, or with -1 gives it back. */
    private void move(Index column, int times) {
        for (int i = 0; i < rest.length; i++) {
            rest[i] -= times * column.get(i);
            orderOfRest -= times * column.get(i);
        }
    }

    /** The first column from {@link #start} on that leaves enough for that many later ones, or null. */
    private Index nextColumn(int later) {
        tied[0] = later;
        room[0] = orderOfRest - later;
        int kept = 0;
        while (kept < rest.length && start.get(kept) <= room[kept] && canTake(kept, start.get(kept))) {
            tied[kept + 1] = tied[kept] == 0 ? 0 : stillTied(kept, start.get(kept));
            room[kept + 1] = room[kept] - start.get(kept);
            kept++;
        }
        if (mayRepeat && kept == rest.length) {
            return start;
        }
        // Raise the last entry that can rise, and follow it with zeros, which take nothing from the later columns.
        for (int i = Math.min(kept, rest.length - 1); i >= 0; i--) {
            int largest = (int) Math.min(room[i], largestValue(i));
            for (int value = nextAsText(start.get(i), largest); value > 0; value = nextAsText(value, largest)) {
                if (canTake(i, value)) {
                    int[] column = start.toArray();
                    column[i] = value;
                    Arrays.fill(column, i + 1, column.length, 0);
                    return Index.of(column);
                }
            }
        }
        return null;
    }

    /** No larger value passes {@link #canTake}. A tied column needs as much as a value below 10, and else 2 or more. */
    private long largestValue(int position) {
        long twoDigits = rest[position] - 2 * tied[position];
        return tied[position] == 0 || twoDigits >= 10 ? twoDigits : rest[position] / (int) (tied[position] + 1);
    }

    /** Whether an entry can take a value, and leave each tied column that value or one that follows it as text. */
    private boolean canTake(int position, int value) {
        return rest[position] - value >= tied[position] * (value < 10 ? value : Math.min(value, smallestAfter(value)));
    }

    /** How many tied columns stay so after this entry, because too little is left for them to pass its value. */
    private long stillTied(int position, int value) {
        long left = rest[position] - value;
        long passing = smallestAfter(value);
        if (left >= tied[position] * passing) {
            return 0;
        }
        long spare = left - tied[position] * value;
        return spare == 0 ? tied[position] : tied[position] - spare / (passing - value);
    }

    /** The smallest number that follows a value as text: 2 for 1 and for 17, but 90 for 9. */
    private static long smallestAfter(int value) {
        long smallest = 10L * value;
        for (int prefix = value; prefix > 0; prefix /= 10) {
            smallest = prefix % 10 == 9 ? smallest : prefix + 1;
        }
        return Math.max(1, smallest);
    }

    /** The number up to max that follows the value in text order, or 0 if there is none. */
    private static int nextAsText(int value, int max) {
        if (value > 0 && value <= max / 10) {
            return value * 10;
        }
        int prefix = value;
        while (prefix % 10 == 9 || prefix >= max) {
            prefix /= 10;
            if (prefix == 0) {
                return 0;
            }
        }
        return prefix + 1;
    }
}
