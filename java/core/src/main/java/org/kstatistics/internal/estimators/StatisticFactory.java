package org.kstatistics.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kstatistics.EstimateType;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.polynomials.ExactPolynomial;

/**
 * Builds the {@link Statistic} for an estimate of one variable, or for the covariance of two estimates. Each is written
 * as a polynomial in {@linkplain Unbiased unbiased estimators}.
 *
 * <p>The estimate of the factorial cumulant of order r is the sum over j of s(r, j) k_j. Here s(r, j) is the signed
 * Stirling number of the first kind, the coefficient of x^j in x (x - 1) ... (x - r + 1). The standardised estimate is
 * k_r / k_2^(r/2).
 *
 * @param type the quantity that is estimated
 * @param normal true for covariances that assume a normal population, and false for those that assume no distribution
 */
public record StatisticFactory(EstimateType type, boolean normal) {
    /** The number of rows that an estimate needs, which is also the highest order of the power sums that it needs. */
    public long rows(int order) {
        return type == EstimateType.STANDARDISED ? Math.max(2, order) : order;
    }

    /** As {@link #rows(int)}, for the covariance of the estimates of orders r and s. */
    public long rows(int r, int s) {
        return normal ? Math.max(2, Math.max(r, s)) : rows(r) + rows(s);
    }

    /**
     * Refuses a request if its estimate of order {@code highestEstimate}, or its variance of order
     * {@code highestVariance}, would take too long. An order of 0 means that none is requested.
     */
    public void requireTime(int highestEstimate, int highestVariance) {
        if (highestEstimate > 0) {
            leading(highestEstimate).requireTime();
        }
        if (highestVariance > 0 && !normal) {
            leading(highestVariance).jointlyWith(leading(highestVariance)).requireTime();
        }
    }

    /** The unbiased estimator of the highest order that occurs in the estimate of this order. */
    private Unbiased leading(int order) {
        return type == EstimateType.CENTRAL ? new CentralMoments(List.of(Index.of(order))) : Polykay.ofOrder(order);
    }

    public Statistic estimate(int order) {
        // The power sums are those of the data minus a centre. That shift changes k_1 and no other k-statistic, so the
        // centre is added back, times the coefficient of k_1 in the estimate. For a factorial cumulant that is s(r, 1)
        // = (-1)^(r - 1) (r - 1)!.
        Dyadic coefficientOfMean =
                switch (type) {
                    case CENTRAL -> Dyadic.ZERO;
                    case FACTORIAL -> Dyadic.of(Integers.logCoefficient(order));
                    default -> order == 1 ? Dyadic.ONE : Dyadic.ZERO;
                };
        Combination centre = Combination.of(new Quantity.Centre(0)).times(coefficientOfMean);
        Combination value = Combination.sum(List.of(ofCentredData(order), centre));
        return new Statistic(value, type == EstimateType.STANDARDISED ? order : 0, false, rows(order));
    }

    public Statistic covariance(int r, int s) {
        long rows = rows(r, s);
        if (normal) {
            return normalCovariance(r, s);
        }
        if (type != EstimateType.STANDARDISED) {
            return Statistic.of(ofCentredData(r).covarianceWith(ofCentredData(s)), rows);
        }
        List<Combination> terms = new ArrayList<>();
        for (Derivative left : derivatives(r)) {
            for (Derivative right : derivatives(s)) {
                Combination covariance = ofCentredData(left.order).covarianceWith(ofCentredData(right.order));
                terms.add(left.value.times(right.value).times(covariance));
            }
        }
        return new Statistic(Combination.sum(terms), r + s + 4, false, rows);
    }

    /**
     * The covariance for a normal population. Estimates of different orders are then uncorrelated. The population's
     * variance is replaced by its estimate k_2.
     */
    private Statistic normalCovariance(int r, int s) {
        if (type != EstimateType.STANDARDISED) {
            return Statistic.of(r == s ? normalVariance(r, false, r) : Combination.ZERO, rows(r, s));
        }
        // The result is multiplied and divided by k_2. That makes it NaN for constant data, whose standardised
        // estimates do not exist either.
        Combination numerator = r != s || r == 2 ? Combination.ZERO : normalVariance(r, true, 1);
        if (r == 1 && s == 1) {
            // The delta method adds k_1^2 var(k_2) / (4 k_2^3). That term has no factor k_2, so it needs one more.
            Combination mean = estimate(1).numerator();
            Combination added = mean.times(mean).times(normalVariance(2, false, 0));
            numerator = Combination.sum(List.of(numerator, added.times(Dyadic.of(0.25))));
            return new Statistic(numerator.times(Statistic.VARIANCE), 4, false, rows(r, s));
        }
        return new Statistic(numerator, 2, false, rows(r, s));
    }

    private static Combination normalVariance(int r, boolean standardised, int powerOfK2) {
        return Combination.of(new NormalVariance(r, standardised))
                .times(Combination.power(Polykay.ofOrder(2), powerOfK2));
    }

    /** The partial derivative of a standardised estimate with respect to the k-statistic of order {@code order}. */
    private record Derivative(int order, Combination value) {}

    /**
     * The derivatives for the delta method. The differential of k_r / k_2^(r/2) is (k_2 dk_r - (r/2) k_r dk_2) /
     * k_2^(r/2 + 1). Only the numerators are returned, and the caller divides by the power of k_2.
     */
    private List<Derivative> derivatives(int r) {
        return List.of(
                new Derivative(r, Statistic.VARIANCE),
                new Derivative(2, estimate(r).numerator().times(Dyadic.of(-r / 2.0))));
    }

    /**
     * The estimate for the centred data, as a linear combination of unbiased estimators. For a standardised estimate,
     * this is the numerator k_r.
     */
    private Combination ofCentredData(int order) {
        if (type != EstimateType.FACTORIAL) {
            return type == EstimateType.CENTRAL && order == 1 ? Combination.ZERO : Combination.of(leading(order));
        }
        ExactPolynomial falling = ExactPolynomial.falling(0, order);
        return Combination.sum(IntStream.rangeClosed(1, order)
                .mapToObj(j -> Combination.of(Polykay.ofOrder(j)).times(falling.coefficient(j)))
                .toList());
    }
}
