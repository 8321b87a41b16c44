package org.kstatistics.internal.estimators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.LaneAdder;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.NonFinite;
import org.kstatistics.internal.sums.PowerSums;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.ShortSums;

/**
 * Computes a list of statistics from power sums, each correctly rounded. It works in two steps: the first keeps every
 * value whose error bound settles its rounding, and the second computes exactly the values that are left in doubt. A
 * statistic is NaN for a sample that has too few rows for it. Threads may share an evaluator.
 */
public final class StatisticEvaluator {
    /** Low orders are asked for over and over, as in a bootstrap, and their evaluators are small enough to keep. */
    private static final Map<Object, StatisticEvaluator> SHARED = new ConcurrentHashMap<>();

    private static final int MOST_SHARED = 256;
    private static final int LARGEST_SHARED = 256;

    /** An exact evaluation of fewer steps is quick on any data, so it needs neither a limit check nor threads. */
    private static final double FEW_STEPS = 2e5;

    /** Sorting makes a row of a table of many samples about this many times as costly as a row of a lone sample. */
    private static final int SORTING_COST = 8;

    private final Monomials monomials;
    private final List<Statistic> statistics;

    /** The same statistics, written for exact sums, which are taken about zero and not about a centre. */
    private final List<Statistic> aboutZero;

    private final String task;
    private final double typicalSteps;
    private final long mostRows;

    private volatile boolean used;
    private volatile boolean compiled;
    private volatile Optional<PairProgram> program = Optional.empty();

    public StatisticEvaluator(Monomials monomials, List<Statistic> statistics) {
        this.monomials = monomials;
        this.statistics = statistics;
        aboutZero = statistics.stream().map(Statistic::withoutCentres).toList();
        mostRows = statistics.stream().mapToLong(Statistic::rows).max().orElse(0);
        task = "Estimating to order " + monomials.order();
        typicalSteps = ExactFinish.steps(
                ExactFinish.quantities(aboutZero, monomials.order()), Expansion.TYPICAL_BITS_PER_DEGREE);
        Limit.WORK.require(task, typicalSteps);
    }

    /** Returns the cached evaluator for the key, or creates one, and caches it if it is small. */
    public static StatisticEvaluator shared(Object key, Supplier<StatisticEvaluator> create) {
        StatisticEvaluator evaluator = SHARED.get(key);
        if (evaluator == null) {
            evaluator = create.get();
            if (SHARED.size() >= MOST_SHARED) {
                SHARED.clear();
            }
            if (evaluator.monomials.order() <= PairCompiler.HIGHEST_ORDER
                    && evaluator.monomials.size() + evaluator.monomials.variables() + evaluator.width()
                            <= LARGEST_SHARED) {
                SHARED.put(key, evaluator);
            }
        }
        return evaluator;
    }

    /** Lists the power sums that the statistics need. */
    public Monomials monomials() {
        return monomials;
    }

    /** The number of statistics. */
    public int width() {
        return statistics.size();
    }

    /** The number of rows from which every statistic can be computed. */
    public long mostRows() {
        return mostRows;
    }

    public Statistic statistic(int position) {
        return statistics.get(position);
    }

    /** Estimates the work, in steps, for a number of samples and their total number of rows. */
    public double steps(Route route, double samples, double rows) {
        if (route == Route.LANES) {
            return Math.max(
                    typicalSteps, (samples > 1 ? SORTING_COST : 1) * monomials.size() * (rows + samples * width()));
        }
        // A sample has the full cost only if it has rows.
        return Math.min(samples, rows) * typicalSteps + rows * monomials.exactSteps();
    }

    /** Records that the evaluator is being used, and returns whether a use had been recorded before. */
    boolean recordUse() {
        boolean usedBefore = used;
        if (!usedBefore) {
            used = true;
        }
        return usedBefore;
    }

