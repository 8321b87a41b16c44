package org.kstatistics.internal.sums;

import java.util.Arrays;

/**
 * The power sums of some samples, each with a bound on its error. They are sums of the distances from a centre, which
 * is a value near the sample's mean, so that a large mean costs no digits. Sample i has lane i of every array.
 */
public final class BoundedSums {
    /** Every double is a multiple of 2 to this power. */
    static final int LOWEST_BIT = -1074;

    private final Monomials monomials;
    private final Lanes[] sums;

    /** By variable. A centre is NaN until the sample's first values come. */
    private final Lanes[] centres;

    private final int[] lowestBits;

    public BoundedSums(Monomials monomials, int samples) {
        this.monomials = monomials;
        sums = new Lanes[monomials.size()];
        for (int m = 1; m < sums.length; m++) {
            sums[m] = new Lanes(samples);
        }
        centres = new Lanes[monomials.variables()];
        for (int variable : monomials.used()) {
            centres[variable] = new Lanes(samples);
            Arrays.fill(centres[variable].high, Double.NaN);
        }
        lowestBits = new int[samples];
    }

    public static double bytesPerSample(Monomials monomials) {
        return 3.0 * Double.BYTES * (monomials.size() + monomials.used().length);
    }

    /** The exponent of a value's lowest bit that is set: 0 for 3, -1 for 2.5, and 0 for zero. */
    public static int lowestBitOf(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int exponent = ((int) (bits >>> 52) & 0x7FF) - 1075;
        return bits << 1 == 0 ? 0 : exponent + Long.numberOfTrailingZeros(bits | 1L << 52);
    }

    /** The lowest of a range of values, and at most 0. */
    public static int lowestBitOf(double[] values, int from, int to) {
        int lowest = 0;
        for (int i = from; i < to; i++) {
            lowest = Math.min(lowest, lowestBitOf(values[i]));
        }
        return lowest;
    }

    public Monomials monomials() {
        return monomials;
    }

    public Lanes sum(int monomial) {
        return sums[monomial];
    }

    public Lanes centre(int variable) {
        return centres[variable];
    }

    /** The centres of a variable by sample, to be read or written. */
    public double[] centres(int variable) {
        return centres[variable].high;
    }

    /**
     * By sample, to be read or written: all its values are multiples of 2 to this power, which is 0 for whole numbers
     * and otherwise negative. A result that is exactly zero can be told from a tiny one only with this.
     */
    public int[] lowestBits() {
        return lowestBits;
    }

    /** Sets the first samples to so many samples of another. */
    public void copy(BoundedSums source, int from, int count) {
        for (int m = 1; m < sums.length; m++) {
            sums[m].copy(source.sums[m], from, count);
        }
        for (int variable : monomials.used()) {
            System.arraycopy(source.centres(variable), from, centres(variable), 0, count);
        }
        System.arraycopy(source.lowestBits, from, lowestBits, 0, count);
    }
}
