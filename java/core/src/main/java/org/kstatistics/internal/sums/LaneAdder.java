package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;

/**
 * Adds rows to the {@link BoundedSums} of their samples, for many samples at a time. A run is a range of consecutive
 * rows that belong to one sample.
 *
 * <p>The adder lays runs side by side in a grid of up to 256 lanes, each of which holds a bundle of up to 32 rows. A
 * group of 20 values takes one lane, a column of 1,000 takes 32, and a long sample fills the whole grid again and
 * again. Empty cells hold the sample's centre, whose distance from itself adds nothing. The loops of {@link BundleSums}
 * then sum all lanes at once, and finally the lanes of each run are added to its sample's totals.
 *
 * <p>An adder belongs to one thread, but several adders may add to the same sums.
 */
public final class LaneAdder implements PartialSums {
    /** A run leaves no cell of its lanes empty if its length is a multiple of this number. */
    public static final int ROWS_PER_LANE = BundleSums.MOST_ROWS;

    /**
     * An adder's arrays hold at most about this number of values. If there are many sums, it therefore uses fewer
     * lanes.
     */
    private static final int MOST_SCRATCH = 1 << 19;

    /**
     * Only runs up to this length are scanned for their lowest bit. That bit serves to prove that a result is zero or a
     * tie, which a longer run seldom gives.
     */
    private static final int LONGEST_SCANNED = 256;

    private final BoundedSums totals;
    private final Monomials monomials;
    private final int height;
    private final Run[] runs;
    private int runCount;
    private int lanes;
    private int rows;

    // For each variable: its grid of values, indexed by row and lane; the centre of each lane; and the largest distance
    // from that centre in each lane.
    private final double[][][] values;
    private final double[][] centres;
    private final double[][] spreads;

    /** The grid of frequency weights, indexed by row and lane. It is null if each row counts once. */
    private final double[][] frequencies;

    // For the current row of the grid: each variable's distances from its centres, and for each degree the values of
    // the latest monomial of that degree.
    private final Lanes[] distances;
    private final Lanes[] terms;

    /** For each monomial, its sum over the bundle in each lane. */
    private final Lanes[] sums;

    /** A run of {@code length} rows, which occupies {@code lanes} adjacent lanes, starting at {@code firstLane}. */
    private record Run(
            int sample, double[][] columns, double[] frequencies, int from, int length, int firstLane, int lanes) {}

    /**
     * Creates an adder whose grid is no larger than its job needs.
     *
     * @param samples the number of samples
     * @param allRows the number of rows in all samples together
     */
    public LaneAdder(BoundedSums totals, int samples, double allRows, boolean weighted) {
        this.totals = totals;
        monomials = totals.monomials();
        height = (int) Math.min(BundleSums.MOST_ROWS, samples == 1 ? 1 + Math.sqrt(allRows) / 2 : allRows + 1);
        int capacity = (int) Math.min(samples + allRows / height, mostLanes(arrays(monomials, height)));
        runs = new Run[Math.min(samples, capacity)];
        values = new double[monomials.variables()][][];
        centres = new double[values.length][];
        spreads = new double[values.length][];
        distances = new Lanes[values.length];
        for (int variable : monomials.used()) {
            values[variable] = grid(capacity);
            centres[variable] = new double[capacity];
            spreads[variable] = new double[capacity];
            distances[variable] = new Lanes(capacity);
        }
        frequencies = weighted ? grid(capacity) : null;
        terms = lanes(monomials.order() + 1, capacity);
        Arrays.fill(terms[0].high, 1);
        sums = lanes(monomials.size(), capacity);
    }

    /** The number of arrays in an adder that have an element for each lane. */
    private static double arrays(Monomials monomials, int height) {
        return 3.0 * monomials.size() + (height + 5.0) * monomials.used().length;
    }

    private static double mostLanes(double arrays) {
        return Math.min(Lanes.MOST, 8 + MOST_SCRATCH / arrays);
    }

    /** The memory of an adder with the largest grid. */
    public static double bytes(Monomials monomials) {
        double arrays = arrays(monomials, BundleSums.MOST_ROWS);
        return arrays * (mostLanes(arrays) + LimbSums.ARRAY_OVERHEAD_WORDS) * Double.BYTES;
    }