    /** Returns the program of the fast route, compiled on first use. It is empty if the order is too high. */
    public Optional<PairProgram> program() {
        if (!compiled) {
            program = PairCompiler.compile(monomials, statistics);
            compiled = true;
        }
        return program;
    }

    /** Computes the statistics of one sample, which may have several variables. */
    double[] estimate(Sample sample) {
        Route route = Route.choose(this, 1, sample.size());
        if (route == Route.LANES) {
            Limit.WORK.require(task, steps(route, 1, sample.size()));
            ComputedValues computed = new ComputedValues(width(), 1);
            if (ShortSums.suits(sample)) {
                sample.read((columns, rows) -> settleShort(columns, 0, rows, computed));
            } else {
                settleWithinBounds(route, LaneAdder.sum(monomials, sample), new long[] {sample.size()}, computed);
            }
            if (computed.ordersInDoubt()[0] == 0) {
                return computed.values();
            }
        }
        ExactSums exact = ExactSums.of(monomials, sample);
        return estimate(exact.powerSums(), exact.nonFinite());
    }

    /** Computes the statistics from exact sums, which must include the {@link #monomials}. */
    double[] estimate(PowerSums sums, NonFinite nonFinite) {
        ComputedValues computed = new ComputedValues(width(), 1);
        doubtAll(computed, 0, sums.count());
        settleExactly(sums, computed, 0);
        for (int i = 0; !nonFinite.isEmpty() && i < width(); i++) {
            double sum = nonFinite.sum(statistics.get(i).variables());
            if (sum != 0) {
                computed.set(i, 0, statistics.get(i).ofNonFinite(sum));
            }
        }
        return computed.values();
    }

    /**
     * Takes the first step: it sets each value that the error bounds settle, and leaves the others in doubt.
     *
     * @param sums the bounded sums, or null on the exact route, which leaves every value in doubt
     * @param counts the number of rows of each sample
     */
    public void settleWithinBounds(Route route, BoundedSums sums, long[] counts, ComputedValues computed) {
        if (route == Route.LANES) {
            program.orElseThrow().evaluate(sums, counts, computed);
            return;
        }
        for (int sample = 0; sample < counts.length; sample++) {
            doubtAll(computed, sample, counts[sample]);
        }
    }

    /** Sums one sample that {@link ShortSums} suits, and takes the first step on the fast route. */
    public void settleShort(double[][] columns, int from, int to, ComputedValues computed) {
        program.orElseThrow().evaluateShort(columns, from, to, computed);
    }

    /** Marks as in doubt every statistic that a sample of {@code rows} rows can give, and sets the others to NaN. */
    public void doubtAll(ComputedValues computed, int sample, long rows) {
        for (int i = 0; i < width(); i++) {
            long needed = statistics.get(i).rows();
            computed.doubt(i, sample, needed <= rows ? needed : 0);
        }
    }

    /** Takes the second step for one sample. The sums need only reach the order that its values in doubt need. */
    public void settleExactly(PowerSums sums, ComputedValues computed, int sample) {
        int order = computed.ordersInDoubt()[sample];
        ExactFinish finish = new ExactFinish(sums);
        if (typicalSteps > FEW_STEPS) {
            List<Quantity> quantities = ExactFinish.quantities(inDoubt(computed, sample), order);
            Limit.WORK.require(task, ExactFinish.steps(quantities, sums.bitsPerDegree()));
            finish.prepare(quantities);
        }
        for (int i = 0; i < width(); i++) {
            Statistic statistic = aboutZero.get(i);
            if (statistic.rows() <= order && Double.isNaN(computed.get(i, sample))) {
                computed.set(i, sample, finish.round(statistic));
            }
        }
        computed.ordersInDoubt()[sample] = 0;
    }

    private List<Statistic> inDoubt(ComputedValues computed, int sample) {
        return IntStream.range(0, width())
                .filter(i -> Double.isNaN(computed.get(i, sample)))
                .mapToObj(aboutZero::get)
                .toList();
    }
}
