package org.kstatistics.internal.estimators;

import java.util.Arrays;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Sample;

/**
 * The k-statistics of one variable from order 1 on, with their standard errors, all from the same power sums.
 *
 * @param estimates NaN where there are too few data
 * @param errors NaN where there are too few data, or the estimate of the variance is negative
 */
public record Summary(double[] estimates, double[] errors) {
    public static Summary of(int order, Sample sample) {
        return halves(panel(order).of(sample));
    }

    /** The sums must reach twice the order. */
    public static Summary of(int order, ExactSums sums) {
        return halves(panel(order).of(sums));
    }

    private static Panel panel(int order) {
        return new Panel(Measure.CUMULANT, order, Panel.Content.ESTIMATES_AND_ERRORS);
    }

    private static Summary halves(double[] results) {
        int order = results.length / 2;
        return new Summary(Arrays.copyOf(results, order), Arrays.copyOfRange(results, order, 2 * order));
    }
}
