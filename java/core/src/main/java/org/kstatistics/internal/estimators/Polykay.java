package org.kstatistics.internal.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * The symmetric unbiased estimator of a product of joint cumulants. With one factor it is a k-statistic. {@link
 * PartitionExpansion} and {@link SeriesExpansion} hold its two formulas.
 */
public final class Polykay extends Unbiased {
    private Polykay(int[] variables, List<Index> factors) {
        super(variables, factors);
    }

    /** The k-statistic of the only variable. */
    public static Polykay ofOrder(int order) {
        return new Polykay(new int[] {0}, List.of(Index.of(order)));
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
        for (int i = 0; i < variables().length; i++) {
            exponents[variables()[i]] = total().get(i);
        }
        return Index.of(exponents);
    }

    @Override
    Unbiased jointlyWith(Unbiased other) {
        return new Polykay(variables(), factorsWith(other));
    }

    @Override
    MomentExpansion inMoments() {
        return new PartitionExpansion(factors(), total());
    }

    /** The series takes polynomial time in the order; at low orders, or with small factors, partitions are fewer. */
    @Override
    Expansion cheapestExpansion() {
        if (order() <= PartitionExpansion.HIGHEST_SHARED_ORDER) {
            return PartitionExpansion.shared(factors(), total());
        }
        Expansion series = new SeriesExpansion(factors());
        if (factors().size() == 1) {
            return series;
        }
        Expansion partitions = inMoments();
        double bits = Expansion.TYPICAL_BITS_PER_DEGREE;
        return partitions.steps(bits) < series.steps(bits) ? partitions : series;
    }

    /** Only means move with the data: each is the centre plus the mean of the distances, and the product expands. */
    Combination ofValues() {
        Index means = Index.of(new int[variables().length]);
        for (Index factor : factors()) {
            means = factor.order() == 1 ? means.plus(factor) : means;
        }
        Box choices = new Box(means);
        List<Combination> terms = new ArrayList<>(List.of(Combination.of(this)));
        for (int cell = 0; cell < choices.size() - 1; cell++) {
            Budget.current().checkpoint();
            Index kept = choices.index(cell);
            Combination term = withMeans(kept);
            for (int i : means.support()) {
                term = term.times(Combination.power(new Quantity.Centre(variables()[i]), means.get(i) - kept.get(i)))
                        .times(Dyadic.of(Integers.binomial(means.get(i), kept.get(i))));
            }
            terms.add(term);
        }
        return Combination.sum(terms);
    }

    private Combination withMeans(Index means) {
        List<Index> kept = new ArrayList<>(factors());
        kept.removeIf(factor -> factor.order() == 1);
        for (int i = 0; i < means.length(); i++) {
            kept.addAll(Collections.nCopies(
                    means.get(i), Index.of(new int[means.length()]).with(i, 1)));
        }
        return kept.isEmpty() ? Combination.ONE : Combination.of(new Polykay(variables(), kept));
    }
}
