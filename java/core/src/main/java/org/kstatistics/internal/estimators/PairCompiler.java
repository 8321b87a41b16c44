package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.ListingSizes;
import org.kstatistics.internal.sums.ApproximateSums;
import org.kstatistics.internal.sums.Monomials;

/**
 * Writes statistics out as a {@link PairProgram}: sums of products of power sums, with weights that depend only on the
 * number of rows. It also works out how the errors of each slot can grow, by the rules of the manual's page on error
 * bounds.
 */
final class PairCompiler {
    static final int HIGHEST_ORDER = 16;

    /** Past so many products in one estimator, compiling is slow and the bound seldom settles a result. */
    private static final int MOST_PRODUCTS = 1000;

    private final Monomials monomials;
    private final List<Double> words = new ArrayList<>();
    private final List<Integer> perCount = new ArrayList<>();
    private final List<Integer> perSample = new ArrayList<>();
    private final Map<List<Slot>, Slot> products = new HashMap<>();
    private final Map<Quantity, Slot> quantities = new HashMap<>();
    private final Slot one;
    private final int firstCentre;
    private final int firstReciprocal;

    /**
     * A pair of doubles with its size.
     *
     * @param at the place of its first word
     * @param sums how many sums of the data it multiplies at most; with none, it depends only on the number of rows
     * @param depth its low part is at most this many unit roundoffs of its size
     */
    record Slot(int at, int sums, int depth) {}

    private PairCompiler(Monomials monomials) {
        this.monomials = monomials;
        one = constant(Dyadic.ONE);
        reserve(monomials.size() - 1);
        firstCentre = reserve(monomials.variables());
        firstReciprocal = reserve(monomials.order());
    }

    static Optional<PairProgram> compile(Monomials monomials, List<Statistic> statistics) {
        if (monomials.order() > HIGHEST_ORDER) {
            return Optional.empty();
        }
        Set<Quantity> needed = new HashSet<>();
        statistics.forEach(statistic -> statistic.addQuantitiesTo(needed));
        boolean small = needed.stream()
                .allMatch(quantity -> !(quantity instanceof Unbiased unbiased)
                        || Box.cells(unbiased.total()) <= MOST_PRODUCTS
                                && ListingSizes.partitions(unbiased.total()).entries() <= MOST_PRODUCTS);
        return small ? Optional.of(new PairCompiler(monomials).program(statistics)) : Optional.empty();
    }

    private PairProgram program(List<Statistic> statistics) {
        boolean scaled = statistics.stream().anyMatch(statistic -> statistic.deviations() > 0);
        PairRounding.Polynomial variance = scaled ? polynomial(Statistic.VARIANCE) : null;
        Map<Statistic, PairRounding> known = new IdentityHashMap<>();
        PairRounding[] roundings = statistics.stream()
                .map(statistic -> known.computeIfAbsent(
                        statistic, key -> new PairRounding(key, polynomial(key.numerator()), variance)))
                .toArray(PairRounding[]::new);
        return new PairProgram(
                monomials,
                words.stream().mapToDouble(Double::doubleValue).toArray(),
                new PairProgram.Code(
                        firstReciprocal,
                        perCount.stream().mapToInt(Integer::intValue).toArray()),
                new PairProgram.Code(
                        firstCentre,
                        perSample.stream().mapToInt(Integer::intValue).toArray()),
                roundings);
    }

    private PairRounding.Polynomial polynomial(Combination combination) {
        List<Slot> factors = new ArrayList<>();
        combination.terms().forEach((product, coefficient) -> {
            List<Slot> slots = new ArrayList<>();
            product.forEach((quantity, power) -> slots.addAll(Collections.nCopies(power, quantity(quantity))));
            factors.add(coefficient.subtract(Dyadic.ONE).isZero() ? one : constant(coefficient));
            factors.add(product(slots));
        });
        // Zero is a multiple of a sum, so that data that are not finite spoil it too.
        Slot slot = factors.isEmpty() ? dot(List.of(constant(Dyadic.ZERO), sum(1))) : dot(factors);
        return new PairRounding.Polynomial(
                slot,
                combination.degree(),
                combination.grain(),
                Arrays.stream(combination.denominatorPowers()).sum());
    }

    private Slot quantity(Quantity quantity) {
        if (quantity instanceof Unbiased unbiased) {
            return quantities.computeIfAbsent(quantity, key -> unbiased(unbiased));
        }
        return new Slot(firstCentre + ApproximateSums.WORDS * quantity.variables()[0], 1, 1);
    }

    private Slot unbiased(Unbiased estimator) {
        Box box = new Box(estimator.total());
        List<Slot> factors = new ArrayList<>();
        estimator.inMoments().inPowerSums(box).forEach((cells, byRows) -> {
            if (Arrays.stream(byRows).anyMatch(coefficient -> coefficient.signum() != 0)) {
                factors.add(weight(byRows));
                factors.add(product(Arrays.stream(cells.toArray())
                        .mapToObj(cell -> sum(monomials.find(estimator.variables(), box.index(cell))))
                        .toList()));
            }
        });
        return dot(factors);
    }

    /** The sum over l of a coefficient over N (N - 1) ... (N - l + 1). */
    private Slot weight(BigInteger[] byRows) {
        List<Slot> factors = new ArrayList<>();
        List<Slot> reciprocals = new ArrayList<>();
        for (int rows = 1; rows < byRows.length; rows++) {
            reciprocals.add(new Slot(firstReciprocal + ApproximateSums.WORDS * (rows - 1), 0, 2));
            if (byRows[rows].signum() != 0) {
                factors.add(byRows[rows].equals(BigInteger.ONE) ? one : constant(Dyadic.of(byRows[rows])));
                factors.add(product(reciprocals));
            }
        }
        return dot(factors);
    }

    private static Slot sum(int monomial) {
        return new Slot(ApproximateSums.WORDS * monomial, 1, 1);
    }

    private Slot product(List<Slot> factors) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        Slot product = products.get(factors);
        if (product == null) {
            product = dot(List.of(factors.get(0), product(factors.subList(1, factors.size()))));
            products.put(List.copyOf(factors), product);
        }
        return product;
    }

    /** The first factor times the second, plus the third times the fourth, and so on. */
    private Slot dot(List<Slot> factors) {
        if (factors.size() == 2 && factors.get(0) == one) {
            return factors.get(1);
        }
        int sums = 0;
        int depth = 0;
        for (int i = 0; i < factors.size(); i += 2) {
            sums = Math.max(sums, factors.get(i).sums + factors.get(i + 1).sums);
            depth = Math.max(depth, factors.get(i).depth + factors.get(i + 1).depth + 1) + (i == 0 ? 0 : 1);
        }
        Slot target = new Slot(reserve(1), sums, depth);
        List<Integer> code = sums == 0 ? perCount : perSample;
        code.add(target.at);
        code.add(code.size() + 1 + factors.size());
        factors.forEach(factor -> code.add(factor.at));
        return target;
    }

    private Slot constant(Dyadic value) {
        double high = value.doubleValue();
        words.addAll(List.of(high, value.subtract(Dyadic.of(high)).doubleValue(), Math.abs(high)));
        return new Slot(words.size() - ApproximateSums.WORDS, 0, 1);
    }

    private int reserve(int slots) {
        int first = words.size();
        words.addAll(Collections.nCopies(ApproximateSums.WORDS * slots, 0.0));
        return first;
    }
}
