package org.kstatistics.internal.numbers;

import java.math.BigInteger;

/** Rounds exact values to the nearest double, ties to even, subnormal results and overflow included. */
public final class Rounding {
    private static final int PRECISION = 53;
    private static final int GUARDED_PRECISION = 61;
    private static final int LOWEST_BIT = -1074;

    private Rounding() {}

    public static double of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? value.longValue() : value.doubleValue();
    }

    /** mantissa * 2^exponent. */
    public static double scaled(BigInteger mantissa, long exponent) {
        if (mantissa.signum() == 0) {
            return 0;
        }
        BigInteger size = mantissa.abs();
        int shift = size.bitLength() - GUARDED_PRECISION;
        double magnitude = shift <= 0
                ? round(size.longValue() << -shift, false, exponent + shift)
                : round(size.shiftRight(shift).longValue(), size.getLowestSetBit() < shift, exponent + shift);
        return mantissa.signum() * magnitude;
    }

    /** The double that both ends of an interval round to, or NaN if they differ. Zeros of both signs give 0. */
    public static double common(double lower, double upper) {
        return lower != upper ? Double.NaN : lower == 0 ? lower + upper : lower;
    }

    /** numerator / denominator * 2^exponent. */
    static double quotient(BigInteger numerator, BigInteger denominator, long exponent) {
        if (numerator.signum() == 0 || denominator.equals(BigInteger.ONE)) {
            return scaled(numerator, exponent);
        }
        int shift = GUARDED_PRECISION - numerator.bitLength() + denominator.bitLength();
        BigInteger[] division = scaledDivision(numerator.abs(), denominator.abs(), shift);
        double magnitude = round(division[0].longValueExact(), division[1].signum() != 0, exponent - shift);
        return numerator.signum() == denominator.signum() ? magnitude : -magnitude;
    }

    /** The square root of numerator / denominator * 2^exponent, for a positive denominator. */
    static double root(BigInteger numerator, BigInteger denominator, long exponent) {
        if (numerator.signum() <= 0) {
            return numerator.signum() == 0 ? 0 : Double.NaN;
        }
        int shift = 2 * GUARDED_PRECISION - numerator.bitLength() + denominator.bitLength();
        shift += (int) ((exponent - shift) & 1);
        BigInteger[] division = scaledDivision(numerator, denominator, shift);
        BigInteger[] root = division[0].sqrtAndRemainder();
        boolean inexact = division[1].signum() != 0 || root[1].signum() != 0;
        return round(root[0].longValueExact(), inexact, (exponent - shift) / 2);
    }

    private static BigInteger[] scaledDivision(BigInteger numerator, BigInteger denominator, int shift) {
        return numerator.shiftLeft(Math.max(shift, 0)).divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    }

    private static double round(long truncated, boolean inexact, long exponent) {
        long bits = inexact ? truncated | 1 : truncated;
        long dropped = Math.max(Long.SIZE - Long.numberOfLeadingZeros(bits) - PRECISION, LOWEST_BIT - exponent);
        if (dropped >= Long.SIZE) {
            return 0;
        }
        long kept = bits >>> dropped;
        long rest = bits - (kept << dropped);
        long half = 1L << (dropped - 1);
        if (rest > half || rest == half && kept % 2 == 1) {
            kept++;
        }
        return Math.scalb((double) kept, (int) Math.min(exponent + dropped, Double.MAX_EXPONENT));
    }
}
