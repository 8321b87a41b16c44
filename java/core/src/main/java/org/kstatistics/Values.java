package org.kstatistics;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Sequences;
import org.kstatistics.internal.polynomials.BellValues;
import org.kstatistics.internal.polynomials.Convolution;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.SinglePowerSum;

/** The counts and values that {@link KStatistics} offers, where they take more than one step. */
final class Values {
    private Values() {}

    static double powerSum(int[] exponents, double[][] rows) {
        double[] powers = Arrays.stream(Require.index(exponents).toArray())
                .asDoubleStream()
                .toArray();
        return SinglePowerSum.of(powers, Sample.ofRows(rows, powers.length));
    }

    static BigInteger fallingFactorial(int n, int k) {
        if (Require.atLeast(0, "k", k) > Require.atLeast(0, "n", n)) {
            return BigInteger.ZERO;
        }
        Limit.DIGITS.require(
                "The falling factorial of " + n + " and " + k,
                Integers.factorialDigits(n) - Integers.factorialDigits(n - k));
        return Integers.falling(n, k);
    }

    static double fallingFactorial(double x, int k) {
        if (!(x >= Require.atLeast(0, "k", k))) {
            throw new IllegalArgumentException("x must be at least " + k + ", but it is " + x);
        }
        return Sequences.falling(x, k);
    }

    static double bell(int n, int m, double[] values) {
        int needed = BellValues.valuesNeeded(Require.atLeast(0, "n", n), Require.atLeast(0, "m", m));
        return BellValues.of(n, m, Require.bellValues(values, needed)).doubleValue();
    }

    static Complex bell(int n, int m, Complex[] values) {
        int needed = BellValues.valuesNeeded(Require.atLeast(0, "n", n), Require.atLeast(0, "m", m));
        Require.atLeast(needed, "The number of values", values.length);
        return BellValues.of(n, m, i -> Dyadic.of(values[i - 1].getReal(), values[i - 1].getImaginary()))
                .complexValue();
    }

    static double[][] bellTriangle(int n, double[] values) {
        BellValues.requireTimeForTriangle(Require.atLeast(1, "n", n));
        double[][] triangle = new double[n][n];
        BellValues.forEachColumn(n, Require.bellValues(values, n), (column, k) -> {
            for (int i = 0; i < column.length; i++) {
                triangle[k - 1 + i][k - 1] = column[i].doubleValue();
            }
        });
        return triangle;
    }

    static double[] product(double[]... factors) {
        return Dyadic.round(
                Convolution.product(Arrays.stream(factors).map(Dyadic::each).toList()));
    }
}
