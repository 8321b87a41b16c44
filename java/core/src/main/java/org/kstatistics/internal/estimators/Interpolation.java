package org.kstatistics.internal.estimators;

import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.partitions.Box;

/** Recovers a polynomial in several variables from its values at the cells of a box. */
final class Interpolation {
    private Interpolation() {}

    /** Overwrites the value at each point with the coefficient that has the point as its exponents. */
    static void toCoefficients(Box nodes, Dyadic[] values) {
        for (int axis = 0; axis < nodes.corner().length(); axis++) {
            for (int start = 0; start < values.length; start++) {
                if (nodes.entry(start, axis) == 0) {
                    alongLine(values, start, nodes.stride(axis), nodes.corner().get(axis));
                }
            }
        }
    }

    /** Newton's divided differences at 0, 1, 2, ..., and then the expansion of his form. */
    private static void alongLine(Dyadic[] values, int start, int stride, int degree) {
        Budget budget = Budget.current();
        for (int k = 1; k <= degree; k++) {
            budget.checkpoint();
            for (int at = start + degree * stride; at >= start + k * stride; at -= stride) {
                values[at] = values[at].subtract(values[at - stride]);
            }
        }
        for (int k = 2; k <= degree; k++) {
            values[start + k * stride] = values[start + k * stride].divideExactly(Dyadic.of(Integers.factorial(k)));
        }
        for (int node = degree - 1; node >= 1; node--) {
            budget.checkpoint();
            for (int at = start + node * stride; at < start + degree * stride; at += stride) {
                values[at] = values[at].subtract(values[at + stride].multiply(node));
            }
        }
    }
}
