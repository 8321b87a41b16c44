package org.kstatistics;

import java.util.Arrays;
import java.util.Objects;
import org.kstatistics.internal.estimators.JointStatistics;

/**
 * The joint k-statistics of one order, as a symmetric array that stores each distinct entry once. Immutable, and safe
 * across threads. Tensors are equal if their shapes and entries are, with NaN equal to itself.
 */
public final class Tensor {
    private final JointStatistics entries;

    Tensor(JointStatistics entries) {
        this.entries = entries;
    }

    /** The number of dimensions. */
    public int order() {
        return entries.index().order();
    }

    /** The length of each dimension. */
    public int variables() {
        return entries.index().variables();
    }

    /**
     * The joint k-statistic of the given columns, which count from 0 and may repeat.
     *
     * @throws IllegalArgumentException unless there are {@link #order()} columns
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public double get(int... columns) {
        Require.length("The list of columns", order(), columns.length);
        for (int column : columns) {
            Objects.checkIndex(column, variables());
        }
        return entries.get(columns);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tensor that
                && order() == that.order()
                && Arrays.equals(entries.distinct(), that.entries.distinct());
    }

    @Override
    public int hashCode() {
        return 31 * order() + Arrays.hashCode(entries.distinct());
    }

    @Override
    public String toString() {
        return "Tensor[order=" + order() + ", variables=" + variables() + "]";
    }
}
