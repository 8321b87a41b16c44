package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;

/** Measures how many binary places the values of a variable span, which decides the length of its exact sums. */
final class BinaryPlaces {
    private static final int PRECISION = 53;

    /** The span of the largest and the smallest double together. */
    static final int MOST = Double.MAX_EXPONENT - Double.MIN_EXPONENT + PRECISION;

    private BinaryPlaces() {}

    /** Returns an upper bound on the span of any one variable. Zeros and values that are not finite take no places. */
    static int of(Sample sample) {
        int[] lowest = new int[sample.variables()];
        int[] highest = new int[sample.variables()];
        Arrays.fill(lowest, Double.MAX_EXPONENT);
        Arrays.fill(highest, Double.MIN_EXPONENT);
        Budget budget = Budget.current();
        sample.read((columns, rows) -> {
            for (int j = 0; j < lowest.length; j++) {
                budget.checkpoint();
                for (int row = 0; row < rows; row++) {
                    double value = columns[j][row];
                    if (value != 0 && Double.isFinite(value)) {
                        lowest[j] = Math.min(lowest[j], Math.getExponent(value));
                        highest[j] = Math.max(highest[j], Math.getExponent(value));
                    }
                }
            }
        });
        int widest = 0;
        for (int j = 0; j < lowest.length; j++) {
            widest = Math.max(widest, highest[j] - lowest[j]);
        }
        return widest + PRECISION;
    }
}
