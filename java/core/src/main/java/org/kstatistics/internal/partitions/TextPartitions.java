package org.kstatistics.internal.partitions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The partitions of a non-zero multi-index, with columns and partitions in text order. It is a depth-first search that
 * takes the columns in their final order and steps over those after which the rest cannot be split.
 */
final class TextPartitions implements Cursor<VectorPartition> {
    private final int most;
    private final int[] rest;
    private final List<Index> columns = new ArrayList<>();
    private boolean started;

    TextPartitions(Index whole, int most) {
        this.most = most;
        this.rest = whole.toArray();
    }

    @Override
    public VectorPartition next() {
        boolean descend = !started;
        started = true;
        while (descend || !columns.isEmpty()) {
            Index column = descend ? firstColumn() : columnAfter(takeBack().toArray(), rest.length - 1);
            descend = column != null;
            if (descend) {
                take(column);
                if (firstNonZero() == rest.length) {
                    return new VectorPartition(List.copyOf(columns));
                }
            }
        }
        return null;
    }

    private void take(Index column) {
        columns.add(column);
        for (int i = 0; i < rest.length; i++) {
            rest[i] -= column.get(i);
        }
    }

    private Index takeBack() {
        Index column = columns.remove(columns.size() - 1);
        for (int i = 0; i < rest.length; i++) {
            rest[i] += column.get(i);
        }
        return column;
    }

    private int firstNonZero() {
        int position = 0;
        while (position < rest.length && rest[position] == 0) {
            position++;
        }
        return position;
    }

    /** The first usable column that does not precede the last one taken. */
    private Index firstColumn() {
        Index previous = columns.isEmpty() ? Index.of(new int[rest.length]) : columns.get(columns.size() - 1);
        if (columns.size() == most - 1) {
            Index all = Index.of(rest.clone());
            return Index.TEXT_ORDER.compare(all, previous) >= 0 ? all : null;
        }
        int[] column = previous.toArray();
        for (int i = 0; i < rest.length; i++) {
            if (column[i] > rest[i]) {
                return columnAfter(column, i);
            }
        }
        return previous.isZero() ? columnAfter(column, rest.length - 1) : usable(column);
    }

    /** The first usable column that exceeds the given one at or before a position. */
    private Index columnAfter(int[] column, int position) {
        return columns.size() < most - 1 && increment(column, position) ? usable(column) : null;
    }

    /** Once a column takes from the leading entry of the rest, all later ones must take as much. */
    private Index usable(int[] column) {
        int lead = firstNonZero();
        do {
            int left = rest[lead] - column[lead];
            if (left == 0) {
                Index all = Index.of(rest.clone());
                if (Index.TEXT_ORDER.compare(all, Index.of(column)) >= 0) {
                    return all;
                }
            } else if (column[lead] <= left || column[lead] >= 10) {
                return Index.of(column);
            }
        } while (increment(column, lead));
        return null;
    }

    private boolean increment(int[] column, int position) {
        for (int i = position; i >= 0; i--) {
            column[i] = nextAsText(column[i], rest[i]);
            if (column[i] > 0) {
                Arrays.fill(column, i + 1, column.length, 0);
                return true;
            }
        }
        return false;
    }

    /** The number up to max that follows the value in text order, or 0 if there is none. */
    static int nextAsText(int value, int max) {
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
