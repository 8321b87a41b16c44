package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Index;

/**
 * The augmented power sums [a, b, ...]: sums of x_i^a x_j^b ... over distinct rows i, j, .... They are written in plain
 * power sums, as numbers or as polynomials: for example [a, b] = s_a s_b - s_(a + b).
 *
 * <p>An exponent is given as its cell in a box, so that adding exponents adds their cells.
 */
abstract class AugmentedSums<T> {
    private final Map<Index, T> known = new HashMap<>();
    private final Budget budget = Budget.current();

    AugmentedSums(T one) {
        known.put(Index.of(), one);
    }

    static AugmentedSums<Dyadic> ofNumbers(Dyadic[] powerSums) {
        return new AugmentedSums<>(Dyadic.ONE) {
            @Override
            Dyadic timesPowerSum(Dyadic value, int cell) {
                return value.multiply(powerSums[cell]);
            }

            @Override
            Dyadic plusMultiple(Dyadic value, int times, Dyadic other) {
                return value.add(other.multiply(times));
            }
        };
    }

    /** Each sum is a map from products of power sums to their coefficients. */
    static AugmentedSums<Map<Index, BigInteger>> ofSymbols() {
        return new AugmentedSums<>(Map.of(Index.of(), BigInteger.ONE)) {
            @Override
            Map<Index, BigInteger> timesPowerSum(Map<Index, BigInteger> value, int cell) {
                Map<Index, BigInteger> product = new HashMap<>();
                value.forEach((sums, coefficient) -> product.put(sums.merged(Index.of(cell)), coefficient));
                return product;
            }

            /** The first map is always one that {@link #timesPowerSum} has just made. */
            @Override
            Map<Index, BigInteger> plusMultiple(Map<Index, BigInteger> value, int times, Map<Index, BigInteger> other) {
                other.forEach((sums, c) -> value.merge(sums, c.multiply(BigInteger.valueOf(times)), BigInteger::add));
                return value;
            }
        };
    }

    abstract T timesPowerSum(T value, int cell);

    abstract T plusMultiple(T value, int times, T other);

    /**
     * By the recurrence [a, b, c] = [a, b] s_c - [a + c, b] - [a, b + c]: the last row may be any, less the cases in
     * which it is one of the others. The exponents ascend, so that few distinct sums arise.
     */
    final T of(Index exponents) {
        T sum = known.get(exponents);
        if (sum == null) {
            budget.checkpoint();
            int[] others = Arrays.copyOf(exponents.toArray(), exponents.length() - 1);
            int last = exponents.get(others.length);
            sum = timesPowerSum(of(Index.of(others)), last);
            for (int start = 0, end = 0; start < others.length; start = end) {
                while (end < others.length && others[end] == others[start]) {
                    end++;
                }
                int[] merged = others.clone();
                System.arraycopy(others, start + 1, merged, start, others.length - start - 1);
                merged[merged.length - 1] = last + others[start];
                sum = plusMultiple(sum, start - end, of(Index.of(merged)));
            }
            known.put(exponents, sum);
        }
        return sum;
    }
}
