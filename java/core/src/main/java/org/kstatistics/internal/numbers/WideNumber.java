package org.kstatistics.internal.numbers;

import org.apache.commons.numbers.core.DD;

/**
 * A double-double times a power of two whose exponent is itself a double, so that it holds the exponential of nearly
 * any double. An operation errs by less than 2^-102 of the magnitudes that enter it.
 *
 * @param fraction zero, or of a magnitude from 1 to 2
 * @param exponent a whole number; minus infinity for zero
 */
public record WideNumber(DD fraction, double exponent) {
    public static final DD LOG_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
    public static final WideNumber ZERO = new WideNumber(DD.ZERO, Double.NEGATIVE_INFINITY);
    public static final WideNumber ONE = new WideNumber(DD.ONE, 0);

    private static final int TAYLOR_TERMS = 24;

    /** A term so many binary places below the largest is left out of a sum. */
    private static final int NEGLIGIBLE = 140;

    private static WideNumber of(DD value, double exponent) {
        int excess = Math.getExponent(value.hi());
        return value.hi() == 0 ? ZERO : new WideNumber(value.scalb(-excess), exponent + excess);
    }

    public static WideNumber exp(double logarithm) {
        if (logarithm == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        double exponent = Math.rint(logarithm / LOG_2.hi());
        if (Math.ulp(exponent) >= 1) {
            return new WideNumber(DD.ONE, exponent);
        }
        DD rest = LOG_2.multiply(-exponent).add(logarithm);
        DD sum = DD.ONE;
        for (int i = TAYLOR_TERMS; i >= 1; i--) {
            sum = sum.multiply(rest).divide(i).add(1);
        }
        return of(sum, exponent);
    }

    /** The coefficient of a product of two series: the sum of left[i] right[degree - i]. */
    public static WideNumber convolution(WideNumber[] left, WideNumber[] right, int degree) {
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= degree; i++) {
            double exponent = left[i].exponent + right[degree - i].exponent;
            top = exponent > top ? exponent : top;
        }
        DD sum = DD.ZERO;
        for (int i = 0; i <= degree; i++) {
            double below = left[i].exponent + right[degree - i].exponent - top;
            if (below > -NEGLIGIBLE) {
                sum = sum.add(
                        left[i].fraction.multiply(right[degree - i].fraction).scalb((int) below));
            }
        }
        return of(sum, top);
    }

    public WideNumber times(WideNumber other) {
        return of(fraction.multiply(other.fraction), exponent + other.exponent);
    }

    public WideNumber times(double factor) {
        return of(fraction.multiply(factor), exponent);
    }

    public WideNumber over(double divisor) {
        return of(fraction.divide(divisor), exponent);
    }

    public WideNumber abs() {
        return new WideNumber(fraction.abs(), exponent);
    }

    public int signum() {
        return (int) Math.signum(fraction.hi());
    }

    /** The magnitude of this over another number that is not zero. */
    public double ratioTo(WideNumber other) {
        return Math.abs(Math.scalb(fraction.hi() / other.fraction.hi(), (int) (exponent - other.exponent)));
    }

    /** The logarithm of the magnitude. */
    public double log() {
        if (signum() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        int halvings = Math.abs(fraction.hi()) > Math.sqrt(2) ? 1 : 0;
        double rest = Math.log1p(fraction.abs().scalb(-halvings).subtract(1).hi());
        double twos = exponent + halvings;
        return Math.ulp(twos) >= 1
                ? twos * LOG_2.hi()
                : LOG_2.multiply(twos).add(rest).hi();
    }
}
