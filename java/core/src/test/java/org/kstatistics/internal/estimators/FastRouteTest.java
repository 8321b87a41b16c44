package org.kstatistics.internal.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kstatistics.Hostile;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.FastSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.PairSums;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.TensorSums;

class FastRouteTest {
    private static final Set<Hostile> MILD = Set.of(Hostile.PLAIN, Hostile.OFFSET, Hostile.SORTED);

    private final Random random = new Random(2);
    private int ordinary;
    private int declined;

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void longSamplesEqualTheExactRouteOrDecline(Hostile kind) {
        for (int trial = 0; trial < 12; trial++) {
            int variables = 1 + trial % 2;
            Estimator estimator = Estimator.of(polykay(1 + random.nextInt(8), variables), variables);
            int rows = trial == 0 ? 100_000 : 2 * random.nextInt(5, 10_000);
            Sample sample = Sample.ofRows(kind.rows(random, rows, variables), variables);
            check(estimator, sample, estimator.inLanes(sample), MILD.contains(kind));
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void shortSamplesEqualTheExactRouteOrDecline(Hostile kind) {
        for (int trial = 0; trial < 150; trial++) {
            int variables = 1 + trial % 3;
            int order = 1 + random.nextInt(variables == 1 ? 10 : 5);
            Polykay polykay = polykay(order, variables);
            Estimator estimator = Estimator.of(polykay, variables);
            int rows = order + (trial == 0 ? 100_000 : size(trial));
            Sample sample = Sample.ofRows(kind.rows(random, rows, variables), variables);
            PairProgram.Run run = estimator.program(rows).orElseThrow().start();
            check(estimator, sample, estimator.inPairs(sample), isEveryday(kind) && order <= 4 && rows > 8);

            PairSums sums = new PairSums(estimator.monomials(), 1);
            sample.read((columns, count) -> sums.addRows(0, columns, 0, count));
            sums.read(0, rows, run.sums());
            run.evaluate(new double[1]);
            assertEnclosed(run.numerator(0), Estimator.fraction(polykay, sample));
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void everyMeasureEqualsTheExactRouteOrDeclines(Hostile kind) {
        for (Measure measure : Measure.values()) {
            for (int trial = 0; trial < 60; trial++) {
                Panel.Content content = Panel.Content.values()[trial % Panel.Content.values().length];
                Panel panel = new Panel(measure, 1 + random.nextInt(4), content);
                Sample sample = Sample.ofColumns(kind.values(random, 1 + size(trial)));
                Estimator estimator = panel.estimator(sample.size());
                assertTrue(estimator.program(sample.size()).isPresent());
                // Factorial cumulants are for counts: -6 times the constant 0.1 is a tie that its grain cannot prove.
                boolean everyday = isEveryday(kind) && (kind != Hostile.CONSTANT || measure != Measure.FACTORIAL);
                check(estimator, sample, estimator.inPairs(sample), everyday && sample.size() > 8);
                if (trial % 5 == 0) {
                    check(estimator, sample, estimator.inLanes(sample), false);
                }
            }
        }
    }

    @Test
    void settlesZerosAndTiesOfWholeNumbers() {
        Estimator estimator = new Panel(Measure.CUMULANT, 3, Panel.Content.ESTIMATES).estimator(3);
        assertTrue(estimator.program(3).isPresent());
        assertArrayEquals(
                new double[] {2, 1, 0},
                estimator.inPairs(Sample.ofColumns(new double[] {1, 2, 3})).orElseThrow());
        // The means lie halfway between two doubles, of which once the lower and once the upper is even.
        for (double step : new double[] {2, 6}) {
            double[] x = {0x1p53, 0x1p53 + step};
            assertEquals(
                    step == 2 ? 0x1p53 : 0x1p53 + 4,
                    estimator.inPairs(Sample.ofColumns(x)).orElseThrow()[0]);
        }
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void tensorsEqualTheExactRoute(Hostile kind) {
        int[][] shapes = {{2, 40, 2}, {2, 9, 100_000}, {3, 7, 333}, {4, 5, 40}, {5, 4, 5}, {6, 4, 70}};
        for (int[] shape : shapes) {
            int order = shape[0];
            Sample sample = Sample.ofRows(kind.rows(random, shape[2], shape[1]), shape[1]);
            JointStatistics exact =
                    JointStatistics.of(order, ExactSums.of(Monomials.ofDegree(shape[1], order), sample));
            assertArrayEquals(
                    exact.distinct(), JointStatistics.of(order, sample).distinct());
            BitSet left = new JointStatistics(exact.index(), new double[exact.distinct().length]).tryQuickly(sample);
            assertTrue(left.isEmpty() || !isEveryday(kind) || shape[2] < 8, "Ordinary data must take the fast route");

            Estimator ofSubsets =
                    Estimator.of(Polykay.joint(IntStream.range(0, order).toArray()), order);
            PairProgram.Run run = ofSubsets.program(0).orElseThrow().start();
            TensorSums sums = TensorSums.of(exact.index(), sample);
            for (int trial = 0; trial < (shape[2] > 1000 ? 2 : 20); trial++) {
                int[] columns = exact.index().at(random.nextInt(exact.distinct().length));
                sums.read(columns, ofSubsets.monomials(), new int[order + 1], run.sums());
                run.evaluate(new double[1]);
                assertEnclosed(run.numerator(0), Estimator.fraction(Polykay.joint(columns), sample));
            }
        }
    }

    private static boolean isEveryday(Hostile kind) {
        return MILD.contains(kind) || kind == Hostile.COUNTS || kind == Hostile.CONSTANT;
    }

    private int size(int trial) {
        return random.nextInt(trial % 10 == 0 ? 3000 : 30);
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

    private void check(Estimator estimator, Sample sample, Optional<double[]> fast, boolean isOrdinary) {
        double[] exact = estimator.estimate(ExactSums.of(estimator.monomials(), sample));
        ordinary += isOrdinary ? 1 : 0;
        declined += isOrdinary && fast.isEmpty() ? 1 : 0;
        fast.ifPresent(result -> assertArrayEquals(exact, result));
    }

    private static void assertEnclosed(PairRounding.Enclosure value, BigFraction truth) {
        if (Double.isFinite(value.radius() + value.high() + value.low())) {
            BigDecimal denominator = new BigDecimal(truth.getDenominator());
            BigDecimal error = new BigDecimal(value.high())
                    .add(new BigDecimal(value.low()))
                    .multiply(denominator)
                    .subtract(new BigDecimal(truth.getNumerator()));
            assertTrue(error.abs().compareTo(new BigDecimal(value.radius() / 2).multiply(denominator)) <= 0);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Hostile.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HUGE", "TINY"})
    void everySumIsWithinItsBound(Hostile kind) {
        // Most values are 0, so that 0 is the centre and the exact sums are the plain ones.
        double[] x = new double[50_000];
        double[] values = kind.values(random, x.length / 3);
        System.arraycopy(values, 0, x, 0, values.length);
        Monomials monomials = Monomials.upTo(Index.of(7), 7);
        FastSums.Bounded fast = FastSums.of(monomials, Sample.ofColumns(x)).orElseThrow();
        for (int m = 1; m < monomials.size(); m++) {
            BigDecimal exact = BigDecimal.ZERO;
            for (double value : values) {
                exact = exact.add(new BigDecimal(value).pow(monomials.degree(m)));
            }
            BigDecimal error = decimal(fast.sums().sums()[m]).subtract(exact).abs();
            assertTrue(error.compareTo(decimal(fast.errors()[m])) <= 0, "degree " + monomials.degree(m));
        }
    }

    private static BigDecimal decimal(Dyadic value) {
        BigDecimal base = new BigDecimal(value.exponent() < 0 ? "0.5" : "2");
        return new BigDecimal(value.mantissa()).multiply(base.pow(Math.abs(value.exponent())));
    }
}
