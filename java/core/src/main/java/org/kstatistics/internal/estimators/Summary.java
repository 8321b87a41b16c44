package org.kstatistics.internal.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.Sample;

/**
 * The k-statistics of one variable from order 1 on, with their standard errors, all from the same power sums.
 *
 * @param estimates NaN where there are too few data
 * @param errors NaN where there are too few data, and negative where the variance estimate is
 */
public record Summary(double[] estimates, double[] errors) {
    public static Summary of(int order, Sample sample) {
        return of(order, sample.size(), estimator -> estimator.estimate(sample));
    }

    /** The sums must reach twice the order. */
    public static Summary of(int order, ExactSums sums) {
        return of(order, sums.count(), estimator -> estimator.exactly(sums));
    }

    private static Summary of(int order, long rows, Function<Estimator, double[]> estimate) {
        Limit.ENTRIES.require("Listing " + order + " orders", order);
        int estimable = (int) Math.min(order, rows);
        int withError = (int) Math.min(order, rows / 2);
        double[] estimates = new double[order];
        Arrays.fill(estimates, Double.NaN);
        double[] errors = estimates.clone();
        if (estimable > 0) {
            Estimator.requireTime(Polykay.of(List.of(Index.of(estimable))));
            List<Statistic> statistics = new ArrayList<>();
            for (int r = 1; r <= estimable; r++) {
                statistics.add(Polykay.of(List.of(Index.of(r))));
            }
            if (withError > 0) {
                Estimator.requireTime(new StandardError(withError));
            }
            for (int r = 1; r <= withError; r++) {
                statistics.add(new StandardError(r));
            }
            Estimator.requireTime(statistics, Expansion.TYPICAL_BITS_PER_DEGREE);
            double[] results = estimate.apply(
                    new Estimator(Monomials.ofDegree(1, Math.max(estimable, 2 * withError)), statistics));
            System.arraycopy(results, 0, estimates, 0, estimable);
            System.arraycopy(results, estimable, errors, 0, withError);
        }
        return new Summary(estimates, errors);
    }
}
