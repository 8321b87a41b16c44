package org.kstatistics.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.partitions.Index;

/** What the estimate of each order measures in one variable, and how its covariances are found. */
public enum Measure {
    /** The k-statistics k_r. */
    CUMULANT,
    /** The h-statistics. */
    CENTRAL,
    /** The sum over j of s(r, j) k_j, where s(r, j) is the coefficient of x^j in x (x - 1) ... (x - r + 1). */
    FACTORIAL,
    /** k_r / k_2^(r/2). */
    STANDARDISED;

    /** The rows that an estimate needs. A covariance needs those of both its estimates. */
    long rows(int order) {
        return this == STANDARDISED ? Math.max(2, order) : order;
    }

    /** The dearest part of an estimate. */
    Unbiased leading(int order) {
        return this == CENTRAL ? new CentralMoments(List.of(Index.of(order))) : Polykay.ofOrder(order);
    }

    Statistic estimate(int order) {
        // The centre enters through the mean alone.
        Dyadic means =
                switch (this) {
                    case CENTRAL -> Dyadic.ZERO;
                    case FACTORIAL -> fallingCoefficients(order)[1];
                    default -> order == 1 ? Dyadic.ONE : Dyadic.ZERO;
                };
        Combination centre = Combination.of(new Quantity.Centre(0)).times(means);
        Combination value = Combination.sum(List.of(ofDistances(order), centre));
        return new Statistic(value, this == STANDARDISED ? order : 0, false, rows(order));
    }

    Statistic covariance(int r, int s) {
        long rows = rows(r) + rows(s);
        if (this != STANDARDISED) {
            return Statistic.of(ofDistances(r).covarianceWith(ofDistances(s)), rows);
        }
        List<Combination> terms = new ArrayList<>();
        for (Slope left : slopes(r)) {
            for (Slope right : slopes(s)) {
                Combination covariance = ofDistances(left.order).covarianceWith(ofDistances(right.order));
                terms.add(left.value.times(right.value).times(covariance));
            }
        }
        return new Statistic(Combination.sum(terms), r + s + 4, false, rows);
    }

    /** A derivative with respect to the k-statistic of an order. */
    private record Slope(int order, Combination value) {}

    /** The delta method: k_r / k_2^(r/2) changes by (k_2 dk_r - (r/2) k_r dk_2) / k_2^(r/2 + 1). */
    private List<Slope> slopes(int r) {
        return List.of(
                new Slope(r, Statistic.VARIANCE),
                new Slope(2, estimate(r).numerator().times(Dyadic.of(-r / 2.0))));
    }

    /** The numerator of an estimate of the distances from the centre, which is linear in unbiased estimators. */
    private Combination ofDistances(int order) {
        if (this != FACTORIAL) {
            return this == CENTRAL && order == 1 ? Combination.ZERO : Combination.of(leading(order));
        }
        Dyadic[] coefficients = fallingCoefficients(order);
        return Combination.sum(IntStream.rangeClosed(1, order)
                .mapToObj(j -> Combination.of(Polykay.ofOrder(j)).times(coefficients[j]))
                .toList());
    }

    private static Dyadic[] fallingCoefficients(int order) {
        Dyadic[] coefficients = Dyadic.zeros(order + 1);
        coefficients[1] = Dyadic.ONE;
        for (int factor = 1; factor < order; factor++) {
            Budget.current().checkpoint();
            for (int j = factor + 1; j > 0; j--) {
                coefficients[j] = coefficients[j - 1].subtract(coefficients[j].multiply(factor));
            }
        }
        return coefficients;
    }
}
