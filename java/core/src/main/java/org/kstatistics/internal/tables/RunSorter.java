package org.kstatistics.internal.tables;

import org.kstatistics.internal.sums.PartialSums;

/**
 * Turns the rows of a {@link Part} into runs of finite values that each belong to one sample, and counts them. A column
 * with no groups is a run as it stands. Other values are collected, and sorted by sample whenever there are enough.
 */
final class RunSorter {
    /** So many values of each sample fill a lane well. */
    private static final int VALUES_PER_SAMPLE = 32;

    /** No more are collected at once, so memory does not grow with the rows. */
    private static final int MOST_VALUES = 1 << 19;

    private final Part part;
    private final Tallies tallies;
    private final Receiver receiver;
    private final boolean weighted;

    // What is collected, in the order of the rows and then sorted. They are null until they are needed.
    private int[] samples;
    private double[] values;
    private double[] weights;
    private double[] sortedValues;
    private double[] sortedWeights;
    private int size;

    /** Receives runs. */
    interface Receiver {
        /**
         * A range of one column, with its frequencies or null. The arrays do not change before the next {@link #flush}.
         */
        void add(int sample, double[][] column, double[] frequencies, int from, int to);

        default void flush() {}
    }

    RunSorter(Part part, Tallies tallies, Receiver receiver) {
        this.part = part;
        this.tallies = tallies;
        this.receiver = receiver;
        weighted = part.table().isWeighted();
    }

    /** About the most memory that it takes for a part. */
    static double bytes(Part part) {
        return (double) capacity(part)
                * (Integer.BYTES + Double.BYTES * (part.table().isWeighted() ? 4 : 2));
    }

    private static int capacity(Part part) {
        double wanted = Math.min(MOST_VALUES, (double) VALUES_PER_SAMPLE * part.samples()) + PartialSums.BATCH;
        return (int) Math.min(wanted, (double) part.table().rows() * part.variables());
    }

    /** Takes at most a batch of rows of some of the part's variables, from the given one on. */
    void add(double[][] columns, int firstVariable, int from, int to) {
        double[] frequencies = weighted ? columns[Table.WEIGHTS] : null;
        long count = weighted && part.table().groups().isEmpty() ? Frequencies.total(frequencies, from, to) : to - from;
        for (int j = 0; j < columns.length - Table.VALUES; j++) {
            double[] column = columns[Table.VALUES + j];
            if (part.table().groups().isEmpty() && isFinite(column, from, to)) {
                tallies.addFinite(firstVariable + j, count);
                receiver.add(firstVariable + j, new double[][] {column}, frequencies, from, to);
            } else {
                collect(columns, column, (firstVariable + j) * part.groups(), from, to);
            }
        }
        receiver.flush();
    }

    private static boolean isFinite(double[] column, int from, int to) {
        for (int row = from; row < to; row++) {
            if (!Double.isFinite(column[row])) {
                return false;
            }
        }
        return true;
    }

    private void collect(double[][] columns, double[] column, int firstSample, int from, int to) {
        makeRoom(to - from);
        double[] numbers = part.table().groups().isPresent() ? columns[Table.GROUPS] : null;
        double[] frequencies = columns[Table.WEIGHTS];
        int groups = part.groups();
        int firstNumber = part.firstGroup() + 1;
        int next = size;
        for (int row = from; row < to; row++) {
            // The NaN of a row in no group becomes 0.
            int group = numbers == null ? 0 : (int) numbers[row] - firstNumber;
            int isHere = (~group & group - groups) >>> (Integer.SIZE - 1);
            long times = weighted ? Frequencies.checked(frequencies[row]) : 1;
            double value = column[row];
            if (Double.isFinite(value)) {
                // Every row is written, but only those of this part are kept: the processor has no branch to guess.
                samples[next] = firstSample + group;
                values[next] = value;
                if (weighted) {
                    weights[next] = frequencies[row];
                }
                next += times > 0 ? isHere : 0;
            } else if (isHere == 1) {
                tallies.addNonFinite(firstSample + group, value, times);
            }
        }
        size = next;
    }

    private void makeRoom(int rows) {
        if (samples == null) {
            int capacity = capacity(part);
            samples = new int[capacity];
            values = new double[capacity];
            sortedValues = new double[capacity];
            weights = weighted ? new double[capacity] : null;
            sortedWeights = weighted ? new double[capacity] : null;
        }
        if (size + rows > samples.length) {
            finish();
        }
    }

    /** Hands over what has been collected, by a counting sort. */
    void finish() {
        if (size == 0) {
            return;
        }
        int[] ends = new int[part.samples() + 1];
        for (int i = 0; i < size; i++) {
            ends[samples[i] + 1]++;
        }
        for (int sample = 1; sample < ends.length; sample++) {
            ends[sample] += ends[sample - 1];
        }
        for (int i = 0; i < size; i++) {
            int place = ends[samples[i]]++;
            sortedValues[place] = values[i];
            if (weighted) {
                sortedWeights[place] = weights[i];
            }
        }
        tallies.addFinite(ends, sortedWeights);
        double[][] column = {sortedValues};
        for (int sample = 0, from = 0; sample < part.samples(); from = ends[sample++]) {
            if (ends[sample] > from) {
                receiver.add(sample, column, sortedWeights, from, ends[sample]);
            }
        }
        receiver.flush();
        size = 0;
    }
}
