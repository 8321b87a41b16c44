package org.kstatistics.internal.tables;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kstatistics.Enclosures;
import org.kstatistics.Hostile;
import org.kstatistics.internal.sums.BoundedSums;
import org.kstatistics.internal.sums.Monomials;

class WindowSumsTest {
    private static final int LANES = 16;
    private static final int LENGTH = 300;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 15, 16, 17, 31, 32, 53, 299, LENGTH})
    void everySumIsWithinABoundThatHoldsNoTraceOfWhatHasLeft(int window) {
        double[] series = Hostile.PLAIN.values(new Random(window), LENGTH);
        double[] hostile = {1e15, Double.NaN, 1e300, Double.POSITIVE_INFINITY, 1e-300};
        for (int i = 0; i < hostile.length; i++) {
            series[20 + 47 * i] = hostile[i];
        }
        forEachWindow(series, window, (from, to, sums, lane) -> {
            Enclosures.assertSumsEnclosed(series, from, to, sums, lane);
            if (Arrays.stream(series, from, to).noneMatch(value -> Double.isFinite(value) && value > 100)) {
                assertTrue(sums.sum(4).margin(lane) < 1e-24, "the window that ends at " + to);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20})
    void everySumOfAnyKindOfDataIsWithinItsBound(int window) {
        Random random = new Random(window);
        for (Hostile kind : Hostile.values()) {
            double[] series = kind.values(random, 45);
            forEachWindow(series, window, (from, to, sums, lane) -> {
                boolean bounded = Enclosures.assertSumsEnclosed(series, from, to, sums, lane);
                assertTrue(bounded || kind == Hostile.HUGE || kind == Hostile.MIXED);
            });
        }
    }

    /** The data lie far from zero, so the bound is narrow only if the centre is one of their values. */
    @ParameterizedTest
    @ValueSource(ints = {4, 20})
    void missingValuesLeaveTheCentreNearTheData(int window) {
        double[] series = Hostile.OFFSET.values(new Random(window), 6 * window + 2);
        Arrays.fill(series, 0, window + 1, Double.NaN);
        Arrays.fill(series, 3 * window - 1, 4 * window, Double.NaN);
        Arrays.fill(series, 6 * window, series.length, Double.NaN);
        forEachWindow(series, window, (from, to, sums, lane) -> {
            assertTrue(Enclosures.assertSumsEnclosed(series, from, to, sums, lane));
            assertTrue(sums.sum(4).margin(lane) < 1e-24, "the window that ends at " + to);
        });
    }

    /** Each end of the window stands still, creeps or leaps, so that heads and tails of every length meet. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 40, 150})
    void windowsOfAnyLengthsAreWithinTheirBoundsAndCentredOnOneOfTheirValues(int leap) {
        Random random = new Random(leap);
        for (int trial = 0; trial < 4; trial++) {
            double[] series = Hostile.OFFSET.values(random, LENGTH);
            series[random.nextInt(LENGTH)] = 1e15;
            int[] from = new int[150];
            int[] to = new int[from.length];
            for (int i = 0, start = 0, end = 1; i < from.length; i++) {
                end = Math.min(LENGTH, end + random.nextInt(random.nextInt(25) == 0 ? leap : 2));
                start = Math.min(end - 1, start + random.nextInt(random.nextInt(50) == 0 ? leap : 2));
                from[i] = start;
                to[i] = end;
            }
            forEachWindow(series, from, to, (start, end, sums, lane) -> {
                assertTrue(Enclosures.assertSumsEnclosed(series, start, end, sums, lane));
                assertTrue(Arrays.stream(series, start, end).anyMatch(value -> value == sums.centres(0)[lane]));
                if (Arrays.stream(series, start, end).noneMatch(value -> value == 1e15)) {
                    assertTrue(sums.sum(4).margin(lane) < 1e-24, "the window from " + start + " to " + end);
                }
            });
        }
    }

    /** The first window's values fill any number of places among those that wait, when the second starts afresh. */
    @Test
    void aNewBoundaryMayFollowAWindowOfAnyLength() {
        double[] series = Hostile.PLAIN.values(new Random(1), 5 * LANES);
        for (int end = 1; end < series.length; end++) {
            int[] from = {0, 0, end};
            int[] to = {1, end, end + 1};
            forEachWindow(series, from, to, (start, stop, sums, lane) -> {
                assertTrue(Enclosures.assertSumsEnclosed(series, start, stop, sums, lane));
            });
        }
    }

    @Test
    void aSeriesMayEndInWindowsThatHoldOnlyMissingValues() {
        double[] series = Hostile.PLAIN.values(new Random(1), 20);
        Arrays.fill(series, 10, series.length, Double.NaN);
        forEachWindow(series, 3, (from, to, sums, lane) -> {
            assertTrue(Enclosures.assertSumsEnclosed(series, from, to, sums, lane));
        });
    }

    /** Checks the sums of the values from {@code from} up to {@code to}, which are in the given lane. */
    private interface Check {
        void accept(int from, int to, BoundedSums sums, int lane);
    }

    private static void forEachWindow(double[] series, int window, Check check) {
        int[] to = IntStream.rangeClosed(1, series.length).toArray();
        forEachWindow(
                series, Arrays.stream(to).map(end -> Math.max(0, end - window)).toArray(), to, check);
    }

    private static void forEachWindow(double[] series, int[] from, int[] to, Check check) {
        BoundedSums sums = new BoundedSums(Monomials.ofDegree(1, 4), LANES);
        WindowSums windows = new WindowSums(series, series.length, sums, LANES);
        for (int first = 0, count; first < from.length; first += count) {
            count = windows.sum(from, to, first, from.length - first);
            assertTrue(count > 0);
            for (int lane = 0; lane < count; lane++) {
                check.accept(from[first + lane], to[first + lane], sums, lane);
            }
        }
    }
}
