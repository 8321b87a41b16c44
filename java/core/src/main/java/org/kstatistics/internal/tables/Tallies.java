package org.kstatistics.internal.tables;

import java.util.Arrays;
import org.kstatistics.internal.estimators.Estimator;

/** Counts the values of several samples, and gives the results of those that hold values that are not finite. */
final class Tallies {
    private static final int MARKS = 0;
    private static final int NANS = 1;
    private static final int POSITIVE = 2;
    private static final int NEGATIVE = 3;
    private static final int KINDS = 4;

    private final Estimator estimator;
    private final Missing missing;
    private final long[] rows;

    /** By sample and kind; null while all values are finite. */
    private long[] spoilers;

    Tallies(int samples, Estimator estimator, Missing missing) {
        this.estimator = estimator;
        this.missing = missing;
        rows = new long[samples];
    }

    /** Counts a value so many times, or takes it away. True if it is finite, and so belongs in the sums. */
    boolean add(int sample, double value, long times) {
        if (Double.isFinite(value)) {
            rows[sample] += times;
            return true;
        }
        if (Double.isInfinite(value) || !missing.dropped()) {
            spoilers = spoilers == null ? new long[KINDS * rows.length] : spoilers;
            int kind = value > 0 ? POSITIVE : value < 0 ? NEGATIVE : missing.isMark(value) ? MARKS : NANS;
            spoilers[KINDS * sample + kind] += times;
            rows[sample] += times;
        }
        return false;
    }

    long rows(int sample) {
        return rows[sample];
    }

    /** Sets the results if they need no sums, and says whether it has. */
    boolean decide(int sample, double[] results) {
        if (rows[sample] == 0 || holds(sample, MARKS)) {
            Arrays.fill(results, missing.mark());
            return true;
        }
        double sum = (holds(sample, NANS) ? Double.NaN : 0)
                + (holds(sample, POSITIVE) ? Double.POSITIVE_INFINITY : 0)
                + (holds(sample, NEGATIVE) ? Double.NEGATIVE_INFINITY : 0);
        if (sum != 0) {
            estimator.ofNonFinite(sum, results);
        }
        return sum != 0;
    }

    void markUnreached(int sample, double[] results) {
        estimator.markUnreached(rows[sample], missing.mark(), results);
    }

    private boolean holds(int sample, int kind) {
        return spoilers != null && spoilers[KINDS * sample + kind] > 0;
    }
}
