package org.kstatistics.internal.tables;

/**
 * Turns the rows of a {@link Part} into runs of finite values that each belong to one sample, and counts them.
 *
 * <p>A column with no groups is a run as it stands. Otherwise each sample has a small bucket, which becomes a run
 * whenever it is full, and at the end. So memory does not grow with the rows, however unequal the groups are.
 */
final class RunSorter {
    /** So many values fill a lane. */
    private static final int LANE_VALUES = 32;

    /** Buckets grow past a lane only while all together hold no more values than this, as do the runs that wait. */
    private static final int CACHED_VALUES = 1 << 13;

    private static final int PICKED_ROWS = 512;

    private final Part part;
    private final Tallies tallies;
    private final Receiver receiver;
    private final boolean weighted;
    private final int bucketSize;

    // The buckets, end to end. They are null until they are needed.
    private double[] values;
    private double[] weights;
    private int[] filled;
    private long[] counts;
    private int[] pickedRows;
    private int[] pickedGroups;

    // Copies of full buckets, which the receiver may still read.
    private double[][] waitingValues;
    private double[] waitingWeights;
    private int waiting;

    /** Receives runs. */
    interface Receiver {
        /** A range of one column, with its frequencies or null. It does not change before the next {@link #flush}. */
        void add(int sample, double[][] column, double[] frequencies, int from, int to);

        default void flush() {}
    }

    RunSorter(Part part, Tallies tallies, Receiver receiver) {
        this.part = part;
        this.tallies = tallies;
        this.receiver = receiver;
        weighted = part.table().isWeighted();
        bucketSize = bucketSize(part.table(), Math.max(LANE_VALUES, CACHED_VALUES / part.samples()));
    }

    /** Twice the mean size of a group is room for most. */
    private static int bucketSize(Table table, int most) {
        return (int) Math.min(most, 2 + 2.0 * table.rows() / table.groups().orElse(1));
    }

    /** What each of many samples takes. */
    static double bytesPerSample(Table table) {
        return Double.BYTES * (2.0 + bucketSize(table, LANE_VALUES) * (table.isWeighted() ? 2 : 1));
    }

    /** Takes a range of rows of some of the part's variables, from the given one on. */
    void add(double[][] columns, int firstVariable, int from, int to) {
        double[] frequencies = weighted ? columns[Table.WEIGHTS] : null;
        double[] numbers = part.table().groups().isPresent() ? columns[Table.GROUPS] : null;
        for (int row = from; weighted && numbers != null && row < to; row++) {
            Frequencies.checked(frequencies[row]);
        }
        // The total checks the frequencies too.
        long count = weighted && numbers == null ? Frequencies.total(frequencies, from, to) : to - from;
        for (int j = 0; j < columns.length - Table.VALUES; j++) {
            double[] column = columns[Table.VALUES + j];
            if (numbers == null && isFinite(column, from, to)) {
                tallies.addFinite(firstVariable + j, count);
                receiver.add(firstVariable + j, new double[][] {column}, frequencies, from, to);
            } else {
                makeBuckets();
                distribute(column, frequencies, numbers, (firstVariable + j) * part.groups(), from, to);
            }
        }
        if (numbers == null) {
            receiver.flush();
        }
    }

    private static boolean isFinite(double[] column, int from, int to) {
        for (int row = from; row < to; row++) {
            if (!Double.isFinite(column[row])) {
                return false;
            }
        }
        return true;
    }

    private void makeBuckets() {
        if (values == null) {
            values = new double[part.samples() * bucketSize];
            weights = weighted ? new double[values.length] : null;
            filled = new int[part.samples()];
            pickedRows = new int[PICKED_ROWS];
            pickedGroups = new int[PICKED_ROWS];
            counts = new long[part.samples()];
        }
    }

    private void distribute(double[] column, double[] frequencies, double[] numbers, int first, int from, int to) {
        for (int start = from; start < to; start += PICKED_ROWS) {
            int count = pick(numbers, start, start + Math.min(PICKED_ROWS, to - start));
            for (int i = 0; i < count; i++) {
                int row = pickedRows[i];
                drop(first + pickedGroups[i], column[row], frequencies == null ? 1 : (long) frequencies[row]);
            }
        }
    }

    /** Lists the rows whose groups are in this part, and returns their number. */
    private int pick(double[] numbers, int from, int to) {
        int groups = part.groups();
        int firstNumber = part.firstGroup() + 1;
        int count = 0;
        for (int row = from; row < to; row++) {
            // The NaN of a row in no group becomes 0.
            int group = numbers == null ? 0 : (int) numbers[row] - firstNumber;
            pickedRows[count] = row;
            pickedGroups[count] = group;
            // This adds 1 if the group is from 0 up to the number of groups, with no branch for the processor to guess.
            count += (~group & group - groups) >>> (Integer.SIZE - 1);
        }
        return count;
    }

    private void drop(int sample, double value, long times) {
        if (!Double.isFinite(value) || times == 0) {
            tallies.addNonFinite(sample, value, times);
            return;
        }
        int place = sample * bucketSize + filled[sample]++;
        values[place] = value;
        if (weighted) {
            weights[place] = times;
        }
        if (filled[sample] == bucketSize) {
            emptyFullBucket(sample);
        }
    }

    private void emptyFullBucket(int sample) {
        if (waitingValues == null) {
            waitingValues = new double[][] {new double[CACHED_VALUES]};
            waitingWeights = weighted ? new double[CACHED_VALUES] : null;
        }
        if (waiting + bucketSize > CACHED_VALUES) {
            receiver.flush();
            waiting = 0;
        }
        System.arraycopy(values, sample * bucketSize, waitingValues[0], waiting, bucketSize);
        if (weighted) {
            System.arraycopy(weights, sample * bucketSize, waitingWeights, waiting, bucketSize);
        }
        handOver(sample, waitingValues, waitingWeights, waiting);
        waiting += bucketSize;
    }

    private void handOver(int sample, double[][] column, double[] frequencies, int from) {
        int to = from + filled[sample];
        counts[sample] =
                Frequencies.add(counts[sample], weighted ? Frequencies.total(frequencies, from, to) : to - from);
        receiver.add(sample, column, frequencies, from, to);
        filled[sample] = 0;
    }

    /** Hands over what is left in the buckets. */
    void finish() {
        if (values != null) {
            double[][] column = {values};
            for (int sample = 0; sample < counts.length; sample++) {
                if (filled[sample] > 0) {
                    handOver(sample, column, weights, sample * bucketSize);
                }
            }
            receiver.flush();
            tallies.addFinite(counts);
        }
    }
}
