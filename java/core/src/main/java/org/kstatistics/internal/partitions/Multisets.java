package org.kstatistics.internal.partitions;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kstatistics.internal.numbers.Budget;

/**
 * Polynomials in many numbered symbols, as maps from a multiset of symbols to its coefficient. A multiset is an
 * ascending index, so that 3 x1^2 x4 is the entry (1,1,4) = 3.
 */
public final class Multisets {
    public static final Map<Index, BigInteger> ONE = Map.of(Index.of(), BigInteger.ONE);

    private Multisets() {}

    /** The terms come in order of first appearance. */
    public static Map<Index, BigInteger> product(
            Map<Index, BigInteger> left, Map<Index, BigInteger> right, Budget budget) {
        Map<Index, BigInteger> product = new LinkedHashMap<>();
        left.forEach((a, x) -> right.forEach((b, y) -> {
            budget.checkpoint();
            product.merge(a.merged(b), x.multiply(y), BigInteger::add);
        }));
        return product;
    }
}
