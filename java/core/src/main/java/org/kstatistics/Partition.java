package org.kstatistics;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.kstatistics.internal.partitions.VectorPartition;

/** A multiset of non-zero columns that sum to a multi-index. Immutable, and safe across threads. */
public final class Partition {
    private final VectorPartition parts;

    Partition(VectorPartition parts) {
        this.parts = parts;
    }

    /** The columns, equal ones together. */
    public List<MultiIndex> columns() {
        return parts.columns().stream().map(MultiIndex::new).toList();
    }

    /** The number of columns. */
    public int size() {
        return parts.size();
    }

    /** The number of set partitions that collapse to this one; see {@link KStatistics#countP(int[][])}. */
    public BigInteger count() {
        return parts.count();
    }

    /** The columns with their count, for the list helpers such as {@link KStatistics#mpCart}. */
    public Counted<MultiIndex> counted() {
        return new Counted<>(columns(), count());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Partition that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    /** For example {@code (0,1)(2,0)}. */
    @Override
    public String toString() {
        return columns().stream().map(MultiIndex::toString).collect(Collectors.joining());
    }
}
