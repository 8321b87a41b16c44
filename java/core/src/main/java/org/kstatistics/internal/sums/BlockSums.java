package org.kstatistics.internal.sums;

import static org.kstatistics.internal.sums.Lanes.U;
import static org.kstatistics.internal.sums.Lanes.lowOfProduct;

/**
 * The loops that sum the data: in each lane, the products of a block of at most {@link #MOST_ROWS} rows.
 *
 * <p>They take a third of the operations of {@link Lanes#addProduct}, because a bound M on the sum of the terms'
 * magnitudes is known beforehand. The sum starts at 4 M, so it stays larger than every term, and one fused multiply-add
 * then gives what an addition has rounded away. The error is worked out once, from M, when the block is closed.
 */
final class BlockSums {
    /** The error of a block grows with the square of its rows. */
    static final int MOST_ROWS = 32;

    private BlockSums() {}

    /** Opens a block, with M = magnitude x factor. Until it is closed, the errors hold M. */
    static void open(Lanes sums, double[] magnitudes, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            double bound = Math.fma(magnitudes[i], factor, Lanes.UNDERFLOW);
            sums.error[i] = bound;
            sums.high[i] = 4 * bound;
            sums.low[i] = 0;
        }
    }

    /** Closes a block of so many rows, whose terms had so many factors. */
    static void close(Lanes sums, int rows, int factors, int from, int to) {
        double share = 3 * U * U * (rows + 2 * factors + 3) * (rows + 2 * factors + 3);
        for (int i = from; i < to; i++) {
            double bound = sums.error[i];
            sums.high[i] -= 4 * bound;
            sums.error[i] = share * bound;
        }
    }

    static void addProducts(Lanes sums, Lanes a, Lanes b, int count) {
        for (int i = 0; i < count; i++) {
            add(sums, i, a.high[i], a.low[i], b.high[i], b.low[i]);
        }
    }

    /** The same with one factor for all lanes. */
    static void addProducts(Lanes sums, Lanes a, double bHigh, double bLow, int from, int to) {
        for (int i = from; i < to; i++) {
            add(sums, i, a.high[i], a.low[i], bHigh, bLow);
        }
    }

    private static void add(Lanes sums, int i, double aHigh, double aLow, double bHigh, double bLow) {
        double before = sums.high[i];
        double sum = Math.fma(aHigh, bHigh, before);
        sums.low[i] += Math.fma(aHigh, bLow, Math.fma(aLow, bHigh, Math.fma(aHigh, bHigh, before - sum)));
        sums.high[i] = sum;
    }

    /** Makes the products that will be factors of later terms. Their errors are counted when the block is closed. */
    static void multiply(Lanes products, Lanes a, Lanes b, int count) {
        for (int i = 0; i < count; i++) {
            multiply(products, i, a.high[i], a.low[i], b.high[i], b.low[i]);
        }
    }

    /** The same with one factor for all lanes. */
    static void multiply(Lanes products, Lanes a, double bHigh, double bLow, int count) {
        for (int i = 0; i < count; i++) {
            multiply(products, i, a.high[i], a.low[i], bHigh, bLow);
        }
    }

    /** The same into the lanes from a start on. */
    static void multiply(Lanes products, int start, Lanes a, double bHigh, double bLow, int count) {
        for (int i = 0; i < count; i++) {
            multiply(products, start + i, a.high[i], a.low[i], bHigh, bLow);
        }
    }

    private static void multiply(Lanes products, int i, double aHigh, double aLow, double bHigh, double bLow) {
        double product = aHigh * bHigh;
        products.low[i] = lowOfProduct(aHigh, aLow, bHigh, bLow, product);
        products.high[i] = product;
    }
}
