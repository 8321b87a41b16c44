package org.kstatistics.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.kstatistics.internal.numbers.FractionOrDouble;

/**
 * Logarithms and exponentials of fractions, to more digits than a double has. Rounding the argument first would not do:
 * a power multiplies its error by the exponent.
 */
final class Logarithms {
    static final MathContext DIGITS = MathContext.DECIMAL128;

    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal LOG_2 = nearOne(BigInteger.TWO, BigInteger.ONE);

    /** Past this, exp is 0 or infinite in doubles. */
    private static final double WIDEST_EXPONENT = 800;

    private static final int HALVINGS = 14;

    private Logarithms() {}

    static BigDecimal decimal(FractionOrDouble finite) {
        FractionOrDouble x = finite.exactly();
        return quotient(x.numerator(), x.denominator());
    }

    /** The logarithm of a positive number, as k log 2 plus that of a number between 1/4 and 4. */
    static BigDecimal log(FractionOrDouble positive) {
        FractionOrDouble x = positive.exactly();
        int apart = x.numerator().bitLength() - x.denominator().bitLength();
        // Near 1, a multiple of log 2 would only cancel again.
        int k = Math.abs(apart) > 1 ? apart : 0;
        BigDecimal rest = nearOne(
                x.numerator().shiftLeft(Math.max(0, -k)), x.denominator().shiftLeft(Math.max(0, k)));
        return rest.add(LOG_2.multiply(BigDecimal.valueOf(k)), DIGITS);
    }

    /** Taylor's series for exp(x / 2^h), squared h times. */
    static double exp(BigDecimal x) {
        if (Math.abs(x.doubleValue()) > WIDEST_EXPONENT) {
            return x.signum() > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        BigDecimal part = x.divide(TWO.pow(HALVINGS), DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int i = 1; counts(term, sum); i++) {
            term = term.multiply(part).divide(BigDecimal.valueOf(i), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum.pow(1 << HALVINGS, DIGITS).doubleValue();
    }

    /** log(a / b) = 2 (z + z^3 / 3 + ...) for z = (a - b) / (a + b), which keeps its digits however small it is. */
    private static BigDecimal nearOne(BigInteger a, BigInteger b) {
        BigDecimal power = quotient(a.subtract(b), a.add(b));
        BigDecimal square = power.multiply(power, DIGITS);
        BigDecimal sum = power;
        for (int i = 3; counts(power, sum); i += 2) {
            power = power.multiply(square, DIGITS);
            sum = sum.add(power.divide(BigDecimal.valueOf(i), DIGITS), DIGITS);
        }
        return sum.multiply(TWO);
    }

    private static boolean counts(BigDecimal term, BigDecimal sum) {
        return term.abs().scaleByPowerOfTen(DIGITS.getPrecision()).compareTo(sum.abs()) > 0;
    }

    private static BigDecimal quotient(BigInteger above, BigInteger below) {
        return new BigDecimal(above).divide(new BigDecimal(below), DIGITS);
    }
}
