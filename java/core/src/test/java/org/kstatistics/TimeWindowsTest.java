package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each window of time with the exact sums of the values that its definition selects. */
class TimeWindowsTest {
    private final Random random = new Random(35);

    @ParameterizedTest
    @EnumSource(Hostile.class)
    void eachWindowMatchesItsOwnValuesInAnyOrder(Hostile kind) {
        for (long width : new long[] {1, 2, 9, 100, Long.MAX_VALUE}) {
            double[] series = kind.values(random, 90);
            long[] times = times(series.length, 12);
            Estimation estimation = Estimation.upTo(3).withType(EstimateType.values()[random.nextInt(4)]);
            check(estimation, series, times, width, 1);
            check(estimation, series, Arrays.stream(times).map(time -> -time).toArray(), width, 7);
            check(estimation, series, random.longs(series.length, -40, 40).toArray(), width, 7);
        }
    }

    @Test
    void aValueHasNoEffectAfterItLeavesTheWindow() {
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, 1e-300};
        double[] series = Hostile.OFFSET.values(random, 400);
        for (int i = 0; i < 20; i++) {
            series[random.nextInt(series.length)] = odd[i % odd.length];
        }
        Arrays.fill(series, 200, 240, Double.NaN);
        for (Estimation estimation :
                List.of(Estimation.upTo(3), Estimation.upTo(3).skippingNaN())) {
            check(estimation, series, times(series.length, 10), 12, 1);
        }
    }

    /** A batch has 7,500 windows here. The longest windows and bursts span several. */
    @ParameterizedTest
    @ValueSource(longs = {300, 6_000, 40_000})
    void longWindowsAndBurstsAreExact(long width) {
        double[] series = Hostile.SORTED.values(random, 40_000);
        long[] times = times(series.length, 600);
        Arrays.fill(times, 14_000, 23_000, times[14_000]);
        check(Estimation.upTo(4), series, times, width, 997);
    }

    @Test
    void timesAtTheEndsOfLongDoNotOverflow() {
        long[] times = {Long.MIN_VALUE, Long.MIN_VALUE + 1, -2, -1, 0, 1, Long.MAX_VALUE - 1, Long.MAX_VALUE};
        for (long width : new long[] {1, 2, Long.MAX_VALUE - 1, Long.MAX_VALUE}) {
            check(Estimation.upTo(2), Hostile.PLAIN.values(random, times.length), times, width, 1);
        }
    }

    @Test
    void ordersPastTheFastRouteAreExactToo() {
        check(Estimation.upTo(19).withErrors(ErrorType.NONE), Hostile.PLAIN.values(random, 60), times(60, 9), 40, 5);
    }

    @Test
    void refusesBadArguments() {
        Estimation estimation = Estimation.upTo(2);
        assertThrows(IllegalArgumentException.class, () -> estimation.ofWindows(new double[2], new long[2], 0));
        assertThrows(IllegalArgumentException.class, () -> estimation.ofWindows(new double[2], new long[3], 1));
        assertEquals(List.of(), estimation.ofWindows(new double[0], new long[0], 1));
    }

    /** Ascending times with ties, and with bursts and gaps of up to the given length. */
    private long[] times(int count, int longest) {
        long[] times = new long[count];
        for (int i = 1, burst = 0; i < count; i++, burst--) {
            burst = random.nextInt(3 * longest) == 0 ? random.nextInt(longest) : burst;
            times[i] = times[i - 1] + (burst > 0 ? 0 : random.nextInt(random.nextInt(2 * longest) == 0 ? longest : 4));
        }
        return times;
    }

    private static void check(Estimation estimation, double[] series, long[] times, long width, int step) {
        double[] givenSeries = series.clone();
        long[] givenTimes = times.clone();
        List<Estimates> windows = estimation.ofWindows(givenSeries, givenTimes, width);
        assertEquals(series.length, windows.size());
        assertEquals(
                List.of(true, true), List.of(Arrays.equals(series, givenSeries), Arrays.equals(times, givenTimes)));
        for (int i = 0; i < series.length; i += step) {
            long time = times[i];
            BigInteger start = BigInteger.valueOf(time).subtract(BigInteger.valueOf(width));
            Accumulator alone = Accumulator.create(Math.max(8, windows.get(i).order()));
            IntStream.range(0, series.length)
                    .filter(j ->
                            times[j] <= time && BigInteger.valueOf(times[j]).compareTo(start) > 0)
                    .forEach(j -> alone.accept(series[j]));
            Estimates expected = estimation.of(alone);
            assertEquals(expected.count(), windows.get(i).count(), "width " + width + ", row " + i);
            assertEquals(expected.toList(), windows.get(i).toList(), "width " + width + ", row " + i);
        }
    }
}
