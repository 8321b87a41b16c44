package org.kstatistics;

import java.util.Objects;

/** The joint k-statistics of one order, as a symmetric array. Immutable, and safe across threads. */
public final class Tensor {
    private final int order;
    private final int variables;
    private final double[] entries;

    Tensor(int order, int variables, double[] entries) {
        this.order = order;
        this.variables = variables;
        this.entries = entries;
    }

    /** The number of dimensions. */
    public int order() {
        return order;
    }

    /** The length of each dimension. */
    public int variables() {
        return variables;
    }

    /**
     * The joint k-statistic of the given columns, which count from 0 and may repeat.
     *
     * @throws IllegalArgumentException unless there are {@link #order()} columns
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public double get(int... columns) {
        Require.length("The list of columns", order, columns.length);
        int cell = 0;
        for (int column : columns) {
            cell = cell * variables + Objects.checkIndex(column, variables);
        }
        return entries[cell];
    }
}
