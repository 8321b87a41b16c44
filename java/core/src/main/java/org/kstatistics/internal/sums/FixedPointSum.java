package org.kstatistics.internal.sums;

import java.math.BigInteger;
import org.kstatistics.internal.numbers.Dyadic;

/**
 * Sums one monomial over one segment, to about 93 bits of its largest value.
 *
 * <p>Each lane's sum starts at an offset so large that it stays in one binade. Its last place q is then fixed, the
 * error of each addition is exact in three operations, and the lanes' sums are integers times q. Those errors, and the
 * low halves of the double-double values, go into a second sum.
 */
final class FixedPointSum {
    /** The second sums, at most 32 q each, are counted in units of q / 2^47, so that 1024 lanes fit in a long. */
    private static final int LOW_BITS = 47;

    private static final int PRECISION = 53;

    private double offset;
    private double lowScale;
    private int place;
    private long high;
    private long low;
    private int lanes;
    private boolean zero;

    /** Prepares for values of at most the given magnitude, which is zero or far from underflow and overflow. */
    void start(double bound) {
        zero = bound == 0;
        int binade = zero ? 0 : Math.getExponent(4.0 * Kernel.DEPTH * bound) + 1;
        offset = Math.scalb(1.5, binade);
        place = binade - (PRECISION - 1);
        lowScale = Math.scalb(1.0, LOW_BITS - place);
        high = 0;
        low = 0;
        lanes = 0;
    }

    double offset() {
        return offset;
    }

    /** Takes in the two sums of each lane; a segment has at most 1024 lanes. */
    void collect(double[] highs, double[] lows) {
        long highSum = 0;
        long lowSum = 0;
        for (int i = 0; i < highs.length; i++) {
            highSum += Double.doubleToRawLongBits(highs[i]);
            lowSum += (long) (lows[i] * lowScale);
        }
        high += highSum - highs.length * Double.doubleToRawLongBits(offset);
        low += lowSum;
        lanes += highs.length;
    }

    Dyadic sum() {
        return Dyadic.of(BigInteger.valueOf(high).shiftLeft(LOW_BITS).add(BigInteger.valueOf(low)), place - LOW_BITS);
    }

    /** A bound on the error of {@link #sum}, which the manual's page on error bounds derives. */
    Dyadic error(int degree) {
        long perLane = 2L * degree * degree + (Kernel.DEPTH + 4L) * (Kernel.DEPTH + degree / 2 + 1) + 128;
        return zero ? Dyadic.ZERO : Dyadic.of(BigInteger.valueOf(perLane * lanes), place - PRECISION);
    }
}
