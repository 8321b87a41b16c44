package org.kstatistics.internal.polynomials;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.kstatistics.internal.numbers.Ball;
import org.kstatistics.internal.numbers.BallArithmetic;
import org.kstatistics.internal.numbers.Budget;

/** The coefficients of a polynomial or a power series from degree 0. They are made on demand, to save memory. */
record BallSeries(int length, IntFunction<Ball> coefficient) {
    static final BallSeries ONE = of(new Ball[] {Ball.ONE});

    /** One task for a thread computes this many coefficients of a product. */
    private static final int BLOCK = 256;

    static BallSeries of(Ball[] coefficients) {
        return new BallSeries(coefficients.length, i -> coefficients[i]);
    }

    /** The product up to, but not including, a degree. */
    Ball[] times(BallSeries other, int end, int precision) {
        Ball[] product = new Ball[end];
        times(other, end, precision, degree -> true, (value, degree) -> product[degree] = value);
        return product;
    }

    /**
     * Passes each wanted coefficient of the product to the action, perhaps from several threads. Only a window of the
     * other series is held at a time, so it may be very long.
     */
    void times(BallSeries other, int end, int precision, IntPredicate wanted, ObjIntConsumer<Ball> action) {
        Ball[] own = slice(0, length);
        double steps = (double) end * Math.min(length, other.length) * Budget.productSteps(precision, precision);
        Budget.current().forEach((end - 1) / BLOCK + 1, steps, block -> {
            BallArithmetic arithmetic = new BallArithmetic(precision);
            int from = block * BLOCK;
            int to = from + Math.min(BLOCK, end - from);
            int offset = Math.max(0, from - length + 1);
            Ball[] window = other.slice(offset, Math.min(to, other.length));
            for (int degree = from; degree < to; degree++) {
                if (wanted.test(degree)) {
                    action.accept(arithmetic.convolution(own, window, degree - offset), degree);
                }
            }
        });
    }

    private Ball[] slice(int from, int to) {
        Ball[] slice = new Ball[to - from];
        Arrays.setAll(slice, i -> coefficient.apply(from + i));
        return slice;
    }
}
