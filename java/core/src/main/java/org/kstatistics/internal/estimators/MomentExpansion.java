package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * Estimates a polynomial in the population's moments term by term: a product of l moments by its {@link AugmentedSums
 * augmented sum} over N (N - 1) ... (N - l + 1). A product of moments, or of power sums, is the ascending list of their
 * cells.
 */
abstract class MomentExpansion implements Expansion {
    static final double STEPS_PER_LOOKUP = 300;

    /** Null until it is first needed. */
    private volatile Map<Index, BigInteger> known;

    /** The polynomial, as products of moments with their coefficients. */
    abstract Map<Index, BigInteger> momentProducts(Box box);

    @Override
    public final Dyadic[] byRows(Box box, Dyadic[] powerSums) {
        AugmentedSums<Dyadic> augmented = AugmentedSums.ofNumbers(powerSums);
        Map<Index, BigInteger> products = known == null ? momentProducts(box) : known;
        known = products;
        Progress progress = Budget.current().track(products.size());
        Dyadic[] byRows = Dyadic.zeros((int) box.corner().order() + 1);
        products.forEach((moments, coefficient) -> {
            byRows[moments.length()] =
                    byRows[moments.length()].add(augmented.of(moments).multiply(coefficient));
            progress.advance(1);
        });
        return byRows;
    }

    /** For each product of power sums, its coefficient in the total of each number of rows. */
    final Map<Index, BigInteger[]> inPowerSums(Box box) {
        AugmentedSums<Map<Index, BigInteger>> augmented = AugmentedSums.ofSymbols();
        Map<Index, BigInteger[]> products = new HashMap<>();
        momentProducts(box)
                .forEach((moments, weight) -> augmented.of(moments).forEach((sums, times) -> {
                    BigInteger[] byRows = products.computeIfAbsent(sums, key -> {
                        BigInteger[] zeros = new BigInteger[(int) box.corner().order() + 1];
                        Arrays.fill(zeros, BigInteger.ZERO);
                        return zeros;
                    });
                    byRows[moments.length()] = byRows[moments.length()].add(times.multiply(weight));
                }));
        return products;
    }
}
