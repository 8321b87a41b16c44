package org.kstatistics.internal.estimators;

import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.Sample;

/** The statistics of one variable that are asked for together, from order 1 on. */
public record Panel(Measure measure, int order, Content content) {
    /** What the results are, in their order. */
    public enum Content {
        /** The estimate of the highest order alone. */
        HIGHEST,
        /** One for each order. */
        ESTIMATES,
        /** The estimates, and then their standard errors. */
        ESTIMATES_AND_ERRORS,
        /** The square matrix of the estimates' covariances. */
        COVARIANCES
    }

    private record Key(Panel panel, long rows) {}

    /** The number of results. */
    public int width() {
        double width =
                switch (content) {
                    case HIGHEST -> 1;
                    case ESTIMATES -> order;
                    case ESTIMATES_AND_ERRORS -> 2.0 * order;
                    case COVARIANCES -> (double) order * order;
                };
        String task = "Listing " + order + " orders";
        Limit.ENTRIES.require(task, content == Content.ESTIMATES_AND_ERRORS ? order : width);
        Heap.require(task, width * 4 * Double.BYTES);
        return (int) width;
    }

    /** The order of the sums, and the number of rows, that all results together need. */
    public long reach() {
        return measure.rows(order) * (hasSpread() ? 2 : 1);
    }

    private boolean hasSpread() {
        return content == Content.ESTIMATES_AND_ERRORS || content == Content.COVARIANCES;
    }

    public double[] of(Sample sample) {
        return estimator(sample.size()).estimate(sample);
    }

    public double[] of(ExactSums sums) {
        requireReach(sums);
        return estimator(sums.count()).estimate(sums);
    }

    /** Refuses sums of too low an order, however few rows they hold. */
    public void requireReach(ExactSums sums) {
        if (sums.monomials().order() < reach()) {
            String asked =
                    switch (content) {
                        case HIGHEST, ESTIMATES -> "Estimates";
                        case ESTIMATES_AND_ERRORS -> "Standard errors";
                        case COVARIANCES -> "Covariances";
                    };
            throw new IllegalArgumentException(asked + " to order " + order + " need sums of order " + reach()
                    + ", but these have order " + sums.monomials().order());
        }
    }

    /** For samples of at most so many rows. What those cannot give costs nothing. */
    public Estimator estimator(long mostRows) {
        long rows = Math.min(mostRows, reach());
        return Estimator.shared(new Key(this, rows), () -> {
            List<Statistic> statistics = statistics(rows);
            return new Estimator(Monomials.ofDegree(1, (int) Math.max(1, rows)), statistics);
        });
    }

    private List<Statistic> statistics(long rows) {
        Statistic[] all = new Statistic[width()];
        Arrays.fill(all, Statistic.OUT_OF_REACH);
        int estimable = (int) Math.min(order, rows);
        requireTime(estimable, hasSpread() ? (int) Math.min(order, rows / 2) : 0);
        if (content == Content.HIGHEST) {
            return List.of(rows < reach() ? Statistic.OUT_OF_REACH : measure.estimate(order));
        }
        for (int r = 1; r <= estimable && measure.rows(r) <= rows; r++) {
            if (content != Content.COVARIANCES) {
                all[r - 1] = measure.estimate(r);
            }
            if (content == Content.ESTIMATES_AND_ERRORS && 2 * measure.rows(r) <= rows) {
                all[order + r - 1] = measure.covariance(r, r).root();
            }
            for (int s = 1;
                    content == Content.COVARIANCES && s <= r && measure.rows(r) + measure.rows(s) <= rows;
                    s++) {
                all[(r - 1) * order + s - 1] = measure.covariance(r, s);
                all[(s - 1) * order + r - 1] = all[(r - 1) * order + s - 1];
            }
        }
        return Arrays.asList(all);
    }

    /** The dearest two are checked first, since a list past the limit is slow even to write down. */
    private void requireTime(int highestEstimate, int highestVariance) {
        if (highestEstimate > 0) {
            Estimator.requireTime(measure.leading(highestEstimate));
        }
        if (highestVariance > 0) {
            Estimator.requireTime(measure.leading(highestVariance).jointlyWith(measure.leading(highestVariance)));
        }
    }
}
