package org.kstatistics.internal.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kstatistics.Enclosures.assertEnclosed;
import static org.kstatistics.Processor.affordable;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kstatistics.EstimateType;
import org.kstatistics.Hostile;
import org.kstatistics.Processor;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.LaneAdder;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.ShortSums;
import org.kstatistics.internal.sums.TensorSums;

class FastRouteTest {
    private static final Set<Hostile> MILD = Set.of(Hostile.PLAIN, Hostile.OFFSET, Hostile.SORTED);

    private final Random random = new Random(2);
    private int ordinary;
    private int declined;

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void longSamplesEqualTheExactRouteOrDecline(Hostile kind) {
        for (int trial = 0; trial < affordable(12, 4); trial++) {
            int variables = 1 + trial % 2;
            StatisticEvaluator evaluator =
                    polykay(1 + random.nextInt(8), variables).evaluator(variables);
            int rows = affordable(trial == 0 ? 100_000 : 2 * random.nextInt(5, 10_000), 200);
            Sample sample = Sample.ofRows(kind.rows(random, rows, variables), variables);
            check(evaluator, sample, MILD.contains(kind));
        }
        Sample sample = Sample.ofColumns(kind.values(random, affordable(5000, 200)));
        check(Polykay.ofOrder(16).evaluator(1), sample, kind == Hostile.PLAIN);
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void shortSamplesEqualTheExactRouteOrDecline(Hostile kind) {
        for (int trial = 0; trial < affordable(150, 15); trial++) {
            int variables = 1 + trial % 3;
            int order = 1 + random.nextInt(variables == 1 ? 10 : 5);
            Polykay polykay = polykay(order, variables);
            StatisticEvaluator evaluator = polykay.evaluator(variables);
            int rows = order + (trial == 0 ? affordable(100_000, 200) : size(trial));
            Sample sample = Sample.ofRows(kind.rows(random, rows, variables), variables);
            check(evaluator, sample, isEveryday(kind) && order <= 4 && rows > 8);

            PairProgram.Run run = evaluator.program().orElseThrow().start(1);
            run.sums().copy(LaneAdder.sum(evaluator.monomials(), sample), 0);
            run.evaluate(new long[] {rows}, 0, 1, new ComputedValues(1, 1));
            assertEnclosed(polykay.fraction(sample), run.unrounded(0), 0);
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void everyMeasureEqualsTheExactRouteOrDeclines(Hostile kind) {
        for (EstimateType type : EstimateType.values()) {
            for (int trial = 0; trial < affordable(60, 7); trial++) {
                boolean normal = trial % 4 == 1 && (type == EstimateType.CUMULANT || type == EstimateType.STANDARDISED);
                StatisticEvaluator evaluator = evaluator(new StatisticFactory(type, normal), 1 + trial % 7 % 4);
                Sample sample = Sample.ofColumns(kind.values(random, 1 + size(trial)));
                // Factorial cumulants are for counts: -6 times the constant 0.1 is a tie that no spacing proves.
                boolean everyday = isEveryday(kind) && (kind != Hostile.CONSTANT || type != EstimateType.FACTORIAL);
                check(evaluator, sample, everyday && sample.size() > 8);
            }
        }
    }

    /** All estimates, errors and covariances up to an order. */
    private static StatisticEvaluator evaluator(StatisticFactory factory, int order) {
        return StatisticEvaluator.shared(List.of(factory, order), () -> {
            List<Statistic> statistics = new ArrayList<>();
            for (int r = 1; r <= order; r++) {
                statistics.addAll(
                        List.of(factory.estimate(r), factory.covariance(r, r).root()));
                for (int s = 1; s <= r; s++) {
                    statistics.add(factory.covariance(r, s));
                }
            }
            return new StatisticEvaluator(Monomials.ofDegree(1, (int) factory.rows(order, order)), statistics);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hostileSamplesLeaveNoTraceInTheNextLane(boolean weighted) {
        int samples = affordable(600, 280);
        Polykay polykay = Polykay.of(List.of(Index.of(3), Index.of(2)));
        StatisticEvaluator evaluator = polykay.evaluator(1);
        Monomials monomials = evaluator.monomials();
        BoundedSums sums = new BoundedSums(monomials, samples);
        LaneAdder adder = new LaneAdder(sums, samples, 1e5, weighted);
        ExactSums[] exact = new ExactSums[samples];
        long[] counts = new long[samples];
        for (int i = 0; i < samples; i++) {
            Hostile kind = i % 2 == 0 ? Hostile.PLAIN : Hostile.values()[i / 2 % Hostile.values().length];
            double[][] column = {kind.values(random, 9 + size(i / 2) * (i % 50 == 0 ? 4 : 1))};
            if (i % 14 == 1) {
                column[0][random.nextInt(9)] = i % 28 == 1 ? Double.NaN : Double.NEGATIVE_INFINITY;
            }
            int length = column[0].length;
            double[] frequencies =
                    weighted ? random.ints(length, 1, 1000).asDoubleStream().toArray() : null;
            adder.add(i, column, frequencies, 0, length);
            exact[i] = new ExactSums(monomials);
            exact[i].add(column, frequencies, 0, length);
            counts[i] = exact[i].count();
        }
        adder.flush();
        PairProgram.Run run = evaluator.program().orElseThrow().start(samples);
        ComputedValues computed = new ComputedValues(1, samples);
        for (int first = 0; first < samples; first += run.lanes()) {
            int count = Math.min(run.lanes(), samples - first);
            run.sums().copy(sums, IntStream.range(first, first + count).toArray());
            run.evaluate(counts, first, count, computed);
            for (int i = first; i < first + count; i++) {
                boolean settled = computed.ordersInDoubt()[i] == 0;
                assertTrue(settled || i % 2 == 1, "The ordinary sample " + i + " is in doubt");
                assertEquals(settled ? polykay.estimate(exact[i]) : Double.NaN, computed.get(0, i));
                if (exact[i].nonFinite().isEmpty()) {
                    assertEnclosed(polykay.fraction(exact[i]), run.unrounded(0), i - first);
                }
            }
        }
    }

    @Test
    void settlesZerosAndTiesOfWholeNumbers() {
        assertEquals(
                0, inLanes(Polykay.ofOrder(3).evaluator(1), column(1, 2, 3)).get(0, 0));
        // The means lie halfway between two doubles, of which once the lower and once the upper is even.
        for (double step : new double[] {2, 6}) {
            ComputedValues mean = inLanes(Polykay.ofOrder(1).evaluator(1), column(0x1p53, 0x1p53 + step));
            assertEquals(step == 2 ? 0x1p53 : 0x1p53 + 4, mean.get(0, 0));
        }
    }

    /** The covariance nearly cancels, so its last bits depend on how each huge times tiny product is rounded. */
    @Test
    void aHugeColumnTimesATinyOneIsRoundedCorrectly() {
        double[] huge = new double[36];
        double[] tiny = new double[36];
        for (int i = 0; i < 36; i++) {
            double sign = i % 2 == 0 ? 1 : -1;
            double shift = i / 2 == 16 ? 0 : 0x1p-54;
            double size = i < 32 ? 0.25 : i < 34 ? 1 : 0x1p-53;
            huge[i] = (sign * size + shift) * 0x1p980;
            tiny[i] = ((i < 32 ? -sign : sign) * size - shift) * 0x1p-980;
        }
        double expected = covariance(huge, tiny);
        assertEquals(5.380376e-34, expected, 1e-40);
        // An estimator takes the fast route from its second use on.
        for (int call = 0; call < 2; call++) {
            assertEquals(
                    expected, Polykay.joint(new int[] {0, 1}).evaluator(2).estimate(Sample.ofColumns(huge, tiny))[0]);
            assertEquals(
                    expected, Polykay.joint(new int[] {0, 1}).evaluator(2).estimate(Sample.ofColumns(tiny, huge))[0]);
        }
    }

    /** The sample covariance, from its definition in decimal arithmetic. */
    private static double covariance(double[] x, double[] y) {
        BigDecimal sumOfX = BigDecimal.ZERO;
        BigDecimal sumOfY = BigDecimal.ZERO;
        BigDecimal sumOfProducts = BigDecimal.ZERO;
        for (int i = 0; i < x.length; i++) {
            sumOfX = sumOfX.add(new BigDecimal(x[i]));
            sumOfY = sumOfY.add(new BigDecimal(y[i]));
            sumOfProducts = sumOfProducts.add(new BigDecimal(x[i]).multiply(new BigDecimal(y[i])));
        }
        BigDecimal rows = BigDecimal.valueOf(x.length);
        return sumOfProducts
                .multiply(rows)
                .subtract(sumOfX.multiply(sumOfY))
                .divide(rows.multiply(rows.subtract(BigDecimal.ONE)), new MathContext(60))
                .doubleValue();
    }

    private static Sample column(double... values) {
        return Sample.ofColumns(values);
    }

    @Test
    void choosesLanesForAllButHighOrdersIfTheProcessorSuitsThem() {
        Route usual = Processor.HAS_FMA ? Route.LANES : Route.EXACT;
        assertEquals(usual, Route.choose(Polykay.ofOrder(4).evaluator(1), 50_000, 1e6));
        assertEquals(usual, Route.choose(Polykay.ofOrder(4).evaluator(1), 1, 1e6));
        assertEquals(usual, Route.choose(Polykay.ofOrder(15).evaluator(1), 1, 1e6));
        assertEquals(Route.EXACT, Route.choose(Polykay.ofOrder(20).evaluator(1), 1, 100));
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void tensorsEqualTheExactRoute(Hostile kind) {
        int[][] shapes = {{2, 40, 2}, {2, 9, 100_000}, {3, 7, 333}, {4, 5, 40}, {5, 4, 5}, {6, 4, 70}, {4, 13, 35}};
        for (int[] shape : shapes) {
            int order = shape[0];
            Sample sample = Sample.ofRows(kind.rows(random, affordable(shape[2], 6), shape[1]), shape[1]);
            JointStatistics exact =
                    JointStatistics.of(order, ExactSums.of(Monomials.ofDegree(shape[1], order), sample));
            assertArrayEquals(
                    exact.distinct(), JointStatistics.of(order, sample).distinct());
            BitSet left = new JointStatistics(exact.index(), new double[exact.distinct().length]).tryQuickly(sample);
            assertTrue(
                    left.isEmpty() || !isEveryday(kind) || sample.size() < 8, "Ordinary data must take the fast route");

            StatisticEvaluator ofSubsets =
                    Polykay.joint(IntStream.range(0, order).toArray()).evaluator(order);
            PairProgram.Run run = ofSubsets.program().orElseThrow().start(1);
            TensorSums sums = TensorSums.of(exact.index(), sample);
            for (int trial = 0; trial < (shape[2] > 1000 ? 2 : affordable(20, 2)); trial++) {
                int[] columns = exact.index().at(random.nextInt(exact.distinct().length));
                sums.read(columns, new int[order + 1], run.sums(), 0);
                run.evaluate(new long[] {sample.size()}, 0, 1, new ComputedValues(1, 1));
                assertEnclosed(Polykay.joint(columns).fraction(sample), run.unrounded(0), 0);
            }
        }
    }

    @Test
    void hostileColumnsLeaveNoTraceInATensorsOtherEntries() {
        double[][] columns = new double[2 * Hostile.values().length][];
        Arrays.setAll(columns, j -> (j % 2 == 0 ? Hostile.PLAIN : Hostile.values()[j / 2]).values(random, 50));
        columns[1][7] = Double.NaN;
        Sample sample = Sample.ofColumns(columns);
        JointStatistics exact = JointStatistics.of(3, ExactSums.of(Monomials.ofDegree(columns.length, 3), sample));
        assertArrayEquals(exact.distinct(), JointStatistics.of(3, sample).distinct());
        BitSet left = new JointStatistics(exact.index(), new double[exact.distinct().length]).tryQuickly(sample);
        // Without the instruction, the first step is not tried, and so leaves the ordinary entries too.
        assertEquals(
                Processor.HAS_FMA,
                left.stream()
                        .allMatch(rank -> Arrays.stream(exact.index().at(rank)).anyMatch(j -> j % 2 == 1)));
    }

    private static boolean isEveryday(Hostile kind) {
        return MILD.contains(kind) || kind == Hostile.COUNTS || kind == Hostile.CONSTANT;
    }

    private int size(int trial) {
        return random.nextInt(trial % 10 == 0 ? affordable(3000, 100) : 30);
    }

    private Polykay polykay(int order, int variables) {
        return Polykay.of(Arrays.stream(Hostile.factors(random, order, variables))
                .map(Index::of)
                .toList());
    }

    /** By chance, a result of ordinary data lies too near the middle of two doubles. */
    @AfterEach
    void ordinaryDataTookTheFastRoute() {
        assertTrue(declined <= ordinary / 100, declined + " of " + ordinary + " ordinary samples were declined");
    }

    private static ComputedValues inLanes(StatisticEvaluator evaluator, Sample sample) {
        assertTrue(evaluator.program().isPresent());
        ComputedValues computed = new ComputedValues(evaluator.width(), 1);
        evaluator.settleWithinBounds(
                Route.LANES, LaneAdder.sum(evaluator.monomials(), sample), new long[] {sample.size()}, computed);
        return computed;
    }

    private void check(StatisticEvaluator evaluator, Sample sample, boolean isOrdinary) {
        ExactSums sums = ExactSums.of(evaluator.monomials(), sample);
        double[] exact = evaluator.estimate(sums.powerSums(), sums.nonFinite());
        ComputedValues fast = inLanes(evaluator, sample);
        boolean inDoubt = fast.ordersInDoubt()[0] > 0;
        ordinary += isOrdinary ? 1 : 0;
        declined += isOrdinary && inDoubt ? 1 : 0;
        if (inDoubt) {
            evaluator.settleExactly(sums.powerSums(), fast, 0);
        }
        assertArrayEquals(exact, fast.values());
        // A lone short sample takes another summing loop when the estimator chooses the route itself.
        if (ShortSums.suits(sample)) {
            assertArrayEquals(exact, evaluator.estimate(sample));
        }
    }
}
