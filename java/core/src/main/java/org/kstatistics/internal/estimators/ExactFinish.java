package org.kstatistics.internal.estimators;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.sums.FastSums;
import org.kstatistics.internal.sums.NonFinite;
import org.kstatistics.internal.sums.PowerSums;

/** Evaluates statistics in big integers, from exact sums or from sums with error bounds. */
final class ExactFinish {
    private final List<Statistic> statistics;
    private final long rows;

    /** Those of the statistics that so many rows can give. */
    private final List<Quantity> quantities;

    ExactFinish(List<Statistic> statistics, long rows) {
        this.statistics = statistics;
        this.rows = rows;
        Set<Quantity> needed = new LinkedHashSet<>();
        for (Statistic statistic : statistics) {
            if (statistic.rows() <= rows) {
                statistic.addQuantitiesTo(needed);
            }
        }
        quantities = List.copyOf(needed);
    }

    double steps(double bitsPerDegree) {
        double steps = 0;
        for (Quantity quantity : quantities) {
            steps += quantity.steps(bitsPerDegree);
        }
        return steps;
    }

    double[] exactly(PowerSums sums, NonFinite nonFinite) {
        Map<Quantity, Quotient> values = values(sums, Signs.ACTUAL);
        double[] results = new double[statistics.size()];
        Arrays.setAll(results, i -> {
            Statistic statistic = statistics.get(i);
            if (statistic.rows() > rows) {
                return Double.NaN;
            }
            double spoiler = nonFinite.isEmpty() ? 0 : nonFinite.sum(statistic.variables());
            if (spoiler != 0) {
                return statistic.ofNonFinite(spoiler);
            }
            Quotient variance =
                    statistic.deviations() > 0 ? Statistic.VARIANCE.evaluate(values, rows, Signs.ACTUAL) : null;
            return statistic.round(statistic.numerator().evaluate(values, rows, Signs.ACTUAL), variance);
        });
        return results;
    }

    /**
     * Empty unless the bounds settle every result. A polynomial moves by no more than its majorant does, when that goes
     * from the magnitudes of the sums to those plus the errors.
     */
    Optional<double[]> within(FastSums.Bounded bounded) {
        PowerSums sums = bounded.sums();
        Map<Quantity, Quotient> values = values(sums, Signs.ACTUAL);
        Map<Quantity, Quotient> inner = values(sums.magnitudes(Dyadic.zeros(bounded.errors().length)), Signs.MAJORANT);
        Map<Quantity, Quotient> outer = values(sums.magnitudes(bounded.errors()), Signs.MAJORANT);
        Function<Combination, Quotient[]> ends = polynomial -> {
            Quotient value = polynomial.evaluate(values, rows, Signs.ACTUAL);
            Quotient error = polynomial
                    .evaluate(outer, rows, Signs.MAJORANT)
                    .subtract(polynomial.evaluate(inner, rows, Signs.MAJORANT));
            return new Quotient[] {value.subtract(error), value.add(error)};
        };
        double[] results = new double[statistics.size()];
        for (int i = 0; i < results.length; i++) {
            Statistic statistic = statistics.get(i);
            OptionalDouble result =
                    statistic.rows() > rows ? OptionalDouble.of(Double.NaN) : atCorners(statistic, ends);
            if (result.isEmpty()) {
                return Optional.empty();
            }
            results[i] = result.getAsDouble();
        }
        return Optional.of(results);
    }

    /** The result, if it is the same at every end of the numerator and of the variance. */
    private static OptionalDouble atCorners(Statistic statistic, Function<Combination, Quotient[]> ends) {
        Quotient[] variances = statistic.deviations() > 0 ? ends.apply(Statistic.VARIANCE) : new Quotient[1];
        if (statistic.deviations() > 0 && variances[0].numerator().mantissa().signum() <= 0) {
            return OptionalDouble.empty();
        }
        Set<Double> results = new HashSet<>();
        for (Quotient value : ends.apply(statistic.numerator())) {
            for (Quotient variance : variances) {
                results.add(statistic.round(value, variance));
            }
        }
        return results.size() == 1 ? OptionalDouble.of(results.iterator().next()) : OptionalDouble.empty();
    }

    private Map<Quantity, Quotient> values(PowerSums sums, Signs signs) {
        Budget budget = Budget.current();
        Progress progress = budget.track(quantities.size());
        Map<Quantity, Quotient> values = new ConcurrentHashMap<>();
        budget.forEach(quantities.size(), steps(Expansion.TYPICAL_BITS_PER_DEGREE), i -> {
            values.put(quantities.get(i), quantities.get(i).evaluate(sums, signs));
            progress.advance(1);
        });
        return values;
    }
}
