package org.kstatistics.internal.sums;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.partitions.Index;

/**
 * Exact power sums of rows that may be added, removed and merged in any order. Several threads may read the sums at
 * once, but a thread that changes them needs exclusive access.
 *
 * <p>For speed, each sum is kept in three parts. New rows <em>wait</em> in a buffer until they fill a batch. They are
 * then added to the <em>recent</em> sums, which are arrays of machine words. Before those can overflow, they are moved
 * into the <em>settled</em> sums, which are big numbers.
 */
public final class ExactSums implements PartialSums {
    /** The largest frequency of a row. Every whole number up to it is exactly a double. */
    public static final long MOST_WEIGHT = 1L << 53;

    private static final double STEPS_PER_BATCH = 2e5;
    private static final double BYTES_PER_SUM = 250;
    private static final int FIRST_WAITING_ROWS = 4;

    /** The size of the objects of empty sums, apart from the elements of their arrays. */
    private static final int EMPTY_BYTES = 200;

    /** The size of the objects of one settled sum, apart from its digits. */
    private static final int NUMBER_BYTES = 100;

    private static final LongConsumer UNCOUNTED = bytes -> {};

    private final Monomials monomials;
    private final NonFinite nonFinite;
    private final LongConsumer allocations;
    private final Dyadic[] settled;

    /** Null until the first row is summed. */
    private LimbSums recent;

    /** How much of {@link LimbSums#CAPACITY} the recent sums have used. */
    private int rowsSinceCarry;

    /** One array for each variable, or null until the first row waits. */
    private double[][] waiting;

    private int waitingRows;
    private int waitingRoom;
    private long count;

    public ExactSums(Monomials monomials) {
        this(monomials, UNCOUNTED);
    }

    /**
     * Creates empty sums that report their use of the heap.
     *
     * @param allocations receives the approximate size in bytes of each lasting allocation as it is made, and a
     *     negative number when memory is released. The monomials are not counted, since many sums may share them. It
     *     may throw an exception to stop the growth, after which the sums must be discarded
     */
    public ExactSums(Monomials monomials, LongConsumer allocations) {
        allocations.accept(EMPTY_BYTES
                + (long) Integer.BYTES * monomials.size()
                + (long) Long.BYTES * NonFinite.KINDS * monomials.variables());
        this.monomials = monomials;
        this.allocations = allocations;
        this.nonFinite = new NonFinite(new long[NonFinite.KINDS * monomials.variables()]);
        this.settled = Dyadic.zeros(monomials.size());
    }

    ExactSums(Monomials monomials, long count, long[] nonFinite, Dyadic[] sums) {
        this.monomials = monomials;
        this.allocations = UNCOUNTED;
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
        double bytes = bytesOfThread(monomials.size(), monomials.order(), sample, steps);
        List<ExactSums> parts = PartialSums.pass(sample, batch, steps, bytes, () -> new ExactSums(monomials));
        ExactSums total = parts.isEmpty() ? new ExactSums(monomials) : parts.get(0);
        for (int i = 1; i < parts.size(); i++) {
            total.addAll(parts.get(i));
        }
        return total;
    }

    /** Throws if the heap has no room for the {@link #bytes} of this number of sums. */
    public static void requireAffordable(double sums, int order) {
        double bytes = bytes(sums, order);
        if (!Heap.holds(bytes)) {
            Heap.require(
                    "Keeping " + NumberText.of(Math.rint(sums - 1)) + " power sums of order up to " + order, bytes);
        }
    }

    /** The bytes that this number of sums take for typical data, including the copy that reading them makes. */
    public static double bytes(double sums, int order) {
        return bytes(sums, order, Long.SIZE);
    }

    /** The same for values that span the given number of binary places. */
    private static double bytes(double sums, int order, int places) {
        return sums * (BYTES_PER_SUM + 3.0 * places / Byte.SIZE * order);
    }

