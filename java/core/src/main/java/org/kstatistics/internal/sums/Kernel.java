package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;

/**
 * The inner loops of the fast route, over one segment of rows. They are short and run over whole arrays, which is the
 * form that the JIT compiler turns into vector code.
 */
final class Kernel {
    /** The most values that one lane of an accumulator takes in a segment. */
    static final int DEPTH = 16;

    private static final int MOST_LANES = 1024;
    private static final int SCRATCH_VALUES = 1 << 19;

    private final Monomials monomials;
    private final int lanes;
    private final int blocks;
    private final Pairs[] distances;

    /** The monomials on the path to the current one, by degree. */
    private final Pairs[] products;

    private final double[] highSums;
    private final double[] lowSums;
    private int loaded;

    /** Double-double numbers, by block and lane. */
    private record Pairs(double[][] high, double[][] low) {}

    Kernel(Monomials monomials, long rows) {
        this.monomials = monomials;
        int room = (int) Math.min(rows, SCRATCH_VALUES / (monomials.used().length + monomials.order()));
        lanes = Math.max(8, Math.min(MOST_LANES, room / DEPTH + 1));
        blocks = Math.max(1, Math.min(DEPTH, room / lanes + 1));
        distances = new Pairs[monomials.variables()];
        for (int variable : monomials.used()) {
            distances[variable] = new Pairs(new double[blocks][lanes], new double[blocks][lanes]);
        }
        // With one variable, each power above half the order is the product of two kept ones, and need not be stored.
        products =
                new Pairs[monomials.used().length == 1 ? (monomials.order() + 3) / 2 : Math.max(2, monomials.order())];
        for (int degree = 2; degree < products.length; degree++) {
            products[degree] = new Pairs(new double[blocks][lanes], new double[blocks][lanes]);
        }
        highSums = new double[lanes];
        lowSums = new double[lanes];
    }

    /** The most rows in a segment. */
    int capacity() {
        return blocks * lanes;
    }

    /** Starts a segment for one variable, and returns the greatest distance of a value from the centre, or NaN. */
    double load(int variable, double[] column, int from, int to, double centre) {
        double[] largest = highSums;
        Arrays.fill(largest, 0);
        loaded = (to - from + lanes - 1) / lanes;
        for (int b = 0; b < loaded; b++) {
            double[] high = distances[variable].high[b];
            int count = Math.min(lanes, to - from - b * lanes);
            System.arraycopy(column, from + b * lanes, high, 0, count);
            Arrays.fill(high, count, lanes, centre);
            subtract(high, distances[variable].low[b], centre);
            keepLargest(high, largest);
        }
        double bound = 0;
        for (double size : largest) {
            bound = Math.max(bound, size);
        }
        return bound;
    }

    /** Adds each monomial's values over the segment to its total. */
    void sum(FixedPointSum[] totals) {
        for (int m = 1; m < totals.length; m++) {
            int degree = monomials.degree(m);
            int kept = Math.min(degree, products.length) - 1;
            Pairs parent = products[kept];
            Pairs factor = degree - kept == 1 ? distances[monomials.variable(m)] : products[degree - kept];
            if (degree == 1) {
                products[1] = factor;
            }
            Arrays.fill(highSums, totals[m].offset());
            Arrays.fill(lowSums, 0);
            for (int b = 0; b < loaded; b++) {
                if (degree == 1) {
                    add(factor.high[b], factor.low[b], highSums, lowSums);
                } else if (degree >= products.length || monomials.isLeaf(m)) {
                    addProduct(parent.high[b], parent.low[b], factor.high[b], factor.low[b], highSums, lowSums);
                } else {
                    Pairs product = products[degree];
                    multiply(
                            parent.high[b],
                            parent.low[b],
                            factor.high[b],
                            factor.low[b],
                            product.high[b],
                            product.low[b]);
                    add(product.high[b], product.low[b], highSums, lowSums);
                }
            }
            totals[m].collect(highSums, lowSums);
            Budget.current().checkpoint();
        }
    }

    /** Knuth's two-sum: high + low becomes exactly the value less the centre. */
    private static void subtract(double[] high, double[] low, double centre) {
        for (int i = 0; i < high.length; i++) {
            double value = high[i];
            double difference = value - centre;
            double moved = difference - value;
            low[i] = value - (difference - moved) - (centre + moved);
            high[i] = difference;
        }
    }

    private static void keepLargest(double[] values, double[] largest) {
        for (int i = 0; i < values.length; i++) {
            largest[i] = Math.max(largest[i], Math.abs(values[i]));
        }
    }

    private static void add(double[] high, double[] low, double[] highSums, double[] lowSums) {
        for (int i = 0; i < high.length; i++) {
            double sum = highSums[i] + high[i];
            lowSums[i] += high[i] + (highSums[i] - sum) + low[i];
            highSums[i] = sum;
        }
    }

    private static void multiply(
            double[] aHigh, double[] aLow, double[] bHigh, double[] bLow, double[] high, double[] low) {
        for (int i = 0; i < aHigh.length; i++) {
            double a = aHigh[i];
            double b = bHigh[i];
            double product = a * b;
            low[i] = Math.fma(a, bLow[i], Math.fma(aLow[i], b, Math.fma(a, b, -product)));
            high[i] = product;
        }
    }

    private static void addProduct(
            double[] aHigh, double[] aLow, double[] bHigh, double[] bLow, double[] highSums, double[] lowSums) {
        for (int i = 0; i < aHigh.length; i++) {
            double a = aHigh[i];
            double b = bHigh[i];
            double before = highSums[i];
            double sum = Math.fma(a, b, before);
            lowSums[i] += Math.fma(a, bLow[i], Math.fma(aLow[i], b, Math.fma(a, b, before - sum)));
            highSums[i] = sum;
        }
    }
}
