package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.partitions.ListingSizes;
import org.kstatistics.internal.partitions.Multisets;
import org.kstatistics.internal.partitions.Partitions;

/**
 * Writes a product of cumulants in moments. A cumulant is the sum over the partitions L of its multi-index of (-1)^(l -
 * 1) (l - 1)! d_L times the moments of L's l columns, where d_L counts the set partitions of that shape.
 *
 * <p>So the partitions L and M of two factors, with l and m columns, give their sum over distinct rows the weight
 * (-1)^(l + m) (l - 1)! (m - 1)! d_L d_M / (N (N - 1) ... (N - l - m + 1)). This is the polykay of formulas (20) to
 * (27) of Di Nardo and Guarino, for any number of factors.
 */
final class PartitionExpansion extends MomentExpansion {
    private final List<Index> factors;
    private final long order;
    private final double multiplications;
    private final double states;

    PartitionExpansion(List<Index> factors, Index total) {
        this.factors = factors;
        this.order = total.order();
        double all = count(total);
        Map<Index, Integer> repeats = new HashMap<>();
        Map<Index, Double> counts = new HashMap<>();
        double products = 1;
        double work = 0;
        for (Index factor : factors) {
            double count = counts.computeIfAbsent(factor, PartitionExpansion::count);
            int repeat = repeats.merge(factor, 1, Integer::sum);
            work += Math.min(products, all) * count;
            products *= (count + repeat - 1) / repeat;
        }
        multiplications = work;
        states = Math.min(all * Math.sqrt(order), products * Box.cells(total) * order);
    }

    private static double count(Index index) {
        // Counting is itself a recurrence over the box, and not worth it where the count is bound to be vast.
        return Box.pairs(index) > 1e6
                ? Double.POSITIVE_INFINITY
                : ListingSizes.partitions(index).entries();
    }

    @Override
    public double steps(double bitsPerDegree) {
        double bits = bitsPerDegree * order;
        return (multiplications + states * Math.sqrt(order)) * STEPS_PER_LOOKUP
                + states * Budget.productSteps(bits / 2, bits / 4);
    }

    @Override
    Map<Index, BigInteger> momentProducts(Box box) {
        Map<Index, BigInteger> products = Multisets.ONE;
        for (Index factor : factors) {
            Map<Index, BigInteger> cumulant = new HashMap<>();
            Partitions.cursor(factor)
                    .forEach(partition -> cumulant.put(
                            box.cellsOf(partition),
                            partition.count().multiply(Integers.logCoefficient(partition.size()))));
            products = Multisets.product(products, cumulant, Budget.current());
        }
        return products;
    }
}
