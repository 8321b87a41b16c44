package org.kstatistics.internal.distributions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.polynomials.Factor;
import org.kstatistics.internal.polynomials.Term;

/**
 * A polynomial in the sample's size, with whole coefficients.
 *
 * @param coefficients from the constant on; the last is not zero
 */
record PolynomialInN(List<BigInteger> coefficients) {
    static final PolynomialInN ZERO = new PolynomialInN(List.of());
    static final PolynomialInN ONE = new PolynomialInN(List.of(BigInteger.ONE));

    private static PolynomialInN of(BigInteger... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].signum() == 0) {
            length--;
        }
        return new PolynomialInN(List.of(Arrays.copyOf(coefficients, length)));
    }

    /** The product of n - i for i from one number up to, but not including, another. */
    static PolynomialInN falling(int from, int to) {
        PolynomialInN product = ONE;
        for (int i = from; i < to; i++) {
            product = product.times(of(BigInteger.valueOf(-i), BigInteger.ONE));
        }
        return product;
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    private int length() {
        return coefficients.size();
    }

    private BigInteger at(int power) {
        return power < length() ? coefficients.get(power) : BigInteger.ZERO;
    }

    PolynomialInN plus(PolynomialInN other) {
        BigInteger[] sum = new BigInteger[Math.max(length(), other.length())];
        Arrays.setAll(sum, i -> at(i).add(other.at(i)));
        return of(sum);
    }

    PolynomialInN times(BigInteger factor) {
        if (factor.equals(BigInteger.ONE)) {
            return this;
        }
        BigInteger[] product = new BigInteger[length()];
        Arrays.setAll(product, i -> at(i).multiply(factor));
        return of(product);
    }

    PolynomialInN times(PolynomialInN other) {
        BigInteger[] product = new BigInteger[length() + other.length()];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < length(); i++) {
            for (int j = 0; j < other.length(); j++) {
                product[i + j] = product[i + j].add(at(i).multiply(other.at(j)));
            }
        }
        return of(product);
    }

    /**
     * This over the product of the (n - i)^below[i], in lowest terms. The common factor of the coefficients is taken
     * out, and so is each factor n - i or n + i with i up to the length of {@code below}.
     */
    Term over(int[] below) {
        List<Factor> factors = new ArrayList<>();
        PolynomialInN rest = this;
        for (int root = -below.length; root <= below.length; root++) {
            int power = root >= 0 && root < below.length ? -below[root] : 0;
            for (PolynomialInN less = rest.withoutRoot(root); less != null; less = less.withoutRoot(root)) {
                rest = less;
                power++;
            }
            if (power != 0) {
                factors.add(root == 0 ? 0 : factors.size(), Factor.nLess(root, power));
            }
        }
        BigInteger size = rest.coefficients.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        BigInteger common = rest.at(rest.length() - 1).signum() < 0 ? size.negate() : size;
        if (rest.length() > 1) {
            factors.add(Factor.inN(
                    rest.coefficients.stream().map(c -> c.divide(common)).toList(), 1));
        }
        return new Term(FractionOrDouble.of(common), factors);
    }

    /** The quotient by n - root, or null if there is a remainder. */
    private PolynomialInN withoutRoot(int root) {
        BigInteger[] quotient = new BigInteger[length()];
        BigInteger carried = BigInteger.ZERO;
        for (int i = length() - 1; i >= 0; i--) {
            quotient[i] = carried;
            carried = carried.multiply(BigInteger.valueOf(root)).add(at(i));
        }
        return carried.signum() == 0 ? of(quotient) : null;
    }
}
