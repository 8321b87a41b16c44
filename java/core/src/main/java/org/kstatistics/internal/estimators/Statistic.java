package org.kstatistics.internal.estimators;

import java.util.Set;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;

/**
 * One number that is reported: a polynomial over a power of the standard deviation, or the square root of that.
 *
 * @param deviations the power of the root of {@link #VARIANCE} that divides the polynomial; even under a root
 * @param rows how many rows it needs, which is also the order of the sums that it needs
 */
public record Statistic(Combination numerator, int deviations, boolean underRoot, long rows) {
    static final Combination VARIANCE = Combination.of(Polykay.ofOrder(2));

    /** Stands for one that needs more rows than any sample at hand has. */
    public static final Statistic UNAVAILABLE = of(Combination.ZERO, Long.MAX_VALUE);

    static Statistic of(Combination polynomial, long rows) {
        return new Statistic(polynomial, 0, false, rows);
    }

    static Statistic of(Polykay polykay) {
        return of(polykay.ofValues(), polykay.order());
    }

    public Statistic root() {
        return new Statistic(numerator, deviations, true, rows);
    }

    Statistic withoutCentres() {
        return this == UNAVAILABLE ? this : new Statistic(numerator.withoutCentres(), deviations, underRoot, rows);
    }

    boolean isPolynomial() {
        return deviations == 0 && !underRoot;
    }

    void addQuantitiesTo(Set<Quantity> quantities) {
        numerator.addQuantitiesTo(quantities);
        if (deviations > 0) {
            VARIANCE.addQuantitiesTo(quantities);
        }
    }

    /** The variables that it reads. A constant is a statistic of the only variable. */
    int[] variables() {
        return numerator.terms().keySet().stream()
                .flatMap(product -> product.keySet().stream())
                .findFirst()
                .map(Quantity::variables)
                .orElse(new int[] {0});
    }

    /** Its value on data whose NaNs and infinities have this sum. Only a mean can be infinite. */
    public double ofNonFinite(double sum) {
        return rows == 1 && !numerator.terms().isEmpty() && Double.isInfinite(sum) ? sum : Double.NaN;
    }

    /**
     * The nearest double, or NaN for the root of a negative number. It is monotonic in each argument.
     *
     * @param variance needed only if it divides
     */
    double round(Quotient value, Quotient variance) {
        if (deviations == 0) {
            return underRoot ? value.root() : value.doubleValue();
        }
        int sign = value.numerator().mantissa().signum();
        if (variance.numerator().isZero()) {
            return sign / 0.0;
        }
        if (deviations % 2 == 1) {
            return sign * over(value.square(), variance, deviations).root();
        }
        Quotient ratio = over(value, variance, deviations / 2);
        return underRoot ? ratio.root() : ratio.doubleValue();
    }

    private static Quotient over(Quotient value, Quotient positive, int power) {
        Dyadic divisor = positive.numerator().pow(power);
        return new Quotient(
                value.numerator().multiply(Dyadic.of(positive.denominator().pow(power), -divisor.exponent())),
                value.denominator().multiply(divisor.mantissa()));
    }
}
