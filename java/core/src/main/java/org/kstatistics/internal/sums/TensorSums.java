package org.kstatistics.internal.sums;

import static org.kstatistics.internal.sums.ApproximateSums.lostInSum;
import static org.kstatistics.internal.sums.ApproximateSums.lowOfProduct;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Progress;

/**
 * The sums of all monomials up to an order in many variables, as pairs of doubles with a bound on their error.
 *
 * <p>Monomials of one degree are ranked by their last variable, then the one before, and so on. Those that end in
 * variable j are then x_j times a leading stretch of the monomials one degree lower. So the sums are a matrix product,
 * taken in blocks that fit the cache, by loops that the JIT compiler turns into vector code.
 */
public final class TensorSums {
    /** The rows whose products are added up before they go to the totals. */
    private static final int BLOCK = 32;

    /** A shorter loop is not worth the copies that make it vector code. */
    private static final int SHORTEST_VECTOR = 64;

    private static final double MOST_BYTES_BY_ROWS = 1 << 20;
    private static final int TILE = 768;
    private static final int SCRATCH_VALUES = 1 << 18;

    private final SymmetricIndex index;
    private final int order;
    private final int variables;
    private final long rows;
    private final int blockRows;

    /** By degree, the three words of each sum. */
    private final double[][] totals;

    private final boolean[] nonFinite;
    private double[] centre;
    private int grain;
    private long blocks;
    private double floor;

    private TensorSums(SymmetricIndex index, long rows) {
        this.index = index;
        this.rows = rows;
        order = index.order();
        variables = index.variables();
        blockRows = (int) Math.max(1, Math.min(Math.min(BLOCK, rows), SCRATCH_VALUES / index.count(order - 1)));
        nonFinite = new boolean[variables];
        totals = noTotals(index);
    }

    private static double[][] noTotals(SymmetricIndex index) {
        double[][] totals = new double[index.order() + 1][];
        Arrays.setAll(totals, degree -> new double[ApproximateSums.WORDS * index.count(degree)]);
        return totals;
    }

    public static double bytes(SymmetricIndex index) {
        return Integers.roughBinomial(index.variables() + index.order(), index.order())
                * ApproximateSums.WORDS
                * Double.BYTES;
    }

    public static TensorSums of(SymmetricIndex index, Sample sample) {
        TensorSums sums = new TensorSums(index, sample.size());
        double steps = (double) index.count(index.order()) * sample.size();
        Budget budget = Budget.current();
        int threads = Budget.threadsFor(steps);
        // Threads that divide the variables each make all lower monomials; those that divide the rows each need totals.
        boolean byRows = bytes(index) * threads <= MOST_BYTES_BY_ROWS;
        Share[] shares = new Share[byRows ? threads : Math.min(index.variables(), threads)];
        Arrays.setAll(
                shares,
                i -> byRows
                        ? sums.new Share(0, 1, i == 0 ? sums.totals : noTotals(index))
                        : sums.new Share(i, shares.length, sums.totals));
        int blockStep = byRows ? shares.length : 1;
        Progress progress = budget.track((double) sample.size() * shares.length / blockStep);
        sample.read((columns, count) -> {
            sums.survey(columns, count);
            budget.forEach(shares.length, steps, i -> {
                for (int from = i % blockStep * sums.blockRows; from < count; from += blockStep * sums.blockRows) {
                    int taken = Math.min(sums.blockRows, count - from);
                    shares[i].addBlock(columns, from, taken, budget);
                    progress.advance(taken);
                }
            });
        });
        for (int i = 1; i < blockStep; i++) {
            sums.addAll(shares[i].target);
        }
        double largest = 0;
        for (int j = 0; j < index.variables(); j++) {
            // A variable that is not finite spoils only its own sums.
            double size = sums.size(j);
            largest = size > largest && Double.isFinite(size) ? size : largest;
        }
        sums.floor = ApproximateSums.floor(largest, index.order());
        return sums;
    }

