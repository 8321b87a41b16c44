package org.kstatistics.internal.distributions;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;

/**
 * An exact polynomial over a whole number, made ready to be evaluated at many points. A value is computed in
 * double-double, and again exactly where that would cancel too much or leave its range; so it is right to the last bit
 * or the one beside it.
 */
final class RoundedPolynomial {
    /** Double-double has 106 bits, and a result needs 53 and a margin for each step of Horner's rule. */
    private static final double MOST_CANCELLATION = 0x1p46;

    private static final double LARGEST = 0x1p900;
    private static final double SMALLEST = 0x1p-900;

    private final ExactPolynomial numerator;
    private final BigInteger denominator;
    private final DD[] coefficients;

    /** The magnitudes of the coefficients; one that has lost digits to underflow counts as larger. */
    private final double[] sizes;

    private final int largestExponent;

    RoundedPolynomial(ExactPolynomial numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.coefficients = new DD[numerator.length()];
        this.sizes = new double[coefficients.length];
        int largest = 0;
        for (int i = 0; i < coefficients.length; i++) {
            Dyadic exact = numerator.coefficient(i);
            coefficients[i] = doubleDouble(new Quotient(exact, denominator));
            sizes[i] = exact.isZero() ? 0 : Math.max(SMALLEST, Math.abs(coefficients[i].hi()));
            largest = Math.max(largest, exact.bitLength() + exact.exponent() - denominator.bitLength() + 1);
        }
        this.largestExponent = largest;
    }

    static DD doubleDouble(Quotient exact) {
        double high = exact.doubleValue();
        return DD.ofSum(high, exact.subtract(Quotient.of(Dyadic.of(high))).doubleValue());
    }

    /** A bound on the binary logarithm of the magnitude at z. */
    double exponentBound(double z) {
        return largestExponent + coefficients.length * (Math.max(0, Math.getExponent(z)) + 2.0);
    }

    /** The value at a finite z, times 2^shift. */
    double at(DD z, int shift) {
        if (coefficients.length == 0) {
            return 0;
        }
        DD value = coefficients[coefficients.length - 1];
        double majorant = sizes[coefficients.length - 1];
        double distance = Math.abs(z.hi());
        for (int i = coefficients.length - 2; i >= 0; i--) {
            value = value.multiply(z).add(coefficients[i]);
            majorant = majorant * distance + sizes[i];
        }
        if (majorant < LARGEST
                && majorant > SMALLEST
                && majorant * coefficients.length <= Math.abs(value.hi()) * MOST_CANCELLATION) {
            return Math.scalb(value.hi(), shift);
        }
        Budget.current().checkpoint();
        Dyadic exact = numerator.at(Dyadic.of(z.hi()).add(Dyadic.of(z.lo())));
        return new Quotient(exact.multiply(Dyadic.of(BigInteger.ONE, shift)), denominator).doubleValue();
    }
}
