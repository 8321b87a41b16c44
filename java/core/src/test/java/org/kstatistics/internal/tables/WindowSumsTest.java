package org.kstatistics.internal.tables;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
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
    @ValueSource(ints = {1, 2, 5, 15, 16, 17, 32, 53, 299, LENGTH})
    void everySumIsWithinABoundThatHoldsNoTraceOfWhatHasLeft(int window) {
        double[] series = Hostile.PLAIN.values(new Random(window), LENGTH);
        double[] hostile = {1e15, Double.NaN, 1e300, Double.POSITIVE_INFINITY, 1e-300};
        for (int i = 0; i < hostile.length; i++) {
            series[20 + 47 * i] = hostile[i];
        }
        BoundedSums sums = new BoundedSums(Monomials.ofDegree(1, 4), LANES);
        WindowSums windows = new WindowSums(series, window, sums, LANES);
        for (int first = 0, count; first < LENGTH; first += count) {
            count = Math.min(LENGTH - first, WindowSums.stretch(first, window, LANES));
            windows.sum(first, count);
            for (int lane = 0; lane < count; lane++) {
                int to = first + lane + 1;
                int from = Math.max(0, to - window);
                Enclosures.assertSumsEnclosed(series, from, to, sums, lane);
                if (Arrays.stream(series, from, to).noneMatch(value -> Double.isFinite(value) && value > 100)) {
                    assertTrue(sums.sum(4).margin(lane) < 1e-24, "the window that ends at " + to);
                }
            }
        }
    }
}
