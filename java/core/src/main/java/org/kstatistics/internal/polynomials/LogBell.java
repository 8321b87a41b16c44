package org.kstatistics.internal.polynomials;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.numbers.WideNumber;

/**
 * The value of an exponential Bell polynomial, where it and its arguments are held as logarithms and signs.
 *
 * <p>With g(t) = y1 t + y2 t^2 / 2! + ..., the polynomial is the n-th derivative at 0 of exp(g), or of g^m / m!. Its
 * derivative by each yj is a coefficient of exp(g) or of g^(m - 1), which tells how far the rounding of that argument
 * moves it. The same polynomial at the |yj| bounds the error of the arithmetic.
 *
 * @param log the logarithm of the magnitude
 * @param sign -1, 0 or 1
 * @param error the estimated relative error of the value, were each logarithm off by a unit in its last place
 */
public record LogBell(double log, int sign, double error) {
    private static final double ERROR_PER_OPERATION = 0x1p-101;
    private static final double STEPS_PER_TERM = 40;
    private static final double BYTES_PER_VALUE = 400;
    private static final double LARGEST_LOGARITHM = 1e307;

    /** 0 parts mean the complete polynomial. It reads {@link BellValues#valuesNeeded} logarithms and signs. */
    public static LogBell of(int n, int parts, double[] logs, IntUnaryOperator signs) {
        if (n == 0 || parts > n) {
            return parts == 0 ? new LogBell(0, 1, 0) : new LogBell(Double.NEGATIVE_INFINITY, 0, 0);
        }
        int count = BellValues.valuesNeeded(n, parts);
        boolean signed = IntStream.range(0, count).anyMatch(i -> signs.applyAsInt(i) < 0);
        double passes = parts == 0
                ? 1
                : parts <= 2 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1) + Integer.bitCount(parts - 1);
        String task = "The Bell polynomial of order " + n;
        Limit.WORK.require(task, (signed ? 2 : 1) * (passes * count / 2 + 100) * count * STEPS_PER_TERM);
        Heap.require(task, count * BYTES_PER_VALUE);
        if (Arrays.stream(logs, 0, count).anyMatch(Double::isNaN)) {
            return new LogBell(Double.NaN, 0, Double.NaN);
        }
        WideNumber[] inner = innerSeries(n, count, logs, signs);
        WideNumber[] outer = outerDerivative(inner, parts);
        WideNumber[] innerSizes = Arrays.stream(inner).map(WideNumber::abs).toArray(WideNumber[]::new);
        WideNumber value = coefficient(inner, outer, parts);
        WideNumber majorant = signed ? coefficient(innerSizes, outerDerivative(innerSizes, parts), parts) : value;
        double rounding = ERROR_PER_OPERATION * (n + 4.0) * (count + 4.0);
        if (value.signum() == 0 || signed && rounding * majorant.ratioTo(value) >= 1) {
            return new LogBell(Double.NEGATIVE_INFINITY, 0, majorant.signum() == 0 ? 0 : Double.POSITIVE_INFINITY);
        }
        double error = rounding * majorant.ratioTo(value);
        for (int i = 0; i < count; i++) {
            double share = inner[i].times(outer[count - 1 - i]).ratioTo(value) * Math.max(1, parts);
            error += share == 0 ? 0 : share * Math.ulp(Math.max(1, Math.abs(logs[i])));
        }
        for (int i = n; i > parts; i--) {
            value = value.times(i);
        }
        double log = value.log();
        requireLastPlace(parts == 0 ? n : parts, count, i -> signs.applyAsInt(i) == 0 ? 0 : logs[i], log);
        return new LogBell(Math.abs(log) < rounding ? 0 : log, value.signum(), error);
    }

    /**
     * Each logarithm enters with a relative error near 2^-103. That can reach the result's last place only if vast ones
     * of both signs cancel, as in y1 y2 at exp(1e30) and exp(-1e30). A term has y1 at most once for each block, and its
     * other factors yj share the excess of n over the blocks, j - 1 each. That bounds the sum of its positive
     * logarithms.
     */
    private static void requireLastPlace(int blocks, int count, IntToDoubleFunction logs, double result) {
        double steepest = IntStream.range(1, count)
                .mapToDouble(i -> logs.applyAsDouble(i) / i)
                .reduce(0, Math::max);
        double positive = blocks * Math.max(0, logs.applyAsDouble(0)) + (count - 1) * steepest;
        double roundings = positive < WideNumber.EXACT_EXPONENTS ? 1 : blocks;
        if (ERROR_PER_OPERATION * roundings * positive > Math.ulp(Math.max(1, Math.abs(result))) / 4) {
            throw new IllegalArgumentException(
                    "The logarithms in 'logv' are so much larger than the result that its last digits cannot be found");
        }
    }

    /** The coefficients of g from degree 1. */
    private static WideNumber[] innerSeries(int n, int count, double[] logs, IntUnaryOperator signs) {
        WideNumber[] series = new WideNumber[count];
        WideNumber overFactorial = WideNumber.ONE;
        for (int i = 0; i < count; i++) {
            Budget.current().checkpoint();
            if (logs[i] != Double.NEGATIVE_INFINITY && Math.abs(logs[i]) * n > LARGEST_LOGARITHM) {
                throw new IllegalArgumentException("The logarithms in 'logv' must be -Inf, or below "
                        + NumberText.of(LARGEST_LOGARITHM) + " / n in size, but one is " + NumberText.of(logs[i]));
            }
            overFactorial = overFactorial.over(i + 1);
            series[i] = WideNumber.exp(logs[i]).times(overFactorial).times(signs.applyAsInt(i));
        }
        return series;
    }

    /** exp(g) from degree 0, or g^(m - 1) from degree m - 1: as many coefficients as g has. */
    private static WideNumber[] outerDerivative(WideNumber[] inner, int parts) {
        if (parts > 0) {
            return power(inner, parts - 1);
        }
        WideNumber[] slope = slope(inner);
        WideNumber[] exponential = new WideNumber[inner.length];
        exponential[0] = WideNumber.ONE;
        Progress progress = Budget.current().track(inner.length);
        for (int degree = 1; degree < inner.length; degree++) {
            exponential[degree] =
                    WideNumber.convolution(slope, exponential, degree - 1).over(degree);
            progress.advance(1);
        }
        return exponential;
    }

    /** The coefficient of degree n in exp(g) or g^m. */
    private static WideNumber coefficient(WideNumber[] inner, WideNumber[] outer, int parts) {
        return parts == 0
                ? WideNumber.convolution(slope(inner), outer, inner.length - 1).over(inner.length)
                : WideNumber.convolution(inner, outer, inner.length - 1);
    }

    private static WideNumber[] slope(WideNumber[] inner) {
        return IntStream.range(0, inner.length)
                .mapToObj(i -> inner[i].times(i + 1))
                .toArray(WideNumber[]::new);
    }

    /** By squaring, since the quicker recurrence for a power subtracts even where all terms are positive. */
    private static WideNumber[] power(WideNumber[] series, int power) {
        if (power == 0) {
            return IntStream.range(0, series.length)
                    .mapToObj(i -> i == 0 ? WideNumber.ONE : WideNumber.ZERO)
                    .toArray(WideNumber[]::new);
        }
        if (power == 1) {
            return series;
        }
        WideNumber[] half = power(series, power / 2);
        return power % 2 == 0 ? product(half, half) : product(product(half, half), series);
    }

    private static WideNumber[] product(WideNumber[] left, WideNumber[] right) {
        WideNumber[] product = new WideNumber[left.length];
        Budget budget = Budget.current();
        budget.forEach(product.length, STEPS_PER_TERM * product.length * product.length / 2, degree -> {
            budget.checkpoint();
            product[degree] = WideNumber.convolution(left, right, degree);
        });
        return product;
    }
}
