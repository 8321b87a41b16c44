package org.kstatistics.internal.distributions;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.polynomials.ExactPolynomial;

/**
 * An exact polynomial over a whole number, made ready to be evaluated at many points. A value is computed by
 * Horner's rule with its errors carried along, and again exactly where that would cancel too much or leave its range;
 * so it is right to the last bit or the one beside it.
 */
final class RoundedPolynomial {
    /**
     * With n coefficients the error is below 16 n^2 2^-106 times the majorant, which is the sum of the terms'
     * magnitudes. A result needs 56 bits, which leaves this factor for cancellation.
     */
    private static final double MOST_CANCELLATION = 0x1p46;

    /** Veltkamp's constant, which cuts a double into halves whose products are exact. */
    private static final double SPLITTER = 0x1p27 + 1;

    private static final double LARGEST = 0x1p900;
    private static final double SMALLEST = 0x1p-900;

    private final ExactPolynomial numerator;
    private final BigInteger denominator;
    private final double[] highs;
    private final double[] lows;

    /** The magnitudes of the coefficients; one that has lost digits to underflow counts as larger. */
    private final double[] sizes;

    private final int largestExponent;

    RoundedPolynomial(ExactPolynomial numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.highs = new double[numerator.length()];
        this.lows = new double[highs.length];
        this.sizes = new double[highs.length];
        int largest = 0;
        for (int i = 0; i < highs.length; i++) {
            Dyadic exact = numerator.coefficient(i);
            DD coefficient = doubleDouble(new Quotient(exact, denominator));
            highs[i] = coefficient.hi();
            lows[i] = coefficient.lo();
            sizes[i] = exact.isZero() ? 0 : Math.max(SMALLEST, Math.abs(highs[i]));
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
        return largestExponent + highs.length * (Math.max(0, Math.getExponent(z)) + 2.0);
    }

    /** Whether the terms cancel so little, and stay so far within range, that the compensated value has every bit. */
    private boolean isTrusted(double value, double majorant) {
        return majorant < LARGEST
                && majorant > SMALLEST
                && majorant * highs.length * highs.length <= Math.abs(value) * MOST_CANCELLATION;
    }

    private static double upperHalf(double value) {
        double spread = SPLITTER * value;
        return spread - (spread - value);
    }

    /** The value at a finite z, times 2^shift. */
    double at(DD z, int shift) {
        if (highs.length == 0) {
            return 0;
        }
        double point = z.hi();
        double pointUpper = upperHalf(point);
        double pointLower = point - pointUpper;
        double value = highs[highs.length - 1];
        double error = lows[highs.length - 1];
        double majorant = sizes[highs.length - 1];
        for (int i = highs.length - 2; i >= 0; i--) {
            // Dekker's product and Knuth's sum. DD does the same, but slowly, since it normalises each step.
            double product = value * point;
            double upper = upperHalf(value);
            double lower = value - upper;
            double lostInProduct =
                    upper * pointUpper - product + upper * pointLower + lower * pointUpper + lower * pointLower;
            double sum = product + highs[i];
            double moved = sum - product;
            double lostInSum = product - (sum - moved) + (highs[i] - moved);
            error = error * point + (lostInProduct + lostInSum + (value * z.lo() + lows[i]));
            value = sum;
            majorant = majorant * Math.abs(point) + sizes[i];
        }
        if (isTrusted(value + error, majorant)) {
            return Math.scalb(value + error, shift);
        }
        Budget.current().checkpoint();
        Dyadic exact = numerator.at(Dyadic.of(z.hi()).add(Dyadic.of(z.lo())));
        return new Quotient(exact.multiply(Dyadic.of(BigInteger.ONE, shift)), denominator).doubleValue();
    }
}
