package org.kstatistics.internal.tables;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds the window of each row of a series, for every host and every kind of window. The rows must be sorted by group,
 * and by time within each group. A window is then a range of positions that includes its own row, and neither end of
 * the range ever moves backwards from one row to the next. That is all that {@link WindowSums} relies on.
 */
public final class Windows {
    /** For each group, the position after its last row. */
    private final int[] groupEnds;

    /** The most rows in a window of rows. Windows of time do not use it. */
    private final int rows;

    /** This is null for windows of rows. */
    private final Times times;

    private final int fewestRows;
    private final double fewestObservations;

    /** Compares the times of two rows of one group, of which the first comes no later than the second. */
    private interface Times {
        boolean areSame(int earlier, int later);

        boolean areInOneWindow(int earlier, int later);
    }

    private Windows(int[] groupEnds, int rows, Times times, int fewestRows, double fewestObservations) {
        this.groupEnds = groupEnds;
        this.rows = rows;
        this.times = times;
        this.fewestRows = fewestRows;
        this.fewestObservations = fewestObservations;
    }

    public static boolean isNumberOfRows(double length) {
        return length >= 1 && length == Math.rint(length);
    }

    /**
     * Windows that end at their own row, and have no estimates until they are full.
     *
     * @param length a whole number of rows, or infinity for expanding windows, which count as full from the start
     */
    public static Windows ofRows(int[] groupEnds, double length) {
        if (!isNumberOfRows(length)) {
            throw new IllegalArgumentException(
                    "The window must be a whole number from 1 on, or infinity, but it is " + length);
        }
        return new Windows(groupEnds, (int) length, null, Double.isInfinite(length) ? 0 : (int) length, 0);
    }

    /**
     * Windows of the rows whose time is the row's own, or is earlier by at most {@code reach}.
     *
     * @param reach an unsigned number, because two longs can lie further apart than the largest long
     */
    public static Windows ofTimes(int[] groupEnds, long[] times, long reach) {
        return ofTimes(groupEnds, new Times() {
            @Override
            public boolean areSame(int earlier, int later) {
                return times[earlier] == times[later];
            }

            @Override
            public boolean areInOneWindow(int earlier, int later) {
                return Long.compareUnsigned(times[later] - times[earlier], reach) <= 0;
            }
        });
    }

    /**
     * Windows of the rows whose time is the row's own, or is earlier by less than {@code width}. The start of a window
     * is rounded to a double, so that the rows are those that the same comparison selects in R.
     */
    public static Windows ofTimes(int[] groupEnds, double[] times, double width) {
        return ofTimes(groupEnds, new Times() {
            @Override
            public boolean areSame(int earlier, int later) {
                return times[earlier] == times[later];
            }

            @Override
            public boolean areInOneWindow(int earlier, int later) {
                return times[earlier] > times[later] - width || areSame(earlier, later);
            }
        });
    }

    private static Windows ofTimes(int[] groupEnds, Times times) {
        return new Windows(groupEnds, 0, times, 0, 0);
    }

    /** The same windows, each of which has estimates if it holds that many observations, whether or not it is full. */
    public Windows needing(double observations) {
        return new Windows(groupEnds, rows, times, 0, observations);
    }

    /** The number of rows, which is also the number of windows. */
    int size() {
        return groupEnds[groupEnds.length - 1];
    }

    /** A window of fewer rows has no estimates. */
    int fewestRows() {
        return fewestRows;
    }

    /** Nor has a window of fewer observations, which are its rows less those that are skipped as missing. */
    double fewestObservations() {
        return fewestObservations;
    }

    /** Counts the windows that have enough rows. */
    int full() {
        int full = 0;
        for (int group = 0; group < groupEnds.length; group++) {
            full += Math.max(0, groupEnds[group] - start(group) - Math.max(0, fewestRows - 1));
        }
        return full;
    }

    /** Returns the number of rows of the longest window, or {@code enough} if that is less, or 0 if none is full. */
    long longest(long enough) {
        int longest = 0;
        for (int group = 0; group < groupEnds.length && longest < enough; group++) {
            for (int last = start(group) + longest; last < groupEnds[group] && longest < enough; last++) {
                while (last - longest >= start(group) && holds(last, last - longest)) {
                    longest++;
                }
            }
        }
        return full() == 0 ? 0 : Math.min(longest, enough);
    }

    /** Whether the window of a row reaches back to an earlier row of its group. */
    private boolean holds(int row, int earlier) {
        return times == null ? row - earlier < rows : times.areInOneWindow(earlier, row);
    }

    /**
     * Finds the windows of {@code count} rows from {@code first} on. Window i starts at {@code from[i]}, and ends
     * before {@code to[i]}.
     */
    void find(int first, int count, int[] from, int[] to) {
        int found = Arrays.binarySearch(groupEnds, first);
        int group = found >= 0 ? found + 1 : -found - 1;
        int start = firstWhere(start(group), first, row -> holds(first, row));
        int end = firstWhere(first + 1, groupEnds[group], row -> times == null || !times.areSame(first, row));
        for (int i = 0, row = first; i < count; i++, row++) {
            if (row == groupEnds[group]) {
                group++;
                start = row;
            }
            if (times == null) {
                start = Math.max(start, row - (rows - 1));
                end = row + 1;
            } else if (row == end) {
                while (start < row && !times.areInOneWindow(start, row)) {
                    start++;
                }
                do {
                    end++;
                } while (end < groupEnds[group] && times.areSame(row, end));
            }
            from[i] = start;
            to[i] = end;
        }
    }

    private int start(int group) {
        return group == 0 ? 0 : groupEnds[group - 1];
    }

    /**
     * Finds by bisection the first position from which on a condition holds, or returns {@code to} if there is none.
     */
    static int firstWhere(int from, int to, IntPredicate condition) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
