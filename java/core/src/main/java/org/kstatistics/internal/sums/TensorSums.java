package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Progress;

/**
 * The sums of all monomials up to a given order in many variables, each with an error bound.
 *
 * <p>Here each lane holds a different monomial of the same sample. With the layout of {@link LaneAdder}, adding up the
 * lanes of each sum would take as long as summing a thousand rows, and a tensor has very many sums. The inner loops and
 * the error bound are the same in both classes, those of {@link BundleSums}.
 *
 * <p>Monomials of one degree are ranked by their last variable, then by the one before it, and so on. Those that end in
 * variable j are then x_j times the first few monomials of one degree lower, so one loop adds a row to them all.
 */
public final class TensorSums {
    /** For a loop shorter than this, vector code would not repay the extra copy that it needs. */
    private static final int SHORTEST_VECTOR = 64;

    /** Threads divide the rows among them only if their copies of the totals fit in this number of bytes. */
    private static final double MOST_BYTES_BY_ROWS = 4 << 20;

    /** The number of lanes that are summed at once. It is small enough for them to stay in the processor's cache. */
    private static final int TILE = 768;

    /** A thread stores at most this number of terms of one degree, by using shorter bundles, down to a single row. */
    private static final int SCRATCH_VALUES = 1 << 18;

    private final SymmetricIndex index;
    private final int order;
    private final int variables;
    private final int bundleRows;

    /**
     * The sums, indexed by the monomial's degree and last variable. The lane is the rank of the monomial that remains
     * when one factor of that variable is removed.
     */
    private final Lanes[][] totals;

    private final boolean[] nonFinite;
    private final int[] lowestBits;
    private double[] centre;

    private TensorSums(SymmetricIndex index, long rows) {
        this.index = index;
        order = index.order();
        variables = index.variables();
        bundleRows = (int)
                Math.max(1, Math.min(Math.min(BundleSums.MOST_ROWS, rows), SCRATCH_VALUES / index.count(order - 1)));
        nonFinite = new boolean[variables];
        lowestBits = new int[variables];
        totals = noTotals();
    }

    private Lanes[][] noTotals() {
        Lanes[][] zeros = new Lanes[order + 1][variables];
        for (int degree = 1; degree <= order; degree++) {
            for (int j = 0; j < variables; j++) {
                zeros[degree][j] = new Lanes(index.start(degree - 1, j + 1));
            }
        }
        return zeros;
    }

    public static double bytes(SymmetricIndex index) {
        return Integers.roughBinomial(index.variables() + index.order(), index.order()) * 3 * Double.BYTES;
    }

    public static TensorSums of(SymmetricIndex index, Sample sample) {
        TensorSums sums = new TensorSums(index, sample.size());
        double steps = (double) index.count(index.order()) * sample.size();
        Budget budget = Budget.current();
        int threads = Budget.threadsFor(steps, sums.bytesOfShare());
        // Threads can divide either the rows or the variables. If they divide the rows, each needs its own copy of the
        // totals. If they divide the variables, each must compute all monomials of lower degree.
        boolean byRows = bytes(index) * threads <= MOST_BYTES_BY_ROWS;
        Share[] shares = new Share[byRows ? threads : Math.min(index.variables(), threads)];
        Arrays.setAll(
                shares,
                i -> byRows
                        ? sums.new Share(0, 1, i == 0 ? sums.totals : sums.noTotals())
                        : sums.new Share(i, shares.length, sums.totals));
        int bundleStep = byRows ? shares.length : 1;
        Progress progress = budget.track((double) sample.size() * shares.length / bundleStep);
        sample.read((columns, count) -> {
            sums.survey(columns, count);
            budget.forEach(shares.length, steps, i -> {
                for (int from = i % bundleStep * sums.bundleRows; from < count; from += bundleStep * sums.bundleRows) {
                    int taken = Math.min(sums.bundleRows, count - from);
                    shares[i].addBundle(columns, from, taken, budget);
                    progress.advance(taken);
                }
            });
        });
        for (int i = 1; i < bundleStep; i++) {
            sums.addAll(shares[i].target);
        }
        return sums;
    }

    /** A share has lanes for each row of a bundle and for its sums, and magnitudes, for all terms below the order. */
    private double bytesOfShare() {
        return Integers.roughBinomial(variables + order - 1.0, order - 1) * (3.0 * bundleRows + 4) * Double.BYTES;
    }

    private void addAll(Lanes[][] others) {
        for (int degree = 1; degree <= order; degree++) {
            for (int j = 0; j < variables; j++) {
                Lanes total = totals[degree][j];
                total.setSum(total, others[degree][j], 0, total.high.length);
            }
        }
    }

    public boolean holdsNonFinite(int variable) {
        return nonFinite[variable];
    }

