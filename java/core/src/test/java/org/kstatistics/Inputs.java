package org.kstatistics;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** Large inputs that take little of the heap themselves, so that a test of memory measures the call alone. */
final class Inputs {
    private Inputs() {}

    /** Keys that take the groups in turn, and are made only when they are read. */
    static List<Integer> keys(int rows, int groups) {
        return new AbstractList<>() {
            @Override
            public Integer get(int row) {
                return row % groups;
            }

            @Override
            public int size() {
                return rows;
            }
        };
    }

    /** Columns that are all the same array. */
    static Columns repeated(double[] column, int times) {
        double[][] columns = new double[times][];
        Arrays.fill(columns, column);
        return Columns.of(columns);
    }
}
