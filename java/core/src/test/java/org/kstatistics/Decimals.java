package org.kstatistics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Elementary functions to about 70 digits, from their series. */
final class Decimals {
    static final MathContext DIGITS = new MathContext(80);

    private static final BigDecimal ROOT_OF_TWO_PI =
            pi().multiply(BigDecimal.valueOf(2)).sqrt(DIGITS);

    private Decimals() {}

    static BigDecimal exp(BigDecimal x) {
        if (x.abs().doubleValue() > 0.01) {
            return exp(x.divide(BigDecimal.valueOf(2), DIGITS)).pow(2, DIGITS);
        }
        BigDecimal sum = BigDecimal.ONE;
        for (int i = 30; i >= 1; i--) {
            sum = sum.multiply(x).divide(BigDecimal.valueOf(i), DIGITS).add(BigDecimal.ONE, DIGITS);
        }
        return sum;
    }

    /** By the iteration of Gauss and Legendre. */
    private static BigDecimal pi() {
        BigDecimal half = new BigDecimal("0.5");
        BigDecimal arithmetic = BigDecimal.ONE;
        BigDecimal geometric = half.sqrt(DIGITS);
        BigDecimal rest = half.pow(2);
        for (int i = 0; i < 7; i++) {
            BigDecimal next = arithmetic.add(geometric).multiply(half, DIGITS);
            geometric = arithmetic.multiply(geometric).sqrt(DIGITS);
            rest = rest.subtract(arithmetic.subtract(next).pow(2).multiply(BigDecimal.valueOf(1 << i)), DIGITS);
            arithmetic = next;
        }
        return arithmetic.pow(2).divide(rest, DIGITS);
    }

    /** The normal upper tail over the density, for z from 0: by Taylor's series, or Laplace's continued fraction. */
    static BigDecimal millsRatio(BigDecimal z) {
        BigDecimal sum = BigDecimal.ZERO;
        if (z.doubleValue() > 5) {
            for (int i = 300; i >= 0; i--) {
                sum = BigDecimal.valueOf(Math.max(1, i)).divide(z.add(sum), DIGITS);
            }
            return sum;
        }
        for (int i = 301; i >= 1; i -= 2) {
            sum = sum.multiply(z).add(BigDecimal.ONE).multiply(z).divide(BigDecimal.valueOf(i), DIGITS);
        }
        return new BigDecimal("0.5").divide(normalDensity(z), DIGITS).subtract(sum);
    }

    static BigDecimal normalDensity(BigDecimal z) {
        return exp(z.pow(2).multiply(new BigDecimal("-0.5"))).divide(ROOT_OF_TWO_PI, DIGITS);
    }
}