    /** It rounds no more than a block does. */
    private void addAll(double[][] others) {
        for (int degree = 1; degree <= order; degree++) {
            double[] words = others[degree];
            for (int at = 0; at < words.length; at += ApproximateSums.WORDS) {
                addTo(totals[degree], at, words[at], words[at + 1], words[at + 2]);
            }
        }
        blocks++;
    }

    private static void addTo(double[] words, int at, double addedHigh, double addedLow, double size) {
        double high = words[at] + addedHigh;
        double low = lostInSum(words[at], addedHigh, high) + words[at + 1] + addedLow;
        words[at] = high + low;
        words[at + 1] = lostInSum(high, low, high + low);
        words[at + 2] += size;
    }

    private double size(int variable) {
        return totals[1][ApproximateSums.WORDS * variable + 2];
    }

    public boolean holdsNonFinite(int variable) {
        return nonFinite[variable];
    }

    private void survey(double[][] columns, int count) {
        if (centre == null) {
            centre = new double[variables];
            Arrays.setAll(centre, j -> FastSums.nearMedian(columns[j], count));
        }
        int lowest = grain;
        for (int j = 0; j < variables; j++) {
            for (int row = 0; row < count; row++) {
                lowest = Math.min(lowest, ApproximateSums.grainOf(columns[j][row]));
                nonFinite[j] |= !Double.isFinite(columns[j][row]);
            }
        }
        grain = lowest;
        blocks += (count + blockRows - 1) / blockRows;
    }

    /**
     * Gives the sums that one entry needs, as if its ascending columns were the variables of the subsets.
     *
     * @param ranks scratch, one longer than the order
     */
    public void read(int[] columns, Monomials subsets, int[] ranks, ApproximateSums into) {
        for (int m = 1; m < subsets.size(); m++) {
            int degree = subsets.degree(m);
            ranks[degree] = ranks[degree - 1] + index.start(degree, columns[subsets.variable(m)]);
            double[] words = totals[degree];
            int at = ApproximateSums.WORDS * ranks[degree];
            into.set(m, words[at], words[at + 1], words[at + 2] + floor);
        }
        for (int i = 0; i < columns.length; i++) {
            into.setCentre(i, centre[columns[i]]);
        }
        double depth = 2 * order;
        double inBlock = 2 * depth * depth + 8 * (blockRows + 4) * (blockRows + depth);
        into.describe(rows, (inBlock + 4.0 * blocks) * ApproximateSums.UNIT, grain);
    }

    /** One thread's part: it adds its blocks to the sums whose last variable is one of every so many. */
    private final class Share {
        private final int first;
        private final int step;
        private final double[][] target;

        // The values of the monomials, by degree, row of the block and rank.
        private final double[][][] highs = new double[Math.max(2, order)][][];
        private final double[][][] lows = new double[highs.length][][];

        // By rank of the lower monomial.
        private final double[] magnitudes = new double[index.count(order - 1)];
        private final double[] highSums = new double[magnitudes.length];
        private final double[] lowSums = new double[magnitudes.length];

        private final double[] largest = new double[variables];

        Share(int first, int step, double[][] target) {
            this.target = target;
            this.first = first;
            this.step = step;
            for (int degree = 0; degree < highs.length; degree++) {
                highs[degree] = new double[blockRows][index.count(degree)];
                lows[degree] = new double[blockRows][index.count(degree)];
            }
            for (double[] constant : highs[0]) {
                constant[0] = 1;
            }
        }

