package org.kstatistics.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.numbers.Signs;
import org.kstatistics.internal.sums.ComplexSums;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.FastSums;
import org.kstatistics.internal.sums.FusedMultiplyAdd;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.NonFinite;
import org.kstatistics.internal.sums.PairSums;
import org.kstatistics.internal.sums.PowerSums;
import org.kstatistics.internal.sums.Sample;

/**
 * Computes statistics of samples, correctly rounded. A fast route's answer stands only if every value within its error
 * bound rounds to the same double; otherwise the exact route decides. So the route never shows in the result. A
 * statistic that has too few rows is NaN. Threads may share an estimator.
 */
public final class Estimator {
    /** Up to so many rows, sums in pairs with a finish in pairs are the fastest. */
    private static final int MOST_PAIR_ROWS = 8192;

    /** Below this, setting up {@link FastSums} costs more than it saves. */
    private static final int FEWEST_LONG_ROWS = 2000;

    /** Low orders are asked for over and over, as in a bootstrap, and their estimators are small enough to keep. */
    private static final Map<Object, Estimator> SHARED = new ConcurrentHashMap<>();

    private static final int MOST_SHARED = 256;
    private static final int LARGEST_SHARED = 256;

    private final Monomials monomials;
    private final List<Statistic> statistics;
    private final List<Statistic> aboutZero;
    private final String task;
    private final double typicalSteps;

    /** The rows that the hungriest statistic needs. */
    private final long mostRows;

    /** Compiling a program costs more than one exact result, so the first sample goes without. */
    private volatile boolean usedBefore;

    private volatile boolean compiled;
    private volatile Optional<PairProgram> program = Optional.empty();

    private record Key(Polykay polykay, int variables) {}

    Estimator(Monomials monomials, List<Statistic> statistics) {
        this.monomials = monomials;
        this.statistics = statistics;
        aboutZero = statistics.stream()
                .map(statistic -> statistic == Statistic.OUT_OF_REACH ? statistic : statistic.withoutCentres())
                .toList();
        mostRows = statistics.stream().mapToLong(Statistic::rows).max().orElse(0);
        task = "Estimating to order " + monomials.order();
        typicalSteps = exactSteps(monomials.order());
        Limit.WORK.require(task, typicalSteps);
    }

    static Estimator shared(Object key, Supplier<Estimator> create) {
        Estimator estimator = SHARED.get(key);
        if (estimator == null) {
            estimator = create.get();
            if (SHARED.size() >= MOST_SHARED) {
                SHARED.clear();
            }
            if (estimator.monomials.order() <= PairCompiler.HIGHEST_ORDER
                    && estimator.monomials.size() + estimator.monomials.variables() + estimator.width()
                            <= LARGEST_SHARED) {
                SHARED.put(key, estimator);
            }
        }
        return estimator;
    }

    static Estimator of(Polykay polykay, int variables) {
        return shared(
                new Key(polykay, variables),
                () -> new Estimator(monomialsFor(polykay, variables), List.of(Statistic.of(polykay))));
    }

    public static double estimate(Polykay polykay, Sample sample) {
        requireRows(polykay.order(), sample.size());
        return of(polykay, sample.variables()).estimate(sample)[0];
    }

    /** The sums must reach the polykay's order. */
    public static double estimate(Polykay polykay, ExactSums sums) {
        return of(polykay, sums.monomials().variables()).estimate(sums)[0];
    }

    public static BigFraction fraction(Polykay polykay, Sample sample) {
        requireRows(polykay.order(), sample.size());
        return fraction(polykay, ExactSums.of(monomialsFor(polykay, sample.variables()), sample));
    }

    public static BigFraction fraction(Polykay polykay, ExactSums sums) {
        if (sums.nonFinite().sum(polykay.variables()) != 0) {
            throw new ArithmeticException("The data hold NaN or an infinity, so the estimate is not a fraction");
        }
        return value(polykay, sums.powerSums()).fraction();
    }

    /** For a sample that has the real and the imaginary part of each variable in adjacent columns. */
    public static Complex estimateComplex(Polykay polykay, Sample parts) {
        requireRows(polykay.order(), parts.size());
        PowerSums sums = ComplexSums.of(monomialsFor(polykay, parts.variables() / 2), parts);
        boolean finite = Arrays.stream(sums.sums()).allMatch(Dyadic::isFinite);
        return finite ? value(polykay, sums).complexValue() : Complex.ofCartesian(Double.NaN, Double.NaN);
    }

