package org.kstatistics.internal.distributions;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.polynomials.ExactPolynomial;

/**
 * The standardised cumulants of a distribution, from which the Edgeworth and Cornish-Fisher series are both built.
 *
 * <p>With L(j) the cumulant of order j over the j-th power of the standard deviation, the series are read from the
 * exponential of the sum of t^s L(s + 2) u^(s + 2) / (s + 2)!. The cumulants up to order r determine its terms up to
 * t^(r - 2). Only the deviation and one multiple of each L(j) are rounded, to 128 bits; what is built from them is
 * exact.
 */
final class Standardised {
    static final int PRECISION = 128;

    private final double[] cumulants;
    private final Dyadic deviation;

    /** The standard deviation is near 2^scale, and {@link #inverse} is 2^scale over it. */
    private final int scale;

    private final DD inverse;

    /** For cumulants from order 1. */
    Standardised(double[] cumulants) {
        this.cumulants = cumulants.clone();
        if (cumulants.length < 2) {
            throw new IllegalArgumentException(
                    "'k' must have the cumulants of order 1 and 2 at least, but it has " + cumulants.length);
        }
        for (int i = 0; i < cumulants.length; i++) {
            if (!Double.isFinite(cumulants[i])) {
                throw new IllegalArgumentException("The cumulants in 'k' must be finite, but that of order " + (i + 1)
                        + " is missing or infinite");
            }
        }
        if (cumulants[1] <= 0) {
            throw new IllegalArgumentException(
                    "The variance, which is the second cumulant in 'k', must be positive, but it is "
                            + NumberText.of(cumulants[1]));
        }
        Dyadic variance = Dyadic.of(cumulants[1]);
        int shift = 2 * PRECISION + (variance.exponent() & 1);
        deviation = Dyadic.of(variance.mantissa().shiftLeft(shift).sqrt(), (variance.exponent() - shift) / 2);
        scale = deviation.bitLength() + deviation.exponent();
        inverse = RoundedPolynomial.doubleDouble(
                Quotient.of(Dyadic.of(BigInteger.ONE, scale)).divide(deviation));
    }

    /** The last power of t that is determined. */
    int terms() {
        return cumulants.length - 2;
    }

    double mean() {
        return cumulants[0];
    }

    Dyadic deviation() {
        return deviation;
    }

    /** (x - mean) / deviation, which the tails need to more than a double's precision. It may not be finite. */
    DD score(double x) {
        // Where the difference would overflow, half of it is taken.
        boolean large = Double.isInfinite(x - mean());
        DD distance = large ? DD.ofDifference(x / 2, mean() / 2) : DD.ofDifference(x, mean());
        return distance.scalb(large ? 1 - scale : -scale).multiply(inverse);
    }

    /**
     * Refuses a series past the limits, given how many products it takes and how many coefficients it holds at once.
     */
    void require(String series, double products, double coefficients) {
        double spread = 0;
        for (int j = 3; j <= cumulants.length; j++) {
            double exponent = Math.getExponent(cumulants[j - 1]) - (double) j * scale;
            spread = Math.max(spread, cumulants[j - 1] == 0 ? 0 : Math.abs(exponent) / j);
        }
        double bits = terms() * (PRECISION / 2.0 + spread);
        String task = "The " + series + " series of " + cumulants.length + " cumulants";
        Limit.WORK.require(task, products * 3 * Budget.productSteps(bits, bits / 4));
        Heap.require(task, coefficients * (100 + bits / Byte.SIZE));
    }

    /**
     * The derivatives by t from order 0 of the series' exponential, which are complete Bell polynomials. Each is a
     * polynomial in u.
     */
    ExactPolynomial[] exponential() {
        ExactPolynomial[] logarithm = new ExactPolynomial[terms() + 1];
        ExactPolynomial[] exponential = new ExactPolynomial[terms() + 1];
        exponential[0] = ExactPolynomial.ONE;
        Progress progress = Budget.current().track(terms());
        for (int s = 1; s <= terms(); s++) {
            Quotient derivative = new Quotient(Dyadic.of(cumulants[s + 1]), Integers.falling(s + 2, 2));
            logarithm[s] = ExactPolynomial.monomial(rounded(derivative.divide(deviation.pow(s + 2))), s + 2);
            exponential[s] = bellStep(logarithm, exponential, s);
            progress.advance(1);
        }
        return exponential;
    }

    /** The sum over j from 1 of C(s - 1, j - 1) values[j] lower[s - j]: the recurrence of all Bell polynomials. */
    static ExactPolynomial bellStep(ExactPolynomial[] values, ExactPolynomial[] lower, int s) {
        ExactPolynomial sum = ExactPolynomial.ZERO;
        for (int j = 1; j <= s; j++) {
            Budget.current().checkpoint();
            sum = sum.plus(values[j].times(Integers.binomial(s - 1, j - 1)).times(lower[s - j]));
        }
        return sum;
    }

    /** The value at t = 1 of a series with these derivatives, less its constant, times {@link #denominator}. */
    ExactPolynomial sum(ExactPolynomial[] derivatives) {
        ExactPolynomial sum = ExactPolynomial.ZERO;
        for (int s = 1; s <= terms(); s++) {
            sum = sum.times(BigInteger.valueOf(s)).plus(derivatives[s]);
        }
        return sum;
    }

    BigInteger denominator() {
        return Integers.factorial(terms());
    }

    private static Dyadic rounded(Quotient value) {
        BigInteger above = value.numerator().mantissa();
        int shift = Math.max(0, PRECISION + value.denominator().bitLength() - above.bitLength());
        return Dyadic.of(
                        above.shiftLeft(shift).divide(value.denominator()),
                        value.numerator().exponent() - shift)
                .reduced();
    }
}