    private double[][] grid(int capacity) {
        double[][] grid = new double[height][];
        for (int row = 0; row < height; row++) {
            grid[row] = new double[capacity];
        }
        return grid;
    }

    private static Lanes[] lanes(int count, int capacity) {
        Lanes[] all = new Lanes[count];
        for (int i = 0; i < count; i++) {
            all[i] = new Lanes(capacity);
        }
        return all;
    }

    /** Returns the sums of one sample. A long sample is summed on all cores. */
    public static BoundedSums sum(Monomials monomials, Sample sample) {
        BoundedSums totals = new BoundedSums(monomials, 1);
        PartialSums.pass(
                sample,
                BATCH,
                monomials.size(),
                bytes(monomials),
                () -> new LaneAdder(totals, 1, sample.size(), false));
        return totals;
    }

    /** Adds rows to sample 0 at once, for an adder that serves a single sample. */
    @Override
    public void add(double[][] columns, int from, int to) {
        add(0, columns, null, from, to);
        flush();
    }

    /** Queues rows of one sample to be added. The arrays must not change until {@link #flush} has been called. */
    public void add(int sample, double[][] columns, double[] rowFrequencies, int from, int to) {
        int capacity = terms[0].high.length;
        for (int next = from; next < to; ) {
            if (lanes == capacity || runCount == runs.length) {
                flush();
            }
            int length = Math.min(to - next, (capacity - lanes) * height);
            int taken = length <= height ? 1 : (length - 1) / height + 1;
            runs[runCount++] = new Run(sample, columns, rowFrequencies, next, length, lanes, taken);
            lanes += taken;
            rows = Math.max(rows, taken == 1 ? length : (length - 1) / taken + 1);
            next += length;
        }
    }

    /** Adds the queued runs to the totals. */
    public void flush() {
        if (runCount == 0) {
            return;
        }
        for (int variable : monomials.used()) {
            layOut(variable);
        }
        openSums();
        Budget.Pace pace = Budget.current().pace((double) lanes * sums.length);
        for (int row = 0; row < rows; row++) {
            addRow(row);
            pace.step();
        }
        closeSums();
        runCount = 0;
        lanes = 0;
        rows = 0;
    }

    private void layOut(int variable) {
        double[] centre = centres[variable];
        synchronized (totals) {
            double[] known = totals.centres(variable);
            for (int r = 0; r < runCount; r++) {
                Run run = runs[r];
                if (Double.isNaN(known[run.sample])) {
                    known[run.sample] = nearMean(run.columns[variable], run.from, run.length);
                }
                for (int lane = run.firstLane; lane < run.firstLane + run.lanes; lane++) {
                    centre[lane] = known[run.sample];
                }
            }
        }
        double[][] grid = values[variable];
        for (int row = runCount == 1 ? runs[0].length / lanes : 0; row < rows; row++) {
            System.arraycopy(centre, 0, grid[row], 0, lanes);
        }
        for (int r = 0; r < runCount; r++) {
            place(runs[r], runs[r].columns[variable], grid);
        }
        Arrays.fill(spreads[variable], 0, lanes, 0);
        for (int row = 0; row < rows; row++) {
            keepLargestDistance(grid[row], centre, spreads[variable], lanes);
        }
    }

    /** Chooses a centre: the mean of a few values spread over a run. For constant data it is exactly their value. */
    static double nearMean(double[] column, int from, int length) {
        int step = length < 2 * BundleSums.MOST_ROWS ? (length + 3) / 4 : Math.max(17, length / 500);
        double total = 0;
        int count = 0;
        for (int i = step / 2; i < length; i += step, count++) {
            total += column[from + i] - column[from];
        }
        return column[from] + total / count;
    }

    private static void place(Run run, double[] column, double[][] grid) {
        if (run.lanes == 1) {
            for (int row = 0; row < run.length; row++) {
                grid[row][run.firstLane] = column[run.from + row];
            }
            return;
        }
        for (int row = 0, done = 0; done < run.length; row++, done += run.lanes) {
            int count = Math.min(run.lanes, run.length - done);
            System.arraycopy(column, run.from + done, grid[row], run.firstLane, count);
        }
    }

    static void keepLargestDistance(double[] row, double[] centre, double[] largest, int count) {
        for (int i = 0; i < count; i++) {
            largest[i] = Math.max(largest[i], Math.abs(row[i] - centre[i]));
        }
    }

