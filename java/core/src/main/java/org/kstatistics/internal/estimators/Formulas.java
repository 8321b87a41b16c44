package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Sequences;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Cursor;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.partitions.Listing;
import org.kstatistics.internal.partitions.ListingSizes;
import org.kstatistics.internal.partitions.Partitions;
import org.kstatistics.internal.partitions.VectorPartition;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Poly;
import org.kstatistics.internal.polynomials.Spelling;
import org.kstatistics.internal.polynomials.Term;

/**
 * Writes a polykay as a polynomial in n and the power sums, over n (n - 1) ... (n - order + 1). For a k-statistic:
 *
 * <pre>
 * P_t(y) = sum_j y^j S(t, j) (-1)^(j - 1) (j - 1)!
 * Q_i(y) = sum_L d(L) prod_c P_|c|(y) s[c]
 * </pre>
 *
 * <p>L runs over the partitions of i, with the count d(L) and the columns c. Then y^l becomes (-1)^(l - 1) (l - 1)! /
 * (n (n - 1) ... (n - l + 1)). These are formulas (13), (15) and (16) of Di Nardo and Guarino, and (18) and (19) for
 * several variables. A product of cumulants takes its weights from {@link PartitionExpansion}.
 */
public final class Formulas {
    private final Box box;
    private final int order;

    /** For each product of power sums, its coefficient in the sums over l distinct rows, by l. */
    private final Map<Index, BigInteger[]> products = new HashMap<>();

    private Formulas(Index total) {
        box = new Box(total);
        order = (int) total.order();
    }

    public static Poly of(List<Index> factors) {
        Index total = Polykay.of(factors).reach(factors.get(0).length());
        Listing.Extent partitions = ListingSizes.partitions(total);
        double order = total.order();
        String task = "The formula of order " + total;
        double width = Integers.factorialDigits(order) * 2 + order * (total.length() + 3);
        new Listing.Extent(task, partitions.entries() * order, partitions.exact(), width).requireRoom();
        Formulas formula = new Formulas(total);
        if (factors.size() == 1) {
            formula.addKStatistic(total);
        } else {
            PartitionExpansion expansion = new PartitionExpansion(factors, total);
            Limit.WORK.require(task, expansion.steps(0) * partitions.entries() / 10);
            formula.products.putAll(expansion.inPowerSums(formula.box));
        }
        List<Term> terms = formula.terms();
        return Poly.of(terms, Spelling.FORMULA).overFallingFactorial(formula.order);
    }

    /** The coefficient of a partition is its count times the product of its parts' {@link #partWeights}. */
    private void addKStatistic(Index total) {
        Map<Long, BigInteger[]> weights = new HashMap<>();
        Partitions.of(total).whole().forEach(partition -> {
            BigInteger[] byRows = {partition.count()};
            for (Index column : partition.columns()) {
                byRows = multiply(byRows, weights.computeIfAbsent(column.order(), Formulas::partWeights));
            }
            for (int rows = 1; rows <= order; rows++) {
                add(
                        PartitionExpansion.cells(box, partition),
                        rows,
                        byRows[rows].multiply(Integers.logCoefficient(rows, Signs.ACTUAL)));
            }
        });
    }

    /** The coefficient of t^s / s! in log(1 + y (exp(t) - 1)), by powers of y. */
    private static BigInteger[] partWeights(long s) {
        BigInteger[] weights = zeros((int) s + 1);
        for (int k = 1; k <= s; k++) {
            weights[k] = Sequences.stirling((int) s, k).multiply(Integers.logCoefficient(k, Signs.ACTUAL));
        }
        return weights;
    }

    private void add(Index sums, int rows, BigInteger coefficient) {
        BigInteger[] byRows = products.computeIfAbsent(sums, key -> zeros(order + 1));
        byRows[rows] = byRows[rows].add(coefficient);
    }

    /** Products of fewer power sums come first, each with descending powers of n. */
    private List<Term> terms() {
        List<Index> sorted = new ArrayList<>(products.keySet());
        sorted.sort(Comparator.comparingInt(Index::length).thenComparing(Index::toArray, Arrays::compare));
        List<Term> terms = new ArrayList<>();
        Cursor.over(sorted).tracked(sorted.size()).forEach(sums -> {
            BigInteger[] inN = {BigInteger.ZERO};
            for (int rows = 1; rows <= order; rows++) {
                inN = multiply(inN, new BigInteger[] {BigInteger.valueOf(1 - rows), BigInteger.ONE});
                inN[0] = inN[0].add(products.get(sums)[rows]);
            }
            List<Factor> powerSums = powerSums(sums);
            for (int power = order; power >= 0; power--) {
                if (inN[power].signum() != 0) {
                    List<Factor> factors = new ArrayList<>(power == 0 ? List.of() : List.of(Factor.plain("n", power)));
                    factors.addAll(powerSums);
                    terms.add(new Term(FractionOrDouble.of(inN[power]), factors));
                }
            }
        });
        return terms;
    }

    private List<Factor> powerSums(Index cells) {
        List<Factor> factors = new ArrayList<>();
        new VectorPartition(Arrays.stream(cells.toArray()).mapToObj(box::index).toList())
                .forEachRun((exponents, times) -> factors.add(
                        exponents.length() == 1
                                ? Factor.plain("s" + exponents, times)
                                : Factor.indexed("s", exponents, times)));
        return factors;
    }

    private static BigInteger[] multiply(BigInteger[] left, BigInteger[] right) {
        BigInteger[] product = zeros(left.length + right.length - 1);
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                product[i + j] = product[i + j].add(left[i].multiply(right[j]));
            }
        }
        return product;
    }

    private static BigInteger[] zeros(int count) {
        return Collections.nCopies(count, BigInteger.ZERO).toArray(BigInteger[]::new);
    }
}
