package org.kstatistics.internal.estimators;

import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Box;

/**
 * A way to compute an {@link Unbiased} estimator from power sums. It gives the numerators T_l of the terms T_l / (N (N
 * - 1) ... (N - l + 1)), which do not depend on N.
 */
interface Expansion {
    double TYPICAL_BITS_PER_DEGREE = 64;

    double steps(double bitsPerDegree);

    /** The totals for l from 0 to the order, given the power sum at each cell up to the sum of the factors. */
    Dyadic[] byRows(Box box, Dyadic[] powerSums);
}