    /**
     * Opens the bundles. In each lane, the magnitudes of the terms add up to at most the number of rows, counted with
     * their frequencies, times the largest distance of each factor. The error arrays of {@link #terms} have no other
     * use, so they store these products.
     */
    private void openSums() {
        double[] counts = terms[0].error;
        Arrays.fill(counts, 0, lanes, frequencies == null ? rows : 0);
        if (frequencies != null) {
            layOutFrequencies(counts);
        }
        for (int m = 1; m < sums.length; m++) {
            double[] shorter = terms[monomials.degree(m) - 1].error;
            double[] bounds = terms[monomials.degree(m)].error;
            double[] spread = spreads[monomials.variable(m)];
            for (int i = 0; i < lanes; i++) {
                bounds[i] = Math.fma(shorter[i], spread[i], Lanes.UNDERFLOW);
            }
            BundleSums.open(sums[m], bounds, 1, 0, lanes);
        }
    }

    private void layOutFrequencies(double[] counts) {
        for (int row = 0; row < rows; row++) {
            Arrays.fill(frequencies[row], 0, lanes, 0);
        }
        for (int r = 0; r < runCount; r++) {
            place(runs[r], runs[r].frequencies, frequencies);
        }
        for (int row = 0; row < rows; row++) {
            double[] times = frequencies[row];
            for (int i = 0; i < lanes; i++) {
                counts[i] += times[i];
            }
        }
    }

    /**
     * Adds one row of the grid to the sums. Each monomial is a monomial of lower degree times a distance, and the
     * monomial of degree 0 is the row's frequency.
     */
    private void addRow(int row) {
        for (int variable : monomials.used()) {
            distances[variable].setDistance(values[variable][row], centres[variable], lanes);
        }
        if (frequencies != null) {
            System.arraycopy(frequencies[row], 0, terms[0].high, 0, lanes);
        }
        // With one variable, each power above half the order is a product of two lower ones, and need not be kept.
        int kept = monomials.used().length == 1 && frequencies == null ? (monomials.order() + 1) / 2 : sums.length;
        Lanes first = null;
        for (int m = 1; m < sums.length; m++) {
            int degree = monomials.degree(m);
            int lower = Math.min(degree - 1, kept);
            Lanes left = lower == 1 && frequencies == null ? first : terms[lower];
            Lanes right = degree - lower == 1 ? distances[monomials.variable(m)] : terms[degree - lower];
            BundleSums.addProducts(sums[m], left, right, lanes);
            if (degree == 1 && frequencies == null) {
                first = right;
            } else if (degree <= kept && !monomials.isLeaf(m)) {
                BundleSums.multiply(terms[degree], left, right, lanes);
            }
        }
    }

    private void closeSums() {
        for (int m = 1; m < sums.length; m++) {
            BundleSums.close(sums[m], rows, monomials.degree(m) + 1, 0, lanes);
        }
        int[] lowest = new int[runCount];
        for (int r = 0; r < runCount; r++) {
            for (int variable : monomials.used()) {
                lowest[r] = Math.min(lowest[r], lowestBit(runs[r], variable));
            }
        }
        synchronized (totals) {
            for (int r = 0; r < runCount; r++) {
                totals.lowestBits()[runs[r].sample] = Math.min(totals.lowestBits()[runs[r].sample], lowest[r]);
            }
            for (int m = 1; m < sums.length; m++) {
                Lanes total = totals.sum(m);
                for (int r = 0; r < runCount; r++) {
                    total.addUp(runs[r].sample, sums[m], runs[r].firstLane, runs[r].firstLane + runs[r].lanes);
                }
            }
        }
    }

    /**
     * Returns an exponent g such that the run's values are multiples of 2^g. A long run is not scanned, and gets the
     * exponent that holds for every double. If all its values equal the centre, though, its first value decides.
     */
    private int lowestBit(Run run, int variable) {
        int scanned = run.length;
        if (run.length > LONGEST_SCANNED) {
            for (int lane = run.firstLane; lane < run.firstLane + run.lanes; lane++) {
                if (spreads[variable][lane] != 0) {
                    return BoundedSums.LOWEST_BIT;
                }
            }
            scanned = 1;
        }
        return BoundedSums.lowestBitOf(run.columns[variable], run.from, run.from + scanned);
    }
}
