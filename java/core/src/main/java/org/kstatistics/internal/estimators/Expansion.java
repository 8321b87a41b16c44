package org.kstatistics.internal.estimators;

import java.util.List;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * A way to compute a polykay from power sums. A polykay is a sum of products over l distinct rows, each divided by
 * N (N - 1) ... (N - l + 1); an expansion gives the total for each l, which does not depend on N.
 */
interface Expansion {
    double TYPICAL_BITS_PER_DEGREE = 64;

    double steps(double bitsPerDegree);

    /** The totals for l from 0 to the order, given the power sum at each cell up to the sum of the factors. */
    Dyadic[] byRows(Box box, Dyadic[] powerSums, Signs signs);

    /** The series takes polynomial time in the order; at low orders, or with small factors, partitions are fewer. */
    static Expansion cheaper(List<Index> factors, Index total) {
        if (total.order() <= PartitionExpansion.HIGHEST_SHARED_ORDER) {
            return PartitionExpansion.shared(factors, total);
        }
        Expansion series = new SeriesExpansion(factors);
        if (factors.size() == 1) {
            return series;
        }
        Expansion partitions = new PartitionExpansion(factors, total);
        return partitions.steps(TYPICAL_BITS_PER_DEGREE) < series.steps(TYPICAL_BITS_PER_DEGREE) ? partitions : series;
    }
}
