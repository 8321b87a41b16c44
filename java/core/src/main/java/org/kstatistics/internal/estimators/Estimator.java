package org.kstatistics.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.sums.ComplexSums;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.FastSums;
import org.kstatistics.internal.sums.FusedMultiplyAdd;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.PowerSums;
import org.kstatistics.internal.sums.Sample;

/**
 * Computes statistics of a sample, correctly rounded. The fast route's answer stands only if every value within its
 * error bound rounds to the same double; otherwise the exact route decides. So the route never shows in the result.
 */
public final class Estimator {
    /** Below this, setting up the fast route costs more than it saves. */
    private static final int FEWEST_FAST_ROWS = 2000;

    private final Monomials monomials;
    private final List<? extends Statistic> statistics;

    Estimator(Monomials monomials, List<? extends Statistic> statistics) {
        this.monomials = monomials;
        this.statistics = statistics;
    }

    public static double estimate(Polykay polykay, Sample sample) {
        return new Estimator(monomialsFor(polykay, sample.variables(), sample.size()), List.of(polykay))
                .estimate(sample)[0];
    }

    public static double estimate(Polykay polykay, ExactSums sums) {
        return new Estimator(sums.monomials(), List.of(polykay)).exactly(sums)[0];
    }

    public static BigFraction fraction(Polykay polykay, Sample sample) {
        return fraction(polykay, ExactSums.of(monomialsFor(polykay, sample.variables(), sample.size()), sample));
    }

    public static BigFraction fraction(Polykay polykay, ExactSums sums) {
        if (sums.nonFinite().sum(polykay.variables()) != 0) {
            throw new ArithmeticException("The data hold NaN or an infinity, so the estimate is not a fraction");
        }
        return value(polykay, sums.powerSums()).fraction();
    }

    /** For a sample that has the real and the imaginary part of each variable in adjacent columns. */
    public static Complex estimateComplex(Polykay polykay, Sample parts) {
        Monomials monomials = monomialsFor(polykay, parts.variables() / 2, parts.size());
        PowerSums sums = ComplexSums.of(monomials, parts);
        boolean finite = Arrays.stream(sums.sums()).allMatch(Dyadic::isFinite);
        return finite ? value(polykay, sums).complexValue() : Complex.ofCartesian(Double.NaN, Double.NaN);
    }

    /** Refuses a statistic that would take too long even on typical data. */
    public static void requireTime(Statistic statistic) {
        requireTime(List.of(statistic), Expansion.TYPICAL_BITS_PER_DEGREE);
    }

    static void requireTime(List<? extends Statistic> statistics, double bitsPerDegree) {
        long order = statistics.get(statistics.size() - 1).order();
        Limit.WORK.require("Estimating to order " + order, steps(statistics, bitsPerDegree));
    }

    public static void requireRows(long order, long rows) {
        if (rows < order) {
            throw new IllegalArgumentException(
                    "Order " + order + " needs at least as many observations, but there are " + rows);
        }
    }

    private static double steps(List<? extends Statistic> statistics, double bitsPerDegree) {
        double steps = 0;
        for (Statistic statistic : statistics) {
            steps += statistic.steps(bitsPerDegree);
        }
        return steps;
    }

    private static Monomials monomialsFor(Polykay polykay, int variables, long rows) {
        requireRows(polykay.order(), rows);
        requireTime(polykay);
        return Monomials.upTo(polykay.reach(variables), (int) polykay.order());
    }

    private static Quotient value(Polykay polykay, PowerSums sums) {
        requireTime(List.of(polykay), sums.bitsPerDegree());
        return polykay.evaluate(sums, Signs.ACTUAL);
    }

    double[] estimate(Sample sample) {
        Optional<double[]> fast = isWorthTryingFast(sample) ? quickly(sample) : Optional.empty();
        return fast.isPresent() ? fast.get() : exactly(ExactSums.of(monomials, sample));
    }

    /** The fast route evaluates each statistic three times over. */
    private boolean isWorthTryingFast(Sample sample) {
        if (sample.size() < FEWEST_FAST_ROWS
                || monomials.order() > FastSums.MAX_ORDER
                || !FusedMultiplyAdd.suits(1e9)) {
            return false;
        }
        double extra = 0;
        for (Statistic statistic : statistics) {
            extra += (3 * statistic.shiftCost() - 1) * statistic.steps(Expansion.TYPICAL_BITS_PER_DEGREE);
        }
        return extra < monomials.exactSteps() * sample.size();
    }

    /** Empty unless the error bounds settle every result. */
    Optional<double[]> quickly(Sample sample) {
        String task = "Summing " + sample.size() + " rows to order " + monomials.order();
        Limit.WORK.require(task, (double) monomials.size() * sample.size());
        return FastSums.of(monomials, sample).flatMap(bounded -> {
            PowerSums inner = bounded.sums().magnitudes(Dyadic.zeros(monomials.size()));
            PowerSums outer = bounded.sums().magnitudes(bounded.errors());
            double[] results = each(statistic -> {
                Quotient value = statistic.evaluate(bounded.sums(), Signs.ACTUAL);
                Quotient error =
                        statistic.evaluate(outer, Signs.MAJORANT).subtract(statistic.evaluate(inner, Signs.MAJORANT));
                double lowest = statistic.round(value.subtract(error));
                return Double.compare(lowest, statistic.round(value.add(error))) == 0 ? lowest : Double.NaN;
            });
            return Arrays.stream(results).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(results);
        });
    }

    double[] exactly(ExactSums exact) {
        PowerSums sums = exact.powerSums();
        requireTime(statistics, sums.bitsPerDegree());
        return each(statistic -> {
            double nonFinite = exact.nonFinite().sum(statistic.variables());
            if (nonFinite != 0) {
                return statistic.order() == 1 && !Double.isNaN(nonFinite) ? nonFinite : Double.NaN;
            }
            return statistic.round(statistic.evaluate(sums, Signs.ACTUAL));
        });
    }

    private double[] each(ToDoubleFunction<Statistic> compute) {
        Budget budget = Budget.current();
        double[] results = new double[statistics.size()];
        Progress progress = budget.track(results.length);
        budget.forEach(results.length, steps(statistics, Expansion.TYPICAL_BITS_PER_DEGREE), i -> {
            results[i] = compute.applyAsDouble(statistics.get(i));
            progress.advance(1);
        });
        return results;
    }
}
