package org.kstatistics;

import org.kstatistics.internal.partitions.Index;

/** A vector of non-negative integers. Immutable, and safe across threads. */
public final class MultiIndex {
    private final Index index;

    MultiIndex(Index index) {
        this.index = index;
    }

    /**
     * Copies the entries.
     *
     * @throws IllegalArgumentException if there is none, or one is negative
     */
    public static MultiIndex of(int... entries) {
        return new MultiIndex(Require.index(entries));
    }

    /** The number of entries. */
    public int length() {
        return index.length();
    }

    /** The entry at a position from 0. */
    public int get(int position) {
        return index.get(position);
    }

    /** The sum of the entries. */
    public long order() {
        return index.order();
    }

    /** A copy of the entries. */
    public int[] toArray() {
        return index.toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MultiIndex that && index.equals(that.index);
    }

    @Override
    public int hashCode() {
        return index.hashCode();
    }

    /** For example {@code (2,1)}. */
    @Override
    public String toString() {
        return "(" + index.join(',') + ")";
    }
}
