package org.kstatistics.internal.sums;

import static org.kstatistics.internal.sums.ApproximateSums.lostInSum;
import static org.kstatistics.internal.sums.ApproximateSums.lowOfProduct;

/** One power after another of some values' distances from a centre, as pairs, in loops that become vector code. */
final class Powers {
    /** Few enough for all four arrays to stay in the processor's nearest cache. */
    static final int MOST_VALUES = 512;

    private final double[] distanceHighs = new double[MOST_VALUES];
    private final double[] distanceLows = new double[MOST_VALUES];
    private final double[] highs = new double[MOST_VALUES];
    private final double[] lows = new double[MOST_VALUES];
    private int count;

    /** Starts at the first power, and returns the finest grain of the values. */
    int start(double[] values, int from, int to, double centre) {
        count = to - from;
        System.arraycopy(values, from, highs, 0, count);
        int grain = 0;
        for (int i = 0; i < count; i++) {
            grain = Math.min(grain, ApproximateSums.grainOf(highs[i]));
        }
        for (int i = 0; i < count; i++) {
            double value = highs[i];
            double distance = value - centre;
            lows[i] = lostInSum(value, -centre, distance);
            highs[i] = distance;
        }
        System.arraycopy(highs, 0, distanceHighs, 0, count);
        System.arraycopy(lows, 0, distanceLows, 0, count);
        return grain;
    }

    void raise() {
        for (int i = 0; i < count; i++) {
            double high = highs[i];
            double product = high * distanceHighs[i];
            lows[i] = lowOfProduct(high, lows[i], distanceHighs[i], distanceLows[i], product);
            highs[i] = product;
        }
    }

    int count() {
        return count;
    }

    double[] highs() {
        return highs;
    }

    double[] lows() {
        return lows;
    }
}
