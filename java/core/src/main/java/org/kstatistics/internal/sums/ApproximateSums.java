package org.kstatistics.internal.sums;

/**
 * The power sums of one sample about a centre, as pairs of doubles with a bound on their error. It is filled anew for
 * each sample, so that millions of results need no allocation.
 *
 * <p>Each sum is three words: a high and a low part, and a size. The size is at least the sum of the magnitudes of its
 * terms, and the error is at most {@link #relativeError} times the size. The manual's page on error bounds proves it.
 */
public final class ApproximateSums {
    public static final int WORDS = 3;

    /** The square of the unit roundoff, in which errors are counted. */
    public static final double UNIT = 0x1p-106;

    /** Added to every size, so that whatever underflow loses is within the relative error. */
    public static final double FLOOR = 0x1p-900;

    private final double[] words;
    private final double[] centre;
    private long count;
    private double relativeError;
    private int grain;

    /** The sum of monomial m goes to the words from 3 m on. The array may be longer. */
    public ApproximateSums(double[] words, int variables) {
        this.words = words;
        this.centre = new double[variables];
    }

    public double centre(int variable) {
        return centre[variable];
    }

    public long count() {
        return count;
    }

    public double relativeError() {
        return relativeError;
    }

    /** Every value of the sample is a multiple of 2^grain, and the grain is at most 0. */
    public int grain() {
        return grain;
    }

    /** The exponent of the lowest bit of a value, or 0 for zero. */
    static int grainOf(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int exponent = ((int) (bits >>> 52) & 0x7FF) - 1075;
        return bits << 1 == 0 ? 0 : exponent + Long.numberOfTrailingZeros(bits | 1L << 52);
    }

    /** What rounding left out of {@code sum = a + b}, exactly: Knuth's two-sum. */
    public static double lostInSum(double a, double b, double sum) {
        double moved = sum - a;
        return a - (sum - moved) + (b - moved);
    }

    /** The low part of the product of two pairs, whose high part is {@code product = aHigh * bHigh}. */
    public static double lowOfProduct(double aHigh, double aLow, double bHigh, double bLow, double product) {
        return Math.fma(aLow, bHigh, Math.fma(aHigh, bLow, Math.fma(aHigh, bHigh, -product)));
    }

    /** The floor for products of several variables, in which a large factor can magnify an earlier underflow. */
    static double floor(double largestDistance, int order) {
        return FLOOR * Math.pow(1 + largestDistance, order);
    }

    void describe(long rows, double error, int lowestBit) {
        count = rows;
        relativeError = error;
        grain = lowestBit;
    }

    void setCentre(int variable, double value) {
        centre[variable] = value;
    }

    void set(int monomial, double high, double low, double size) {
        double sum = high + low;
        words[WORDS * monomial] = sum;
        words[WORDS * monomial + 1] = lostInSum(high, low, sum);
        words[WORDS * monomial + 2] = size;
    }
}
