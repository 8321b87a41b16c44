package org.kstatistics.internal.numbers;

import java.math.BigInteger;
import java.util.Arrays;

/** Falling factorials and Stirling numbers of the second kind. */
public final class Sequences {
    /** No double has more decimal digits before the point. */
    public static final int DOUBLE_DIGITS = 310;

    private static final int LAST_FINITE_FACTORIAL = 170;

    private Sequences() {}

    /** x (x - 1) ... (x - k + 1) for x at least k, correctly rounded. */
    public static double falling(double x, double k) {
        if (k > LAST_FINITE_FACTORIAL) {
            return Double.POSITIVE_INFINITY;
        }
        Dyadic product = Dyadic.ONE;
        for (int i = 0; i < k; i++) {
            product = product.multiply(Dyadic.of(x).add(Dyadic.of(-i)));
        }
        return product.doubleValue();
    }

    /** S(n, k), correctly rounded. Since it is at least k^(n - k), overflow shows without computing it. */
    public static double roundedStirling(int n, int k) {
        boolean overflows = k > 1 && (n - k) * Math.log10(k) > DOUBLE_DIGITS;
        return overflows ? Double.POSITIVE_INFINITY : Rounding.of(stirling(n, k));
    }

    /** S(n, k): the number of ways to split n things into k non-empty sets. */
    public static BigInteger stirling(int n, int k) {
        if (k == 0 || k >= n) {
            return k == n ? BigInteger.ONE : BigInteger.ZERO;
        }
        int excess = n - k;
        double bits = excess * Math.log((double) n * k) / Math.log(2);
        double termSteps = Budget.productSteps(n * Math.log(k), n * Math.log(k));
        double byPowers = k * termSteps;
        double byTriangle = (double) excess * excess * Budget.productSteps(bits, Long.SIZE);
        String task = "The Stirling number S(" + n + ", " + k + ")";
        Limit.DIGITS.require(task, "at least ", excess * Math.log10(k));
        Limit.WORK.require(task, Math.min(byPowers, byTriangle));
        return byPowers < byTriangle ? stirlingByPowers(n, k) : stirlingNearDiagonal(n, excess);
    }

    private static BigInteger stirlingByPowers(int n, int k) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger[] binomials = Integers.binomials(k, k);
        for (int j = 1; j <= k; j++) {
            Budget.current().checkpoint();
            sum = binomials[j].multiply(BigInteger.valueOf(j).pow(n)).subtract(sum);
        }
        return sum.divide(Integers.factorial(k));
    }

    /** Chooses the elements outside singletons; ways[j] splits d + j elements into j sets of two or more. */
    private static BigInteger stirlingNearDiagonal(int n, int excess) {
        BigInteger[] ways = new BigInteger[excess + 1];
        Arrays.fill(ways, BigInteger.ZERO);
        ways[1] = BigInteger.ONE;
        for (int d = 2; d <= excess; d++) {
            Budget.current().checkpoint();
            for (int j = d; j >= 1; j--) {
                ways[j] = ways[j].multiply(BigInteger.valueOf(j))
                        .add(ways[j - 1].multiply(BigInteger.valueOf(d + j - 1)));
            }
        }
        int most = Math.min(excess, n - excess);
        BigInteger[] binomials = Integers.binomials(n, excess + most);
        BigInteger sum = BigInteger.ZERO;
        for (int j = 1; j <= most; j++) {
            sum = sum.add(ways[j].multiply(binomials[excess + j]));
        }
        return sum;
    }
}
