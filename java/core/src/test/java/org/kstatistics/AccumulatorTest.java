package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AccumulatorTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void anyOrderAndSplitGiveTheArrayResult(Hostile kind) {
        double[][] rows = kind.rows(random, 3000, 2);
        List<double[]> shuffled = new ArrayList<>(List.of(rows));
        Collections.shuffle(shuffled, random);
        List<Accumulator> parts =
                Stream.generate(() -> Accumulator.create(5, 2)).limit(7).toList();
        shuffled.forEach(row -> parts.get(random.nextInt(parts.size())).acceptRow(row));
        Accumulator merged = parts.stream()
                .map(part -> Accumulator.fromBytes(part.toBytes()))
                .reduce(Accumulator::combine)
                .orElseThrow();

        for (int order = 1; order <= 5; order++) {
            int[][] factors = Hostile.factors(random, order, 2);
            assertEquals(KStatistics.nPM(factors, rows), merged.nPM(factors));
        }
        assertArrayEquals(Accumulator.create(5, 2).acceptRows(rows).toBytes(), merged.toBytes());
        assertArrayEquals(
                shuffled.parallelStream().collect(Accumulator.collector(5, 2)).toBytes(), merged.toBytes());
    }

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void aSlidingWindowForgetsExactly(Hostile kind) {
        double[] x = kind.values(random, 200);
        x[40] = Double.NaN;
        x[90] = Double.NEGATIVE_INFINITY;
        Accumulator window = Arrays.stream(x, 0, 10).boxed().collect(Accumulator.collector(4));
        for (int end = 10; end < x.length; end++) {
            assertEquals(KStatistics.nKS(4, Arrays.copyOfRange(x, end - 10, end)), window.nKS(4));
            window.accept(x[end]);
            window.remove(x[end - 10]);
        }
    }

    @Test
    void aRemovedOutlierLeavesNoTrace() {
        Accumulator sums = Accumulator.create(2).acceptAll(1e10, 1, 2, 3);
        sums.remove(1e10);
        assertEquals(1, sums.nKS(2));
    }

    @Test
    void hugeCountsStayExactAndSmall() {
        Accumulator sums = Accumulator.create(2).acceptAll(-1, 1);
        for (int i = 0; i < 60; i++) {
            sums.combine(sums);
        }
        sums.accept(0);
        assertEquals((1L << 61) + 1, sums.count());
        Definition.assertSameFraction(BigFraction.ONE, sums.exactPM(new int[] {2}));
        assertTrue(sums.toBytes().length < 100);

        sums.combine(sums);
        byte[] before = sums.toBytes();
        assertThrows(RuntimeException.class, () -> sums.combine(sums));
        assertArrayEquals(before, sums.toBytes());
    }

    @Test
    void aRefusalChangesNothing() {
        Accumulator sums = Accumulator.create(3).acceptAll(1, 2);
        byte[] before = sums.toBytes();
        assertThrows(IllegalArgumentException.class, () -> sums.combine(Accumulator.create(4)));
        assertThrows(IllegalArgumentException.class, () -> sums.combine(Accumulator.create(3, 2)));
        assertThrows(IllegalArgumentException.class, () -> sums.acceptRows(new double[][] {{1}, {1, 2}}));
        assertThrows(IllegalArgumentException.class, () -> sums.nKS(3));
        assertThrows(IllegalArgumentException.class, () -> sums.nPS(2, 2));
        assertThrows(IllegalStateException.class, () -> sums.remove(Double.NaN));
        assertThrows(IllegalStateException.class, () -> Accumulator.create(3).remove(1));
        assertArrayEquals(before, sums.toBytes());
    }
}
