package org.kstatistics.internal.sums;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;

/**
 * Adds runs of rows to the {@link BoundedSums} of their samples, many at a time.
 *
 * <p>The runs are laid side by side in a block of up to 32 rows and 256 lanes. A group of 20 values takes one lane, a
 * column of 1,000 takes 32, and a long sample takes them all, block after block. Empty places hold the sample's centre,
 * which adds nothing. The loops of {@link BlockSums} then go across all lanes at once, and each run's lanes are added
 * up.
 *
 * <p>An adder belongs to one thread, but several may add to the same sums.
 */
public final class LaneAdder implements PartialSums {
    /** An adder's arrays hold about so many values at most, however many sums there are. */
    private static final int MOST_SCRATCH = 1 << 19;

    /** A longer run seldom gives a zero or a tie, so finding its lowest bit would not pay. */
    private static final int LONGEST_SCANNED = 256;

    private final BoundedSums totals;
    private final Monomials monomials;
    private final int height;
    private final Run[] runs;
    private int runCount;
    private int lanes;
    private int rows;

    // By variable: the block's values by row and lane, and by lane the centre and the largest distance from it.
    private final double[][][] values;
    private final double[][] centres;
    private final double[][] spreads;

    /** By row and lane; null if each row counts once. */
    private final double[][] frequencies;

    // The current row: its distances by variable, and by degree the terms that lead to the current monomial.
    private final Lanes[] distances;
    private final Lanes[] terms;

    /** By monomial. */
    private final Lanes[] sums;

    /** Rows of one sample, which take so many lanes from the first on. */
    private record Run(
            int sample, double[][] columns, double[] frequencies, int from, int length, int firstLane, int lanes) {}

    /** For so many samples that have so many rows in all. A small job gets a small block. */
    public LaneAdder(BoundedSums totals, int samples, double allRows, boolean weighted) {
        this.totals = totals;
        monomials = totals.monomials();
        height = (int) Math.min(BlockSums.MOST_ROWS, samples == 1 ? 1 + Math.sqrt(allRows) / 2 : allRows + 1);
        double arrays = 3.0 * monomials.size() + (height + 5.0) * monomials.used().length;
        int capacity = (int) Math.min(samples + allRows / height, Math.min(Lanes.MOST, 8 + MOST_SCRATCH / arrays));
        runs = new Run[Math.min(samples, capacity)];
        values = new double[monomials.variables()][][];
        centres = new double[values.length][];
        spreads = new double[values.length][];
        distances = new Lanes[values.length];
        for (int variable : monomials.used()) {
            values[variable] = block(capacity);
            centres[variable] = new double[capacity];
            spreads[variable] = new double[capacity];
            distances[variable] = new Lanes(capacity);
        }
        frequencies = weighted ? block(capacity) : null;
        terms = lanes(monomials.order() + 1, capacity);
        Arrays.fill(terms[0].high, 1);
        sums = lanes(monomials.size(), capacity);
    }

    private double[][] block(int capacity) {
        double[][] block = new double[height][];
        for (int row = 0; row < height; row++) {
            block[row] = new double[capacity];
        }
        return block;
    }

    private static Lanes[] lanes(int count, int capacity) {
        Lanes[] all = new Lanes[count];
        for (int i = 0; i < count; i++) {
            all[i] = new Lanes(capacity);
        }
        return all;
    }

    /** The sums of one sample, on all cores if it is long. */
    public static BoundedSums sum(Monomials monomials, Sample sample) {
        BoundedSums totals = new BoundedSums(monomials, 1);
        PartialSums.pass(sample, BATCH, monomials.size(), () -> new LaneAdder(totals, 1, sample.size(), false));
        return totals;
    }

    /** Adds rows of the only sample. */
    @Override
    public void add(double[][] columns, int from, int to) {
        add(0, columns, null, from, to);
        flush();
    }

    /** Adds rows of one sample. The arrays must not change before {@link #flush}. */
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

    /** Sums the runs that wait. */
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
        double[][] block = values[variable];
        for (int row = runCount == 1 ? runs[0].length / lanes : 0; row < rows; row++) {
            System.arraycopy(centre, 0, block[row], 0, lanes);
        }
        for (int r = 0; r < runCount; r++) {
            place(runs[r], runs[r].columns[variable], block);
        }
        Arrays.fill(spreads[variable], 0, lanes, 0);
        for (int row = 0; row < rows; row++) {
            keepLargestDistance(block[row], centre, spreads[variable], lanes);
        }
    }

    /** The mean of a few values from all over a run. For constant data it is exactly their value. */
    static double nearMean(double[] column, int from, int length) {
        int step = length < 2 * BlockSums.MOST_ROWS ? (length + 3) / 4 : Math.max(17, length / 500);
        double total = 0;
        int count = 0;
        for (int i = step / 2; i < length; i += step, count++) {
            total += column[from + i] - column[from];
        }
        return column[from] + total / count;
    }

    private static void place(Run run, double[] column, double[][] block) {
        if (run.lanes == 1) {
            for (int row = 0; row < run.length; row++) {
                block[row][run.firstLane] = column[run.from + row];
            }
            return;
        }
        for (int row = 0, done = 0; done < run.length; row++, done += run.lanes) {
            int count = Math.min(run.lanes, run.length - done);
            System.arraycopy(column, run.from + done, block[row], run.firstLane, count);
        }
    }

    static void keepLargestDistance(double[] row, double[] centre, double[] largest, int count) {
        for (int i = 0; i < count; i++) {
            largest[i] = Math.max(largest[i], Math.abs(row[i] - centre[i]));
        }
    }

    /** No lane's terms add up to more than its number of rows times the largest distance of each factor. */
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
            BlockSums.open(sums[m], bounds, 1, 0, lanes);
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

    /** Each monomial is a shorter one times a distance. The shortest is the row's frequency. */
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
            BlockSums.addProducts(sums[m], left, right, lanes);
            if (degree == 1 && frequencies == null) {
                first = right;
            } else if (degree <= kept && !monomials.isLeaf(m)) {
                BlockSums.multiply(terms[degree], left, right, lanes);
            }
        }
    }

    private void closeSums() {
        for (int m = 1; m < sums.length; m++) {
            BlockSums.close(sums[m], rows, monomials.degree(m) + 1, 0, lanes);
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

    /** A long run is not scanned, unless it is all at its centre. */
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
