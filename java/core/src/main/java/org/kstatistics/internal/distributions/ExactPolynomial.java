package org.kstatistics.internal.distributions;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;

/** A polynomial in one variable with exact coefficients. Immutable. */
final class ExactPolynomial {
    static final ExactPolynomial ZERO = new ExactPolynomial(new Dyadic[0]);
    static final ExactPolynomial ONE = monomial(Dyadic.ONE, 0);

    /** From the constant on. */
    private final Dyadic[] coefficients;

    private ExactPolynomial(Dyadic[] coefficients) {
        this.coefficients = coefficients;
    }

    private static ExactPolynomial of(int length, IntFunction<Dyadic> coefficient) {
        Dyadic[] all = new Dyadic[length];
        Arrays.setAll(all, coefficient);
        int kept = length;
        while (kept > 0 && all[kept - 1].isZero()) {
            kept--;
        }
        return new ExactPolynomial(Arrays.copyOf(all, kept));
    }

    static ExactPolynomial monomial(Dyadic coefficient, int power) {
        return of(power + 1, i -> i == power ? coefficient : Dyadic.ZERO);
    }

    int length() {
        return coefficients.length;
    }

    Dyadic coefficient(int power) {
        return power >= 0 && power < length() ? coefficients[power] : Dyadic.ZERO;
    }

    ExactPolynomial plus(ExactPolynomial other) {
        return of(Math.max(length(), other.length()), i -> coefficient(i).add(other.coefficient(i)));
    }

    ExactPolynomial times(Dyadic factor) {
        return of(length(), i -> coefficients[i].multiply(factor));
    }

    ExactPolynomial times(BigInteger factor) {
        return times(Dyadic.of(factor));
    }

    ExactPolynomial times(ExactPolynomial other) {
        Dyadic[] product = Dyadic.zeros(length() + other.length());
        for (int i = 0; i < length(); i++) {
            for (int j = 0; j < other.length() && !coefficients[i].isZero(); j++) {
                if (!other.coefficients[j].isZero()) {
                    product[i + j] = product[i + j].add(coefficients[i].multiply(other.coefficients[j]));
                }
            }
        }
        return of(product.length, i -> product[i]);
    }

    /** P' - r z P: the derivative of P times the r-th power of the normal density, over that power. */
    ExactPolynomial derivative(int r) {
        return of(
                length() + 1,
                i -> coefficient(i + 1)
                        .multiply(i + 1)
                        .subtract(coefficient(i - 1).multiply(r)));
    }

    /** Puts the Hermite polynomial He(j - 1) in the place of each power j from 1. */
    ExactPolynomial withLowerHermites() {
        // By Horner's rule, since He(j + 1) is z He(j) - He(j)'.
        ExactPolynomial sum = ZERO;
        for (int j = length() - 1; j >= 1; j--) {
            Budget.current().checkpoint();
            sum = sum.derivative(1).negate().plus(monomial(coefficients[j], 0));
        }
        return sum;
    }

    ExactPolynomial negate() {
        return of(length(), i -> coefficients[i].negate());
    }

    Dyadic at(Dyadic z) {
        Dyadic value = Dyadic.ZERO;
        for (int i = length() - 1; i >= 0; i--) {
            value = value.multiply(z).add(coefficients[i]);
        }
        return value;
    }
}
