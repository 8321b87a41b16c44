package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.PowerSums;

/**
 * An unbiased estimator written out as products of power sums, with weights that depend only on the number of rows N.
 * For example k2 = (1/N + 1/(N (N - 1))) s2 - s1 s1 / (N (N - 1)). At low orders this is the quickest way to its value.
 */
final class PowerSumFormula {
    /** The exponents of each power sum that occurs. */
    private final List<Index> sums = new ArrayList<>();

    private final List<Term> terms = new ArrayList<>();
    private final long order;

    /** Those of the last sample, since the next often has as many rows. */
    private volatile Weights last;

    /**
     * One product with its weight.
     *
     * @param factors positions in {@link #sums}
     * @param byRows the weight is the sum over l of byRows[l] / (N (N - 1) ... (N - l + 1))
     */
    record Term(int[] factors, BigInteger[] byRows) {}

    private record Weights(long rows, BigInteger[] numerators, BigInteger denominator) {}

    PowerSumFormula(Unbiased estimator) {
        order = estimator.order();
        Box box = new Box(estimator.total());
        for (int cell = 1; cell < box.size(); cell++) {
            sums.add(box.index(cell));
        }
        estimator.inMoments().inPowerSums(box).forEach((cells, byRows) -> {
            if (Arrays.stream(byRows).anyMatch(coefficient -> coefficient.signum() != 0)) {
                terms.add(new Term(
                        Arrays.stream(cells.toArray()).map(cell -> cell - 1).toArray(), byRows));
            }
        });
    }

    List<Term> terms() {
        return terms;
    }

    Index exponents(int factor) {
        return sums.get(factor);
    }

    Quotient evaluate(PowerSums powerSums, int[] variables) {
        Weights weights = last;
        if (weights == null || weights.rows != powerSums.count()) {
            weights = weights(powerSums.count());
            last = weights;
        }
        Dyadic total = Dyadic.ZERO;
        for (int t = 0; t < terms.size(); t++) {
            Dyadic product = Dyadic.of(weights.numerators[t]);
            for (int factor : terms.get(t).factors) {
                product = product.multiply(powerSums.sum(variables, sums.get(factor)));
            }
            total = total.add(product);
        }
        return new Quotient(total, weights.denominator);
    }

    private Weights weights(long rows) {
        BigInteger[] numerators = new BigInteger[terms.size()];
        Arrays.setAll(numerators, t -> overFallingFactorial(terms.get(t).byRows, rows));
        return new Weights(rows, numerators, Integers.falling(rows, order));
    }

    /** The numerator of a weight, over the denominator of its last term. */
    static BigInteger overFallingFactorial(BigInteger[] byRows, long rows) {
        BigInteger numerator = BigInteger.ZERO;
        for (int l = 1; l < byRows.length; l++) {
            numerator = numerator.multiply(BigInteger.valueOf(rows - l + 1)).add(byRows[l]);
        }
        return numerator;
    }
}
