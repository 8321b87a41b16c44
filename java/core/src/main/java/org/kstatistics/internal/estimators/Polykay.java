package org.kstatistics.internal.estimators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.PowerSums;

/** The symmetric unbiased estimator of a product of joint cumulants. With one factor it is a k-statistic. */
public final class Polykay extends Statistic {
    private final int[] variables;

    /** One exponent for each of the variables. */
    private final List<Index> factors;

    private final Index total;

    /** The cheaper of the two ways to expand it, chosen when first needed. */
    private Expansion expansion;

    private Polykay(int[] variables, List<Index> factors) {
        this.variables = variables;
        this.factors = factors;
        Index sum = Index.of(new int[variables.length]);
        for (Index factor : factors) {
            sum = sum.plus(factor);
        }
        this.total = sum;
    }

    /** From factors of equal length, none of them zero, with an entry for every column of the data. */
    public static Polykay of(List<Index> factors) {
        if (factors.isEmpty()) {
            throw new IllegalArgumentException("A polykay needs at least one factor");
        }
        Index sum = Index.of(new int[factors.get(0).length()]);
        for (Index factor : factors) {
            if (factor.length() != sum.length()) {
                throw new IllegalArgumentException(
                        "The orders " + factors.get(0) + " and " + factor + " differ in length");
            }
            if (factor.isZero()) {
                throw new IllegalArgumentException("An order must be at least 1, but one is " + factor);
            }
            sum = sum.plus(factor);
        }
        int[] variables = sum.support();
        List<Index> compact = new ArrayList<>();
        for (Index factor : factors) {
            compact.add(factor.select(variables));
        }
        return new Polykay(variables, compact);
    }

    /** The joint k-statistic of these ascending columns, which may repeat. */
    static Polykay joint(int[] columns) {
        int[] variables = Arrays.stream(columns).distinct().toArray();
        int[] exponents = new int[variables.length];
        for (int column : columns) {
            exponents[Arrays.binarySearch(variables, column)]++;
        }
        return new Polykay(variables, List.of(Index.of(exponents)));
    }

    /** The highest exponent of each of so many columns. */
    public Index reach(int columns) {
        int[] exponents = new int[columns];
        for (int i = 0; i < variables.length; i++) {
            exponents[variables[i]] = total.get(i);
        }
        return Index.of(exponents);
    }

    @Override
    int[] variables() {
        return variables;
    }

    @Override
    public long order() {
        return total.order();
    }

    private Expansion expansion() {
        if (expansion == null) {
            expansion = Expansion.cheaper(factors, total);
        }
        return expansion;
    }

    @Override
    double steps(double bitsPerDegree) {
        return expansion().steps(bitsPerDegree);
    }

    @Override
    double shiftCost() {
        return Box.cells(means());
    }

    /** How many factors are the mean of each variable. */
    private Index means() {
        Index means = Index.of(new int[variables.length]);
        for (Index factor : factors) {
            means = factor.order() == 1 ? means.plus(factor) : means;
        }
        return means;
    }

    /** Only means move with the data: each is the centre plus the mean of the distances, and the product expands. */
    @Override
    Quotient evaluate(PowerSums sums, Signs signs) {
        Index means = means();
        if (Arrays.stream(means.support()).allMatch(i -> sums.centre()[variables[i]].isZero())) {
            return ofDistances(sums, signs);
        }
        Box choices = new Box(means);
        Dyadic numerator = Dyadic.ZERO;
        for (int cell = 0; cell < choices.size(); cell++) {
            Index kept = choices.index(cell);
            Dyadic weight = Dyadic.ONE;
            for (int i = 0; i < variables.length; i++) {
                Dyadic centres = sums.centre()[variables[i]].pow(means.get(i) - kept.get(i));
                weight = weight.multiply(centres).multiply(Integers.binomial(means.get(i), kept.get(i)));
            }
            Polykay rest = withMeans(kept);
            BigInteger scale = Integers.falling(sums.count() - rest.order(), order() - rest.order());
            numerator = numerator.add(
                    rest.ofDistances(sums, signs).numerator().multiply(weight).multiply(scale));
        }
        return new Quotient(numerator, Integers.falling(sums.count(), order()));
    }

    private Polykay withMeans(Index means) {
        List<Index> kept = new ArrayList<>(factors);
        kept.removeIf(factor -> factor.order() == 1);
        for (int i = 0; i < variables.length; i++) {
            kept.addAll(Collections.nCopies(
                    means.get(i), Index.of(new int[variables.length]).with(i, 1)));
        }
        return new Polykay(variables, kept);
    }

    /** The polykay of the distances from the centre, over N (N - 1) ... (N - order + 1). */
    Quotient ofDistances(PowerSums sums, Signs signs) {
        if (factors.isEmpty()) {
            return new Quotient(Dyadic.ONE, BigInteger.ONE);
        }
        Box box = new Box(total);
        Dyadic[] byRows = expansion().byRows(box, sums.over(box, variables), signs);
        Dyadic numerator = Dyadic.ZERO;
        for (int rows = 1; rows < byRows.length; rows++) {
            numerator = numerator.multiply(sums.count() - rows + 1).add(byRows[rows]);
        }
        return new Quotient(numerator, Integers.falling(sums.count(), order()));
    }
}