    /** Chooses the centres from the first chunk, and records each variable's lowest bit and non-finite values. */
    private void survey(double[][] columns, int count) {
        if (centre == null) {
            centre = new double[variables];
            Arrays.setAll(centre, j -> LaneAdder.nearMean(columns[j], 0, count));
        }
        for (int j = 0; j < variables; j++) {
            int lowest = lowestBits[j];
            boolean finite = true;
            for (int row = 0; row < count; row++) {
                lowest = Math.min(lowest, BoundedSums.lowestBitOf(columns[j][row]));
                finite &= Double.isFinite(columns[j][row]);
            }
            lowestBits[j] = lowest;
            nonFinite[j] |= !finite;
        }
    }

    /**
     * Copies the sums that one entry of the tensor needs into one lane of {@code into}. There, variable i stands for
     * {@code columns[i]}.
     *
     * @param columns the entry's variables, in ascending order
     * @param ranks scratch space of length order + 1, whose first element is 0
     */
    public void read(int[] columns, int[] ranks, BoundedSums into, int lane) {
        Monomials subsets = into.monomials();
        for (int m = 1; m < subsets.size(); m++) {
            int degree = subsets.degree(m);
            int last = columns[subsets.variable(m)];
            ranks[degree] = ranks[degree - 1] + index.start(degree, last);
            into.sum(m).set(lane, totals[degree][last], ranks[degree - 1]);
        }
        int lowest = 0;
        for (int column : columns) {
            lowest = Math.min(lowest, lowestBits[column]);
        }
        into.lowestBits()[lane] = lowest;
    }

    /**
     * One thread's part of the work. It adds bundles of rows to the sums whose last variable is {@code first},
     * {@code first + step}, {@code first + 2 step} and so on.
     */
    private final class Share {
        private final int first;
        private final int step;
        private final Lanes[][] target;

        /** The values of the monomials, indexed by degree and by row of the bundle. The lane is the rank. */
        private final Lanes[][] terms = new Lanes[order][bundleRows];

        /** For each degree and rank, a bound on the sum of the terms' magnitudes in the bundle. */
        private final double[][] magnitudes = new double[order][];

        private final Lanes sums = new Lanes(index.count(order - 1));
        private final double[] row = new double[variables];

        /** For each variable, the largest distance from its centre in the bundle. */
        private final double[] spreads = new double[variables];

        Share(int first, int step, Lanes[][] target) {
            this.target = target;
            this.first = first;
            this.step = step;
            for (int degree = 0; degree < order; degree++) {
                int count = index.count(degree);
                Arrays.setAll(terms[degree], i -> new Lanes(count));
                magnitudes[degree] = new double[count];
            }
            for (Lanes constant : terms[0]) {
                constant.high[0] = 1;
            }
        }

        void addBundle(double[][] columns, int from, int count, Budget budget) {
            Arrays.fill(spreads, 0);
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < variables; j++) {
                    row[j] = columns[j][from + i];
                }
                terms[1][i].setDistance(row, centre, variables);
                LaneAdder.keepLargestDistance(row, centre, spreads, variables);
            }
            magnitudes[0][0] = count;
            for (int degree = 1; degree <= order; degree++) {
                if (degree > 1) {
                    raise(degree - 1, count);
                }
                for (int tile = 0; tile < index.count(degree - 1); tile += TILE) {
                    budget.checkpoint();
                    for (int j = first; j < variables; j += step) {
                        addTile(degree, j, tile, Math.min(tile + TILE, index.start(degree - 1, j + 1)), count);
                    }
                }
            }
        }

        /** Computes the terms of one degree from those of the degree below, with the bounds on their magnitudes. */
        private void raise(int degree, int count) {
            for (int j = 0; j < variables; j++) {
                int length = index.start(degree - 1, j + 1);
                int start = index.start(degree, j);
                for (int i = 0; i < length; i++) {
                    magnitudes[degree][start + i] = Math.fma(magnitudes[degree - 1][i], spreads[j], Lanes.UNDERFLOW);
                }
                for (int i = 0; degree > 1 && i < count; i++) {
                    multiply(terms[degree][i], start, terms[degree - 1][i], terms[1][i], j, length);
                }
            }
        }

        /**
         * Multiplies the shorter monomials by variable j. The JIT compiler vectorises only loops that read and write at
         * the same index, so a long loop writes to scratch space, and the result is then copied into place.
         */
        private void multiply(Lanes products, int start, Lanes shorter, Lanes distances, int j, int length) {
            if (length < SHORTEST_VECTOR) {
                BundleSums.multiply(products, start, shorter, distances.high[j], distances.low[j], length);
                return;
            }
            BundleSums.multiply(sums, shorter, distances.high[j], distances.low[j], length);
            System.arraycopy(sums.high, 0, products.high, start, length);
            System.arraycopy(sums.low, 0, products.low, start, length);
        }

        private void addTile(int degree, int j, int from, int to, int count) {
            if (from >= to) {
                return;
            }
            BundleSums.open(sums, magnitudes[degree - 1], spreads[j], from, to);
            for (int i = 0; i < count; i++) {
                Lanes distances = terms[1][i];
                BundleSums.addProducts(sums, terms[degree - 1][i], distances.high[j], distances.low[j], from, to);
            }
            BundleSums.close(sums, count, degree, from, to);
            target[degree][j].setSum(target[degree][j], sums, from, to);
        }
    }
}