    /** Refuses a polykay that would take too long even on typical data. */
    public static void requireTime(Polykay polykay) {
        requireTime((Unbiased) polykay);
    }

    static void requireTime(Unbiased estimator) {
        Limit.WORK.require(
                "Estimating to order " + estimator.order(), estimator.steps(Expansion.TYPICAL_BITS_PER_DEGREE));
    }

    public static void requireRows(long order, long rows) {
        if (rows < order) {
            throw new IllegalArgumentException(
                    "Order " + order + " needs at least as many observations, but there are " + rows);
        }
    }

    private static Monomials monomialsFor(Polykay polykay, int variables) {
        requireTime(polykay);
        return Monomials.upTo(polykay.reach(variables), (int) polykay.order());
    }

    private static Quotient value(Polykay polykay, PowerSums sums) {
        Limit.WORK.require("Estimating to order " + polykay.order(), polykay.steps(sums.bitsPerDegree()));
        return polykay.evaluate(sums, Signs.ACTUAL);
    }

    /** The sums that it needs. */
    public Monomials monomials() {
        return monomials;
    }

    /** The number of results. */
    public int width() {
        return statistics.size();
    }

    /** The estimated steps of the exact finish, on typical data of so many rows. */
    public double exactSteps(long rows) {
        return new ExactFinish(aboutZero, rows).steps(Expansion.TYPICAL_BITS_PER_DEGREE);
    }

    /** The fast finish for samples with so many rows in all. Empty at high orders, and on unsuited processors. */
    public Optional<PairProgram> program(double rows) {
        if (!compiled) {
            program = PairCompiler.compile(monomials, statistics);
            compiled = true;
        }
        return program.isPresent() && FusedMultiplyAdd.suits(rows * monomials.size()) ? program : Optional.empty();
    }

    public double[] estimate(Sample sample) {
        Optional<double[]> fast = Optional.empty();
        if (sample.size() <= MOST_PAIR_ROWS
                && usedBefore
                && program(sample.size()).isPresent()) {
            fast = inPairs(sample);
        } else if (isLong(sample.size())) {
            fast = inLanes(sample);
        }
        if (!usedBefore) {
            usedBefore = true;
        }
        return fast.isPresent() ? fast.get() : estimate(ExactSums.of(monomials, sample));
    }

    /** The sums must hold {@link #monomials}. */
    public double[] estimate(ExactSums sums) {
        return estimate(sums.powerSums(), sums.nonFinite());
    }

    double[] estimate(PowerSums sums, NonFinite nonFinite) {
        ExactFinish finish = new ExactFinish(aboutZero, sums.count());
        Limit.WORK.require(task, finish.steps(sums.bitsPerDegree()));
        return finish.exactly(sums, nonFinite);
    }

    /** The results of one variable whose NaNs and infinities have this sum. */
    public void ofNonFinite(double sum, double[] results) {
        for (int i = 0; i < results.length; i++) {
            results[i] = statistics.get(i).ofNonFinite(sum);
        }
    }

    /** Puts a mark in place of each result that needs more than so many rows. */
    public void markUnreached(long rows, double mark, double[] results) {
        for (int i = 0; rows < mostRows && i < results.length; i++) {
            if (statistics.get(i).rows() > rows) {
                results[i] = mark;
            }
        }
    }

    /** The route of short samples. Empty unless its bounds settle every result. */
    Optional<double[]> inPairs(Sample sample) {
        Limit.WORK.require(task, Math.max(typicalSteps, (double) monomials.size() * sample.size()));
        PairSums sums = new PairSums(monomials, 1);
        sample.read((columns, rows) -> sums.addRows(0, columns, 0, rows));
        return program.orElseThrow().evaluate(sums, sample.size(), width());
    }

    /** That route evaluates each statistic three times over. */
    private boolean isLong(long rows) {
        return rows >= FEWEST_LONG_ROWS
                && monomials.order() <= FastSums.MAX_ORDER
                && 3 * new ExactFinish(statistics, rows).steps(Expansion.TYPICAL_BITS_PER_DEGREE) - typicalSteps
                        < monomials.exactSteps() * rows
                && FusedMultiplyAdd.suits((double) monomials.size() * rows);
    }

    /** The route of long samples. Empty unless its bounds settle every result. */
    Optional<double[]> inLanes(Sample sample) {
        String summing = "Summing " + sample.size() + " rows to order " + monomials.order();
        Limit.WORK.require(summing, Math.max(typicalSteps, (double) monomials.size() * sample.size()));
        return FastSums.of(monomials, sample).flatMap(new ExactFinish(statistics, sample.size())::within);
    }
}