    /**
     * The memory to allow for one thread's sums of a sample. Values that differ widely in magnitude make the sums many
     * times larger. The sample is read to find that out only if the answer could change the number of threads.
     */
    public static double bytesOfThread(double sums, int order, Sample sample, double stepsPerRow) {
        double steps = sample.size() * stepsPerRow;
        double most = bytes(sums, order, BinaryPlaces.MOST);
        return Budget.threadsFor(steps, most) >= Budget.threadsFor(steps, bytes(sums, order))
                ? most
                : bytes(sums, order, BinaryPlaces.of(sample));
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

    /** Adds a range of rows, each as often as its frequency says. If {@code frequencies} is null, each counts once. */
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

    /** Adds one value to sums of a single variable. */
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

    /** Adds a row with a frequency from 0 to {@link #MOST_WEIGHT}. The cost does not depend on the frequency. */
    public void add(double[] row, long times) {
        requireRoom(times);
        change(row, times);
    }

    /**
     * Removes a row, or throws and changes nothing if the counts or the {@linkplain FeasibilityCheck#passesQuickCheck
     * quick check} show that it was never added. The sums must include every monomial up to their order.
     */
    public void remove(double[] row) {
        addWaiting();
        for (int variable : monomials.used()) {
            double value = row[variable];
            if ((Double.isFinite(value) ? finiteCount(variable) : nonFinite.count(variable, value)) == 0) {
                throw new IllegalStateException("Cannot remove " + value + ": no such value was added");
            }
        }
        // Nothing between this change and its reversal may check for an interruption or a limit.
        change(row, -1);
        for (int variable : monomials.used()) {
            if (Double.isFinite(row[variable]) && !FeasibilityCheck.passesQuickCheck(this, variable)) {
                change(row, 1);
                String shown = row.length == 1 ? Double.toString(row[0]) : Arrays.toString(row);
                throw new IllegalStateException("Cannot remove " + shown + ": no data could have the remaining sums."
                        + " Either it was never added, or an earlier removal was of data that were never added");
            }
        }
    }

    /** Removes a row that the caller knows was added. */
    public void removeUnchecked(double[] row) {
        change(row, -1);
    }

    public void addAll(ExactSums other) {
        requireRoom(other.count);
        Dyadic[] others = other.powerSums().sums();
        for (int m = 1; m < settled.length; m++) {
            setSettled(m, settled[m].add(others[m]));
        }
        nonFinite.addAll(other.nonFinite, 1);
        count += other.count;
    }

    /**
     * Removes all the rows of {@code other}, or throws and changes nothing if the
     * {@linkplain FeasibilityCheck#passesFullCheck full check} shows that they were never added. The check can be
     * interrupted, so it works on a copy.
     */
    public void removeAll(ExactSums other) {
        ExactSums left = restrictedTo(monomials).orElseThrow();
        Dyadic[] others = other.powerSums().sums();
        for (int m = 1; m < settled.length; m++) {
            left.settled[m] = left.settled[m].subtract(others[m]);
        }
        left.nonFinite.addAll(other.nonFinite, -1);
        left.count -= other.count;
        if (!left.nonFinite.fits(left.count) || !FeasibilityCheck.passesFullCheck(left)) {
            throw new IllegalStateException("Cannot subtract sums of data that were never added");
        }
        nonFinite.addAll(other.nonFinite, -1);
        for (int m = 1; m < settled.length; m++) {
            setSettled(m, left.settled[m]);
        }
        count = left.count;
        if (recent != null) {
            recent.clear();
        }
    }

    /**
     * Returns a copy that holds only the wanted sums. The result is empty if one of those is missing here, or if the
     * number of variables differs.
     */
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
        return new PowerSums(powers, finiteCount(variable), sums);
    }

    /** The number of finite values of one variable. No rows may be waiting. */
    long finiteCount(int variable) {
        return count - nonFinite.total(variable);
    }

    /**
     * The sum of one monomial, in the units of {@link LimbSums}. This moves its settled part into the recent sums,
     * where the next call finds it, so only a method that changes the sums may call it. No rows may be waiting.
     */
    LimbNumber inLimbs(int monomial) {
        if (!settled[monomial].isZero()) {
            // Making room may settle the recent sums, so it must come before the settled part is read.
            LimbSums sums = recent(LimbSums.NUMBER_COUNTS_AS_ROWS);
            sums.addNumber(monomial, settled[monomial]);
            setSettled(monomial, Dyadic.ZERO);
        }
        return recent(0).number(monomial);
    }

    /** The sum of one monomial, reduced so that equal sums have the same mantissa and exponent. */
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

    private void setSettled(int monomial, Dyadic sum) {
        allocations.accept(heapBytes(sum) - heapBytes(settled[monomial]));
        settled[monomial] = sum;
    }

    private static long heapBytes(Dyadic sum) {
        return sum == Dyadic.ZERO ? 0 : NUMBER_BYTES + sum.bitLength() / Byte.SIZE;
    }

    private void requireRoom(long rows) {
        if (count > Long.MAX_VALUE - rows) {
            throw new ArithmeticException("The number of rows would exceed 2^63 - 1");
        }
    }

    /**
     * Enlarges the buffer, or empties it once it holds a whole batch. It starts small because most groups are small.
     */
    private void makeWaitingRoom() {
        int most = AlignedBatch.serves(monomials) ? AlignedBatch.MOST_ROWS / monomials.used().length : 1;
        if (waitingRoom == most) {
            addWaiting();
            return;
        }
        int room = Math.min(most, Math.max(FIRST_WAITING_ROWS, 2 * waitingRoom));
        int words = room - waitingRoom + (waiting == null ? LimbSums.ARRAY_OVERHEAD_WORDS : 0);
        allocations.accept((long) Double.BYTES * words * monomials.used().length);
        waiting = waiting == null ? new double[monomials.variables()][] : waiting;
        for (int variable : monomials.used()) {
            waiting[variable] = waiting[variable] == null ? new double[room] : Arrays.copyOf(waiting[variable], room);
        }
        waitingRoom = room;
    }

    /**
     * Sums the waiting rows. Every read calls this first and changes nothing else, so this one lock lets several
     * threads read at once.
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
        // The values differ widely in magnitude, so the smaller ones form another batch, with a scale of its own.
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

    /** The recent sums, after settling them if they have no capacity left for {@code rows} more rows. */
    private LimbSums recent(int rows) {
        if (recent == null) {
            recent = new LimbSums(monomials, allocations);
            rowsSinceCarry = 0;
        } else if (rowsSinceCarry + rows > LimbSums.CAPACITY) {
            for (int m = 1; m < settled.length; m++) {
                setSettled(m, total(m));
            }
            recent.clear();
            rowsSinceCarry = 0;
        }
        rowsSinceCarry += rows;
        return recent;
    }
}
