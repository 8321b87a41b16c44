package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kstatistics.Definition.assertRounded;
import static org.kstatistics.Definition.assertSameFraction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorsTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void equalTheDefinition(Hostile kind) {
        for (int trial = 0; trial < 8; trial++) {
            int variables = 1 + trial % 3;
            int order = 1 + random.nextInt(kind == Hostile.TINY ? 3 : 5);
            int[][] factors = Hostile.factors(random, order, variables);
            double[][] rows = kind.rows(random, order + trial % 2, variables);
            BigFraction expected = Definition.polykay(factors, rows);
            assertSameFraction(expected, KStatistics.exactPM(factors, rows));
            assertRounded(expected, KStatistics.nPM(factors, rows));
        }
    }

    @Test
    void areUnbiasedOverAllSamples() {
        for (int trial = 0; trial < 12; trial++) {
            int size = 2 + trial % 5;
            double[][] population = Hostile.PLAIN.rows(random, 3, 2);
            int[][] factors = Hostile.factors(random, size - trial % 2, 2);
            int samples = (int) Math.pow(3, size);
            BigFraction sum = BigFraction.ZERO;
            for (int code = 0; code < samples; code++) {
                double[][] sample = new double[size][];
                for (int i = 0, rest = code; i < size; i++, rest /= 3) {
                    sample[i] = population[rest % 3];
                }
                sum = sum.add(KStatistics.exactPM(factors, sample));
            }
            assertSameFraction(Definition.population(factors, population), sum.divide(samples));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 40_000})
    void ignoreShiftAndOrder(int count) {
        double[] x = random.ints(count, 0, 1 << 20).mapToDouble(i -> i / 1024.0).toArray();
        double[] moved = Arrays.stream(x).sorted().map(value -> value + 0x1p40).toArray();
        for (int order = 2; order <= 12; order++) {
            assertEquals(KStatistics.nKS(order, x), KStatistics.nKS(order, moved));
            assertEquals(KStatistics.nPS(new int[] {order, 2}, x), KStatistics.nPS(new int[] {2, order}, moved));
        }
    }

    @Test
    void aJointCumulantOfCopiesIsTheUnivariateOne() {
        double[] x = Hostile.PLAIN.values(random, 100);
        double[][] copies =
                Arrays.stream(x).mapToObj(value -> new double[] {value, value}).toArray(double[][]::new);
        assertEquals(KStatistics.nKS(30, x), KStatistics.nKM(new int[] {15, 15}, copies));
    }

    @Test
    void largeConstantAndSymmetricDataGiveZero() {
        assertEquals(0, KStatistics.nKS(4, Hostile.CONSTANT.values(random, 100_000)));
        assertEquals(0, KStatistics.nKS(5, Hostile.SYMMETRIC.values(random, 100_000)));
    }

    @Test
    void threadsChangeNoBit() throws InterruptedException, ExecutionException {
        double[] x = Hostile.OFFSET.values(random, 600_000);
        BigFraction exact = KStatistics.exactKS(4, x);
        for (int threads : new int[] {1, 2, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertRounded(exact, pool.submit(() -> KStatistics.nKS(4, x)).get());
            pool.shutdown();
        }
    }

    @Test
    void valuesThatAreNotFiniteSpreadOnlyWhereTheyAreRead() {
        double[][] rows = {{1, Double.NaN}, {2, 0}, {3, Double.POSITIVE_INFINITY}};
        assertEquals(1, KStatistics.nKM(new int[] {2, 0}, rows));
        assertEquals(Double.NaN, KStatistics.nKM(new int[] {1, 1}, rows));
        assertEquals(Double.POSITIVE_INFINITY, KStatistics.nKS(1, rows[2]));
        assertEquals(Double.NaN, KStatistics.nKS(2, rows[2]));
        assertThrows(ArithmeticException.class, () -> KStatistics.exactKS(2, rows[2]));
    }

    @Test
    void powerSumsSurviveCancellation() {
        assertEquals(27, KStatistics.powS(3, new double[] {1e100, 3, -1e100}));
        assertEquals(18, KStatistics.powS(new int[] {2, 1}, new double[][] {{1e50, 1}, {3, 2}, {1e50, -1}}));
    }

    @Test
    void squaredErrorsAreTheUnbiasedVariances() {
        double[][] rows = {{1}, {2}, {3}, {5}, {8}, {34}};
        List<Estimate> estimates = KStatistics.kStats(
                4, Arrays.stream(rows).mapToDouble(row -> row[0]).toArray());
        for (int r = 1; r <= 3; r++) {
            BigFraction value = Definition.polykay(new int[][] {{r}}, rows);
            double variance = value.pow(2)
                    .subtract(Definition.polykay(new int[][] {{r}, {r}}, rows))
                    .doubleValue();
            assertRounded(value, estimates.get(r - 1).value());
            assertEquals(Math.sqrt(variance), estimates.get(r - 1).standardError(), 1e-15 * Math.sqrt(variance));
        }
        assertEquals(Double.NaN, estimates.get(3).standardError());
    }

    @Test
    void tensorsAndFormulasEqualTheDefinition() {
        double[][] rows = Hostile.COUNTS.rows(random, 6, 3);
        assertRounded(
                Definition.polykay(new int[][] {{2, 0, 1}}, rows),
                KStatistics.kTensor(3, rows).get(0, 2, 0));

        Map<String, Number> sums = new HashMap<>(Map.of("n", rows.length));
        for (int r = 1; r <= 5; r++) {
            int power = r;
            sums.put(
                    "s" + r,
                    Arrays.stream(rows)
                            .mapToDouble(row -> Math.pow(row[0], power))
                            .sum());
        }
        assertRounded(
                Definition.polykay(new int[][] {{3}, {2}}, rows),
                KStatistics.kFormula(3, 2).evaluate(sums));
    }
}
