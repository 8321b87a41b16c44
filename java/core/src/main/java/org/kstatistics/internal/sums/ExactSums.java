package org.kstatistics.internal.sums;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.partitions.Index;

/**
 * Exact power sums of rows that may come, go and be merged in any order. Several threads may read it at once, but only
 * one may change it.
 */
public final class ExactSums implements PartialSums {
    /** The most times that one row may be added at once. Every whole number up to it is a double. */
    public static final long MOST_WEIGHT = 1L << 53;

    private static final double STEPS_PER_BATCH = 2e5;
    private static final double BYTES_PER_SUM = 250;
    private static final int FIRST_WAITING_ROWS = 4;

    /** The objects of sums that hold nothing, and those around the digits of one exact number. */
    private static final int EMPTY_BYTES = 200;

    private static final int NUMBER_BYTES = 100;

    private final Monomials monomials;
    private final NonFinite nonFinite;

    /**
     * Each sum has three parts, for speed: a big integer here, the recent rows in machine words, and the rows that wait
     * to fill a batch.
     */
    private final Dyadic[] settled;

    private LimbSums recent;

    /** How much of the capacity of the recent sums is used up. */
    private int rowsSinceCarry;

    /** By variable; null until a row waits. */
    private double[][] waiting;

    private int waitingRows;
    private int waitingRoom;
    private long count;

    public ExactSums(Monomials monomials) {
        this(monomials, 0, new long[NonFinite.KINDS * monomials.variables()], Dyadic.zeros(monomials.size()));
    }

    ExactSums(Monomials monomials, long count, long[] nonFinite, Dyadic[] sums) {
        this.monomials = monomials;
        this.count = count;
        this.nonFinite = new NonFinite(nonFinite);
        this.settled = sums;
    }