        void addBlock(double[][] columns, int from, int count, Budget budget) {
            for (int j = 0; j < variables; j++) {
                double reach = 0;
                for (int row = 0; row < count; row++) {
                    double value = columns[j][from + row];
                    double distance = value - centre[j];
                    highs[1][row][j] = distance;
                    lows[1][row][j] = lostInSum(value, -centre[j], distance);
                    reach = Math.max(reach, Math.abs(distance));
                }
                largest[j] = reach;
            }
            for (int degree = 1; degree <= order; degree++) {
                if (degree > 2) {
                    raise(degree - 1, count);
                }
                int lower = index.count(degree - 1);
                Arrays.fill(magnitudes, 0, lower, ApproximateSums.FLOOR);
                for (int row = 0; row < count; row++) {
                    addMagnitudes(highs[degree - 1][row], magnitudes);
                }
                for (int tile = 0; tile < lower; tile += TILE) {
                    budget.checkpoint();
                    for (int j = first; j < variables; j += step) {
                        addTile(degree, j, tile, Math.min(tile + TILE, index.start(degree - 1, j + 1)), count);
                    }
                }
            }
        }

        /** Makes the values of one degree. The compiler vectorises only loops that use one index, hence the copies. */
        private void raise(int degree, int count) {
            for (int j = 0; j < variables; j++) {
                int length = index.start(degree - 1, j + 1);
                int start = index.start(degree, j);
                for (int row = 0; row < count; row++) {
                    double[] high = highs[degree - 1][row];
                    double[] low = lows[degree - 1][row];
                    double factorHigh = highs[1][row][j];
                    double factorLow = lows[1][row][j];
                    if (length < SHORTEST_VECTOR) {
                        multiplyInto(
                                high, low, factorHigh, factorLow, highs[degree][row], lows[degree][row], start, length);
                    } else {
                        multiply(high, low, factorHigh, factorLow, highSums, lowSums, length);
                        System.arraycopy(highSums, 0, highs[degree][row], start, length);
                        System.arraycopy(lowSums, 0, lows[degree][row], start, length);
                    }
                }
            }
        }

        /** Each sum starts at four times a bound on it, so that the change that a term makes to it is exact. */
        private void addTile(int degree, int j, int from, int to, int count) {
            if (from >= to) {
                return;
            }
            double reach = largest[j];
            for (int i = from; i < to; i++) {
                highSums[i] = 4 * Math.fma(magnitudes[i], reach, ApproximateSums.FLOOR);
            }
            Arrays.fill(lowSums, from, to, 0);
            for (int row = 0; row < count; row++) {
                double[] high = highs[degree - 1][row];
                addProducts(
                        high, lows[degree - 1][row], highs[1][row][j], lows[1][row][j], highSums, lowSums, from, to);
            }
            double[] words = target[degree];
            for (int i = from, at = ApproximateSums.WORDS * (index.start(degree, j) + from);
                    i < to;
                    i++, at += ApproximateSums.WORDS) {
                double bound = Math.fma(magnitudes[i], reach, ApproximateSums.FLOOR);
                addTo(words, at, highSums[i] - 4 * bound, lowSums[i], bound);
            }
        }
    }

    private static void addMagnitudes(double[] values, double[] sums) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += Math.abs(values[i]);
        }
    }

    private static void multiply(
            double[] aHigh, double[] aLow, double bHigh, double bLow, double[] high, double[] low, int length) {
        for (int i = 0; i < length; i++) {
            double a = aHigh[i];
            double product = a * bHigh;
            low[i] = lowOfProduct(a, aLow[i], bHigh, bLow, product);
            high[i] = product;
        }
    }

    private static void multiplyInto(
            double[] aHigh,
            double[] aLow,
            double bHigh,
            double bLow,
            double[] high,
            double[] low,
            int start,
            int length) {
        for (int i = 0; i < length; i++) {
            double a = aHigh[i];
            double product = a * bHigh;
            low[start + i] = lowOfProduct(a, aLow[i], bHigh, bLow, product);
            high[start + i] = product;
        }
    }

    private static void addProducts(
            double[] aHigh, double[] aLow, double bHigh, double bLow, double[] high, double[] low, int from, int to) {
        for (int i = from; i < to; i++) {
            double a = aHigh[i];
            double before = high[i];
            double sum = Math.fma(a, bHigh, before);
            low[i] = Math.fma(a, bLow, Math.fma(aLow[i], bHigh, low[i])) + Math.fma(a, bHigh, before - sum);
            high[i] = sum;
        }
    }
}
