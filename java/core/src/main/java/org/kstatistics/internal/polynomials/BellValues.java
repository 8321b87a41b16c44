package org.kstatistics.internal.polynomials;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Cumulants;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.partitions.VectorPartition;

/** Exact values of exponential Bell polynomials, by recurrences that list no partitions. The values count from 1. */
public final class BellValues {
    private static final double BITS_PER_VALUE = 64;

    private BellValues() {}

    /** The number of leading values that B(n, parts) reads; 0 parts means the complete polynomial. */
    public static int valuesNeeded(int n, int parts) {
        return parts == 0 ? n : Math.max(0, n - parts + 1);
    }

    public static Dyadic of(int n, int parts, IntFunction<Dyadic> value) {
        if (parts > n) {
            return Dyadic.ZERO;
        }
        if (parts == 1) {
            return value.apply(n);
        }
        int needed = valuesNeeded(n, parts);
        double steps = steps(n, parts == 0 ? n : parts, needed);
        String task = "The Bell polynomial of order " + n;
        Limit.WORK.require(task, steps);
        Dyadic[] values = Dyadic.zeros(needed + 1);
        for (int i = 1; i <= needed; i++) {
            values[i] = value.apply(i);
        }
        if (parts == 0) {
            return Cumulants.toMoments(new Box(Index.of(n)), values)[n];
        }
        if (Arrays.stream(values).allMatch(Dyadic::isFinite)) {
            return asPower(n, parts, values);
        }
        Limit.WORK.require(task, steps * parts);
        Dyadic[] column = Arrays.copyOfRange(values, 1, values.length);
        for (int k = 2; k <= parts; k++) {
            column = nextColumn(column, k, needed, values);
        }
        return column[needed - 1];
    }

    public static void requireTimeForTriangle(int n) {
        Limit.WORK.require("The Bell triangle of order " + n, steps(n, n / 2, n) * n / 3);
    }

    /** Hands over B(k..n, k) for each k from 1 to n. */
    public static void forEachColumn(int n, IntFunction<Dyadic> value, ObjIntConsumer<Dyadic[]> action) {
        requireTimeForTriangle(n);
        Progress progress = Budget.current().track(n);
        Dyadic[] values = Dyadic.zeros(n + 1);
        for (int i = 1; i <= n; i++) {
            values[i] = value.apply(i);
        }
        Dyadic[] column = Arrays.copyOfRange(values, 1, n + 1);
        for (int k = 1; k <= n; k++) {
            column = k == 1 ? column : nextColumn(column, k, n - k + 1, values);
            action.accept(column, k);
            progress.advance(1);
        }
    }

    private static double steps(double n, double factors, double values) {
        double bits = factors * BITS_PER_VALUE + values * Math.log(n + 1);
        return values * values / 2 * Budget.productSteps(bits / 2, BITS_PER_VALUE + values)
                + Math.pow(bits / Long.SIZE, 1.6) * 10;
    }

    /** B(m, k) = sum_j C(m - 1, j - 1) v_j B(m - j, k - 1). A column starts at the diagonal. */
    private static Dyadic[] nextColumn(Dyadic[] previous, int k, int length, Dyadic[] values) {
        Dyadic[] column = new Dyadic[length];
        Budget budget = Budget.current();
        budget.forEach(length, steps(k + length, k, length), excess -> {
            budget.checkpoint();
            BigInteger[] binomials = Integers.binomials(k + excess - 1, excess);
            Dyadic sum = Dyadic.ZERO;
            for (int j = 1; j <= excess + 1; j++) {
                sum = sum.add(values[j].multiply(binomials[j - 1]).multiply(previous[excess + 1 - j]));
            }
            column[excess] = sum;
        });
        return column;
    }

    /**
     * B(., k) is the series B = g^k / k!, so g B' = k g' B. Its coefficients give each B(t, k) from the earlier ones
     * and one exact division by the first value that is not zero, in quadratic time.
     */
    private static Dyadic asPower(int n, int k, Dyadic[] values) {
        int lead = 1;
        while (lead < values.length && values[lead].isZero()) {
            lead++;
        }
        if ((long) lead * k > n) {
            return Dyadic.ZERO;
        }
        int lowest = lead * k;
        Dyadic[] series = new Dyadic[n - lowest + 1];
        series[0] = values[lead].pow(k).multiply(new VectorPartition(Collections.nCopies(k, Index.of(lead))).count());
        Progress progress = Budget.current().track(series.length - 1);
        BigInteger times = BigInteger.valueOf(k);
        for (int excess = 1; excess < series.length; excess++) {
            BigInteger[] binomials = Integers.binomials(lowest + excess + lead - 1, lead + excess);
            IntFunction<Dyadic> weighted =
                    i -> values[i].multiply(binomials[i].subtract(times.multiply(binomials[i - 1])));
            Dyadic sum = Dyadic.ZERO;
            for (int back = 1; back <= excess; back++) {
                sum = sum.add(weighted.apply(lead + back).multiply(series[excess - back]));
            }
            series[excess] = sum.negate().divideExactly(weighted.apply(lead));
            progress.advance(1);
        }
        return series[series.length - 1];
    }
}