    public static ExactSums of(Monomials monomials, Sample sample) {
        double steps = monomials.exactSteps();
        String task = "Summing " + sample.size() + " rows to order " + monomials.order();
        Limit.WORK.require(task, steps * sample.size());
        requireAffordable(monomials.size(), monomials.order());
        int batch = (int) Math.max(1, STEPS_PER_BATCH / steps);
        batch = AlignedBatch.serves(monomials) ? Math.max(batch, AlignedBatch.MOST_ROWS) : batch;
        List<ExactSums> parts = PartialSums.pass(sample, batch, steps, () -> new ExactSums(monomials));
        ExactSums total = parts.isEmpty() ? new ExactSums(monomials) : parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            total.addAll(parts.get(i));
        }
        return total;
    }

    /** Refuses so many sums if the heap cannot hold those of typical data, with the copy that reading them makes. */
    public static void requireAffordable(double sums, int order) {
        double bytes = bytes(sums, order);
        if (!Heap.holds(bytes)) {
            Heap.require(
                    "Keeping " + NumberText.of(Math.rint(sums - 1)) + " power sums of order up to " + order, bytes);
        }
    }

    public static double bytes(double sums, int order) {
        return sums * (BYTES_PER_SUM + 3.0 * Long.BYTES * order);
    }

    /** Roughly the bytes of the heap that these sums take now, without their monomials, which may be shared. */
    public long heapBytes() {
        long bytes = EMPTY_BYTES + (long) Double.BYTES * waitingRoom * monomials.used().length;
        for (Dyadic sum : settled) {
            bytes += Integer.BYTES + (sum == Dyadic.ZERO ? 0 : NUMBER_BYTES + sum.bitLength() / Byte.SIZE);
        }
        return recent == null ? bytes : bytes + recent.heapBytes();
    }

    public Monomials monomials() {
        return monomials;
    }

    public long count() {
        return count;
    }

    public NonFinite nonFinite() {
        addWaiting();
        return nonFinite;
    }

    @Override
    public void add(double[][] columns, int from, int to) {
        requireRoom(to - from);
        count += to - from;
        addUncounted(columns, from, to);
    }

    /** The same with a frequency for each row, or with null for none. */
    public void add(double[][] columns, double[] frequencies, int from, int to) {
        if (frequencies == null) {
            add(columns, from, to);
            return;
        }
        Budget.Pace pace = Budget.current().pace(monomials.exactSteps());
        double[] values = new double[columns.length];
        for (int row = from; row < to; row++) {
            for (int variable : monomials.used()) {
                values[variable] = columns[variable][row];
            }
            add(values, (long) frequencies[row]);
            pace.step();
        }
    }

    /** Adds a row of the only variable. */
    public void add(double value) {
        requireRoom(1);
        if (waitingRows == waitingRoom) {
            makeWaitingRoom();
        }
        waiting[0][waitingRows++] = value;
        count++;
    }

    /** Adds a row that has a value for each variable. */
    public void add(double[] row) {
        if (!AlignedBatch.serves(monomials)) {
            add(row, 1);
            return;
        }
        requireRoom(1);
        if (waitingRows == waitingRoom) {
            makeWaitingRoom();
        }
        for (int variable : monomials.used()) {
            waiting[variable][waitingRows] = row[variable];
        }
        waitingRows++;
        count++;
    }

    /** Adds a row from 0 to {@link #MOST_WEIGHT} times, at a cost that does not grow with their number. */
    public void add(double[] row, long times) {
        requireRoom(times);
        change(row, times);
    }

    /** Takes a row away, unless the counts or the sums show that it was never added. */
    public void remove(double[] row) {
        addWaiting();
        for (int variable : monomials.used()) {
            double value = row[variable];
            long alike = Double.isFinite(value) ? count - nonFinite.total(variable) : nonFinite.count(variable, value);
            if (alike == 0) {
                throw new IllegalStateException("Cannot remove " + value + ": no such value was added");
            }
        }
        change(row, -1);
        if (!MomentMatrices.couldBeOfData(powerSums())) {
            change(row, 1);
            String shown = row.length == 1 ? Double.toString(row[0]) : Arrays.toString(row);
            throw new IllegalStateException(
                    "Cannot remove " + shown + ": it was never added, since no data have the sums that would be left");
        }
    }

    /** Takes away a row that the caller knows was added. */
    public void removeUnchecked(double[] row) {
        change(row, -1);
    }

    public void addAll(ExactSums other) {
        requireRoom(other.count);
        Dyadic[] others = other.powerSums().sums();
        for (int m = 1; m < settled.length; m++) {
            settled[m] = settled[m].add(others[m]);
        }
        nonFinite.addAll(other.nonFinite, 1);
        count += other.count;
    }

    /** Takes away all that the other holds, unless what would be left shows that it was never added. */
    public void removeAll(ExactSums other) {
        ExactSums left = restrictedTo(monomials).orElseThrow();
        Dyadic[] others = other.powerSums().sums();
        for (int m = 1; m < settled.length; m++) {
            left.settled[m] = left.settled[m].subtract(others[m]);
        }
        left.nonFinite.addAll(other.nonFinite, -1);
        left.count -= other.count;
        if (!left.nonFinite.fits(left.count) || !MomentMatrices.couldBeOfData(left.powerSums())) {
            throw new IllegalStateException("Cannot subtract sums of data that were never added");
        }
        nonFinite.addAll(other.nonFinite, -1);
        System.arraycopy(left.settled, 0, settled, 0, settled.length);
        count = left.count;
        recent = null;
    }

    /** A copy with only the wanted sums. Empty unless all of them are held here, for as many variables. */
    public Optional<ExactSums> restrictedTo(Monomials wanted) {
        return monomials.placesOf(wanted).map(places -> {
            Dyadic[] sums = Dyadic.zeros(places.length);
            for (int m = 1; m < sums.length; m++) {
                sums[m] = sum(places[m]);
            }
            return new ExactSums(wanted, count, nonFinite.countsOf(wanted.used()), sums);
        });
    }

    /** The power sums of the finite values of one variable. */
    public PowerSums ofFiniteValues(int variable) {
        addWaiting();
        Monomials powers = monomials.variables() == 1 ? monomials : Monomials.ofDegree(1, monomials.order());
        Dyadic[] sums = Dyadic.zeros(powers.size());
        for (int power = 1; power < sums.length; power++) {
            sums[power] = total(monomials.find(new int[] {variable}, Index.of(power)));
        }
        return new PowerSums(powers, count - nonFinite.total(variable), sums);
    }

    /** The sum of one monomial, in its one shortest form. */
    Dyadic sum(int monomial) {
        addWaiting();
        return total(monomial);
    }

    public PowerSums powerSums() {
        addWaiting();
        Dyadic[] sums = Dyadic.zeros(settled.length);
        for (int m = 1; m < sums.length; m++) {
            sums[m] = total(m);
        }
        return new PowerSums(monomials, count, sums);
    }

    private Dyadic total(int monomial) {
        return (recent == null ? settled[monomial] : settled[monomial].add(recent.sum(monomial))).reduced();
    }

    private void requireRoom(long rows) {
        if (count > Long.MAX_VALUE - rows) {
            throw new ArithmeticException("The number of rows would pass 2^63 - 1");
        }
    }

    /** The room grows with the rows, since most groups in a large table are small. */
    private void makeWaitingRoom() {
        int most = AlignedBatch.serves(monomials) ? AlignedBatch.MOST_ROWS / monomials.used().length : 1;
        if (waitingRoom == most) {
            addWaiting();
            return;
        }
        waitingRoom = Math.min(most, Math.max(FIRST_WAITING_ROWS, 2 * waitingRoom));
        waiting = waiting == null ? new double[monomials.variables()][] : waiting;
        for (int variable : monomials.used()) {
            waiting[variable] =
                    waiting[variable] == null ? new double[waitingRoom] : Arrays.copyOf(waiting[variable], waitingRoom);
        }
    }

    /**
     * Every read starts here. It is the only change that a read makes, so this lock lets several threads read at once.
     */
    private synchronized void addWaiting() {
        addUncounted(waiting, 0, waitingRows);
        waitingRows = 0;
    }

    private void addUncounted(double[][] columns, int from, int to) {
        int row = from;
        for (int rows; to - row >= AlignedBatch.FEWEST_ROWS && AlignedBatch.serves(monomials); row += rows) {
            rows = Math.min(AlignedBatch.MOST_ROWS, to - row);
            addBatch(columns, row, rows);
        }
        for (; row < to; row++) {
            addRow(columns, row);
        }
    }

    private void addBatch(double[][] columns, int from, int rows) {
        BitSet misfits = AlignedBatch.add(monomials, columns, from, rows, recent(AlignedBatch.COUNTS_AS_ROWS));
        int left = misfits.cardinality();
        if (left < AlignedBatch.FEWEST_ROWS || left > rows - rows / 8) {
            for (int row = misfits.nextSetBit(0); row >= 0; row = misfits.nextSetBit(row + 1)) {
                addRow(columns, from + row);
            }
            return;
        }
        // Widely spread data: the smaller values make a batch at a scale of their own.
        double[][] smaller = new double[columns.length][];
        for (int variable : monomials.used()) {
            smaller[variable] = new double[left];
            for (int i = 0, row = -1; i < left; i++) {
                row = misfits.nextSetBit(row + 1);
                smaller[variable][i] = columns[variable][from + row];
            }
        }
        addBatch(smaller, 0, left);
    }

    private void addRow(double[][] columns, int row) {
        LimbSums sums = recent(1);
        for (int variable : monomials.used()) {
            sums.set(variable, finite(variable, columns[variable][row], 1));
        }
        sums.addRow(1);
    }

    private void change(double[] row, long weight) {
        LimbSums sums = recent(1);
        for (int variable : monomials.used()) {
            sums.set(variable, finite(variable, row[variable], weight));
        }
        sums.addRow(weight);
        count += weight;
    }

    /** A value that is not finite is counted, and enters the sums as zero. */
    private double finite(int variable, double value, long weight) {
        if (Double.isFinite(value)) {
            return value;
        }
        nonFinite.add(variable, value, weight);
        return 0;
    }

    /** The recent sums, with capacity for so many more rows. */
    private LimbSums recent(int rows) {
        if (recent == null) {
            recent = new LimbSums(monomials);
            rowsSinceCarry = 0;
        } else if (rowsSinceCarry + rows > LimbSums.CAPACITY) {
            for (int m = 1; m < settled.length; m++) {
                settled[m] = total(m);
            }
            recent.clear();
            rowsSinceCarry = 0;
        }
        rowsSinceCarry += rows;
        return recent;
    }
}
