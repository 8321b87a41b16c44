package org.kstatistics.internal.estimators;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.sums.PowerSums;

/** Evaluates statistics of one sample in big integers, from its power sums. Each quantity is computed once. */
final class ExactFinish {
    private final PowerSums sums;
    private final Signs signs;
    private final Map<Quantity, Quotient> values = new ConcurrentHashMap<>();

    ExactFinish(PowerSums sums, Signs signs) {
        this.sums = sums;
        this.signs = signs;
    }

    /** The quantities of those statistics that so many rows can give. */
    static List<Quantity> quantities(List<Statistic> statistics, long rows) {
        Set<Quantity> needed = new LinkedHashSet<>();
        for (Statistic statistic : statistics) {
            if (statistic.rows() <= rows) {
                statistic.addQuantitiesTo(needed);
            }
        }
        return List.copyOf(needed);
    }

    static double steps(List<Quantity> quantities, double bitsPerDegree) {
        return quantities.stream()
                .mapToDouble(quantity -> quantity.steps(bitsPerDegree))
                .sum();
    }

    /** Computes these quantities ahead, on all cores. */
    ExactFinish prepare(List<Quantity> quantities) {
        Budget budget = Budget.current();
        Progress progress = budget.track(quantities.size());
        budget.forEach(quantities.size(), steps(quantities, Expansion.TYPICAL_BITS_PER_DEGREE), i -> {
            values.put(quantities.get(i), quantities.get(i).evaluate(sums, signs));
            progress.advance(1);
        });
        return this;
    }

    double round(Statistic statistic) {
        return statistic.round(
                value(statistic.numerator()), statistic.deviations() > 0 ? value(Statistic.VARIANCE) : null);
    }

    private Quotient value(Combination polynomial) {
        return polynomial.evaluate(
                quantity -> values.computeIfAbsent(quantity, key -> key.evaluate(sums, signs)), sums.count(), signs);
    }

    /**
     * The same from sums that are off by at most some margins. It serves orders too high for a {@link PairProgram}, and
     * stays because it lets a long sample of such an order be summed in lanes: see the benchmark's nKS(20, x).
     *
     * <p>A polynomial's majorant has all its coefficients made positive. The polynomial is off by no more than its
     * majorant grows when the magnitude of each sum grows by its margin.
     */
    record WithinMargins(ExactFinish middle, ExactFinish inner, ExactFinish outer) {
        static WithinMargins of(PowerSums sums, Dyadic[] margins, List<Quantity> quantities) {
            return new WithinMargins(
                    new ExactFinish(sums, Signs.ACTUAL).prepare(quantities),
                    new ExactFinish(sums.magnitudes(Dyadic.zeros(margins.length)), Signs.MAJORANT).prepare(quantities),
                    new ExactFinish(sums.magnitudes(margins), Signs.MAJORANT).prepare(quantities));
        }

        /** The result, if it is the same at both ends of the numerator and of the variance. */
        OptionalDouble round(Statistic statistic) {
            Quotient[] variances = statistic.deviations() > 0 ? ends(Statistic.VARIANCE) : new Quotient[1];
            if (statistic.deviations() > 0
                    && variances[0].numerator().mantissa().signum() <= 0) {
                return OptionalDouble.empty();
            }
            Set<Double> results = new HashSet<>();
            for (Quotient value : ends(statistic.numerator())) {
                for (Quotient variance : variances) {
                    results.add(statistic.round(value, variance));
                }
            }
            return results.size() == 1 ? OptionalDouble.of(results.iterator().next()) : OptionalDouble.empty();
        }

        private Quotient[] ends(Combination polynomial) {
            Quotient value = middle.value(polynomial);
            Quotient error = outer.value(polynomial).subtract(inner.value(polynomial));
            return new Quotient[] {value.subtract(error), value.add(error)};
        }
    }
}
