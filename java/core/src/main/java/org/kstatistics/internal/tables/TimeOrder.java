package org.kstatistics.internal.tables;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;

/**
 * A series sorted by its times, as {@link Windows} needs it.
 *
 * @param places the position of each of the original rows, or null if they were already in order and were not copied
 */
public record TimeOrder(double[] series, long[] times, int[] places) {
    private static final double STEPS_PER_SEARCH = 100;

    public static TimeOrder of(double[] series, long[] times) {
        int inOrder = 1;
        while (inOrder < times.length && times[inOrder - 1] <= times[inOrder]) {
            inOrder++;
        }
        if (inOrder >= times.length) {
            return new TimeOrder(series, times, null);
        }
        long[] sorted = times.clone();
        Arrays.sort(sorted);
        double[] values = new double[times.length];
        int[] places = new int[times.length];
        // At the first position of each time, this counts the rows of that time that have been placed.
        int[] placed = new int[times.length];
        Budget.Pace pace = Budget.current().pace(STEPS_PER_SEARCH);
        for (int row = 0; row < times.length; row++) {
            pace.step();
            long time = times[row];
            int first = Windows.firstWhere(0, sorted.length, i -> sorted[i] >= time);
            places[row] = first + placed[first]++;
            values[places[row]] = series[row];
        }
        return new TimeOrder(values, sorted, places);
    }
}
