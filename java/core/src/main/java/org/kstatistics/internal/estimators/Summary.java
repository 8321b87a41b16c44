package org.kstatistics.internal.estimators;

import org.kstatistics.EstimateType;
import org.kstatistics.internal.sums.ExactSums;

/** TEMPORARY. */
public record Summary(double[] estimates, double[] errors) {
    public static Summary of(int order, ExactSums sums) {
        Measure measure = new Measure(EstimateType.CUMULANT, false);
        java.util.List<Statistic> all = new java.util.ArrayList<>();
        for (int r = 1; r <= 2 * order; r++) {
            all.add(
                    r <= order
                            ? measure.estimate(r)
                            : measure.covariance(r - order, r - order).root());
        }
        double[] results = new Estimator(sums.monomials(), all).estimate(sums.powerSums(), sums.nonFinite());
        return new Summary(
                java.util.Arrays.copyOf(results, order), java.util.Arrays.copyOfRange(results, order, 2 * order));
    }
}
