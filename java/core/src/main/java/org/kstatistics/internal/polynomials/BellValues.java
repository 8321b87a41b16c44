package org.kstatistics.internal.polynomials;

import org.kstatistics.internal.numbers.Ball;
import org.kstatistics.internal.numbers.BallArithmetic;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Doubles;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.numbers.Refinement;
import org.kstatistics.internal.partitions.BallCumulants;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;

/**
 * Correctly rounded values of exponential Bell polynomials. By formulas (35) and (36) of Di Nardo and
 * Guarino, B(n, k) is the sum of d(lambda) y1^r1 y2^r2 ... over the partitions lambda = (1^r1, 2^r2, ...) of n
 * into k parts, and the complete polynomial is the sum of those over k. No partition is listed here:
 *
 * <pre>
 * B(n, k) = n! / k! [t^(n - k)] h(t)^k,  with h(t) = y1 + y2 t / 2! + y3 t^2 / 3! + ...
 * </pre>
 *
 * <p>and the complete polynomial is the moment of order n whose cumulants are the y's.
 */
public final class BellValues {
    /** Reading and weighting one value costs about as much as this many products. */
    private static final int TERMS_PER_VALUE = 6;

    private final int n;
    private final BellArguments values;
    private final BallArithmetic arithmetic;
    private final String task;

    private BellValues(int n, BellArguments values, int precision) {
        this.n = n;
        this.values = values;
        this.arithmetic = new BallArithmetic(precision);
        this.task = "The Bell polynomial of order " + n;
    }

    /** The number of leading values that B(n, parts) reads; 0 parts means the complete polynomial. */
    public static int valuesNeeded(int n, int parts) {
        return parts == 0 ? n : Math.max(0, n - parts + 1);
    }

    /** B(n, parts), or the complete polynomial for 0 parts, as a vector of one. */
    public static Doubles of(int n, int parts, BellArguments values) {
        return new Refinement(1, values.complex()).settle((precision, result) -> {
            BellValues bell = new BellValues(n, values, precision);
            result.offer(0, parts == 0 ? bell.complete() : parts > n ? Ball.ZERO : bell.partial(parts));
        });
    }

    /** With D the common denominator, it works with the values y(j) D^j, which multiply the polynomial by D^n. */
    private Ball complete() {
        BallCumulants.requireRoom(task, Index.of(n), arithmetic.precision(), values.complex());
        Ball[] cumulants = new Ball[n + 1];
        Ball scale = Ball.ONE;
        for (int j = 1; j <= n; j++) {
            cumulants[j] = arithmetic.multiply(values.numerator().apply(j), scale);
            scale = arithmetic.multiply(scale, values.denominator());
        }
        Ball moment = new BallCumulants(new Box(Index.of(n)), arithmetic.precision()).toMoments(cumulants, n)[n];
        return arithmetic.divide(moment, scale);
    }

    /** Raises (n - k + 1)! h to the power k, since its coefficients need no division, and divides at the end. */
    private Ball partial(int k) {
        if (k == 1) {
            return arithmetic.divide(values.numerator().apply(n), values.denominator());
        }
        int length = valuesNeeded(n, k);
        requireRoomForPower(length, k);
        Ball[] series = new Ball[length];
        Ball factorial = Ball.ONE;
        Ball falling = Ball.ONE;
        for (int j = length; j >= 1; j--) {
            series[j - 1] = arithmetic.multiply(values.numerator().apply(j), factorial);
            factorial = arithmetic.multiply(factorial, Ball.of(j));
            falling = j == 1 ? falling : arithmetic.multiply(falling, Ball.of(k - 1L + j));
        }
        Ball coefficient = lastOfPower(series, k);
        Ball scale = arithmetic.pow(arithmetic.multiply(factorial, values.denominator()), k);
        return arithmetic.divide(arithmetic.multiply(coefficient, falling), scale);
    }

    private void requireRoomForPower(double length, int k) {
        int precision = arithmetic.precision();
        double terms = length * TERMS_PER_VALUE + products(k) * length * (length + 1) / 2;
        Limit.WORK.require(task, terms * BallArithmetic.termSteps(precision, precision, values.complex()));
        Heap.require(task, (k == 2 ? 1 : 3) * length * BallArithmetic.bytes(precision, values.complex()));
    }

    /** The number of full products of series that {@link #lastOfPower} computes. */
    private static int products(int k) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(k) + Integer.bitCount(k) - 3;
    }

    /** The last coefficient of the k-th power, by repeated squaring. The last product is needed only at that place. */
    private Ball lastOfPower(Ball[] series, int k) {
        Progress progress = Budget.current().track(products(k));
        Ball[] half = power(series, k / 2, progress);
        return arithmetic.convolution(half, k % 2 == 0 ? half : times(half, series, progress), series.length - 1);
    }

    private Ball[] power(Ball[] series, int k, Progress progress) {
        if (k == 1) {
            return series;
        }
        Ball[] half = power(series, k / 2, progress);
        Ball[] square = times(half, half, progress);
        return k % 2 == 0 ? square : times(square, series, progress);
    }

    private Ball[] times(Ball[] left, Ball[] right, Progress progress) {
        Ball[] product = BallSeries.of(left).times(BallSeries.of(right), left.length, arithmetic.precision());
        progress.advance(1);
        return product;
    }
}
