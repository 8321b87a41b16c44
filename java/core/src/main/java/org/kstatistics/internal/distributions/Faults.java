package org.kstatistics.internal.distributions;

/** Notes where a series fails at the points that it is asked for, in any order and in constant memory. */
public final class Faults {
    /** Values are compared between bins of scores, so that the points need not be kept and sorted. */
    private static final int BINS_PER_DEVIATION = 64;

    private static final int OUTERMOST_BIN = 40 * BINS_PER_DEVIATION;

    /** A fall that is smaller, as a share of the values, may be their rounding. */
    private static final double SMALLEST_FALL = 1e-13;

    private final Bin[] bins = new Bin[2 * OUTERMOST_BIN + 1];
    private double firstOutOfRange = Double.NaN;
    private double firstFalling = Double.NaN;

    private static final class Bin {
        private double lowest = Double.POSITIVE_INFINITY;
        private double highest = Double.NEGATIVE_INFINITY;
        private double pointOfLowest;
    }

    void outOfRange(double point) {
        firstOutOfRange = Double.isNaN(firstOutOfRange) ? point : firstOutOfRange;
    }

    /** A value that should rise with the score, and whether its derivative is negative. */
    void passes(double point, double score, double value, boolean falls) {
        if (!Double.isNaN(firstFalling)) {
            return;
        }
        firstFalling = falls ? point : Double.NaN;
        int place = Math.max(0, Math.min(bins.length - 1, (int) (score * BINS_PER_DEVIATION + OUTERMOST_BIN)));
        if (bins[place] == null) {
            bins[place] = new Bin();
        }
        Bin bin = bins[place];
        if (value > bin.highest) {
            bin.highest = value;
        }
        if (value < bin.lowest) {
            bin.lowest = value;
            bin.pointOfLowest = point;
        }
    }

    /** The first point with a negative density, or a probability outside [0, 1]; NaN if there is none. */
    public double pointOutOfRange() {
        return firstOutOfRange;
    }

    /** A point where the series falls, or lies below its value at an earlier point; NaN if there is none. */
    public double pointOfFall() {
        if (!Double.isNaN(firstFalling)) {
            return firstFalling;
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (Bin bin : bins) {
            if (bin == null) {
                continue;
            }
            if (highest - bin.lowest > SMALLEST_FALL * Math.abs(highest)) {
                return bin.pointOfLowest;
            }
            highest = Math.max(highest, bin.highest);
        }
        return Double.NaN;
    }
}
