package org.kstatistics;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collector;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.estimators.JointStatistics;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.SumsFormat;
import org.kstatistics.internal.tables.StoredSums;

/**
 * Keeps the exact power sums of a stream of values or rows, from which it can compute any k-statistic or polykay up to
 * a fixed order.
 *
 * <p>Only the final result is rounded. It is therefore identical, bit for bit, to the result of the method of the same
 * name in {@link KStatistics}, however the data were ordered, split, merged or removed. NaN and infinite values are
 * counted separately, and can be removed like any other value.
 *
 * <p>An accumulator of order r for d variables keeps C(r + d, d) - 1 sums, and adding a row takes up to about r
 * multiplications for each of them. A sum of degree k never takes more than 2098 k + 64 bits. An accumulator can hold
 * up to 2<sup>63</sup> - 1 rows; a method that would exceed that throws {@link ArithmeticException}.
 *
 * <p>Several threads may read an accumulator at once, but a thread that changes it needs exclusive access.
 * {@link #collector} is safe on parallel streams. A method that throws an exception, even because its thread was
 * interrupted, leaves the accumulator as it was.
 *
 * <p>Java serialization writes the result of {@link #toBytes}. With Kryo, register this class with Kryo's
 * {@code JavaSerializer}.
 */
public final class Accumulator implements DoubleConsumer, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient ExactSums sums;

    /** The form in which Java serialization writes an accumulator. */
    private record Stored(byte[] bytes) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            try {
                return fromBytes(bytes);
            } catch (IllegalArgumentException e) {
                throw new InvalidObjectException(e.getMessage());
            }
        }
    }

    private Accumulator(ExactSums sums) {
        this.sums = sums;
    }

    /** Creates an empty accumulator for one variable, which can give statistics up to the given order. */
    public static Accumulator create(int order) {
        return create(order, 1);
    }

    /**
     * Creates an empty accumulator for rows of several variables. It can give the joint statistics whose orders add up
     * to at most {@code order}.
     *
     * @throws IllegalArgumentException if the order or the number of variables is below 1
     * @throws LimitExceededException if the sums would exceed a limit or the heap
     */
    public static Accumulator create(int order, int variables) {
        Require.atLeast(1, "The order", order);
        Require.atLeast(1, "The number of variables", variables);
        return new Accumulator(new ExactSums(StoredSums.monomials(order, variables)));
    }

    /** Returns a collector that adds the values of one variable to a new accumulator. */
    public static Collector<Double, ?, Accumulator> collector(int order) {
        return Collector.of(
                () -> create(order), Accumulator::accept, Accumulator::combine, Collector.Characteristics.UNORDERED);
    }

    /** Returns a collector that adds rows to a new accumulator. */
    public static Collector<double[], ?, Accumulator> collector(int order, int variables) {
        return Collector.of(
                () -> create(order, variables),
                Accumulator::acceptRow,
                Accumulator::combine,
                Collector.Characteristics.UNORDERED);
    }

    /**
     * Reads what {@link #toBytes} wrote, in this or any earlier release.
     *
     * @throws IllegalArgumentException if the bytes are truncated, corrupt or from a newer format
     * @throws LimitExceededException if {@link #create} would refuse their order and number of variables
     */
    public static Accumulator fromBytes(byte[] bytes) {
        return new Accumulator(StoredSums.read(bytes));
    }

    /** The highest order of the statistics that this accumulator can give. */
    public int order() {
        return sums().monomials().order();
    }

    /** The number of values in a row. */
    public int variables() {
        return sums().monomials().variables();
    }

    /** The number of rows that it holds, each counted as often as its frequency. */
    public long count() {
        return sums().count();
    }

    /** Adds a value to an accumulator of one variable. */
    @Override
    public void accept(double value) {
        Require.length("A row", variables(), 1);
        sums().add(value);
    }

    /** Adds a row, with one value for each variable. */
    public void acceptRow(double... row) {
        Require.length("A row", variables(), row.length);
        sums().add(row);
    }

    /**
     * Adds a value or a row with a frequency. The result is that of adding it {@code times} times, but the cost does
     * not depend on {@code times}.
     *
     * @param times the frequency, from 0 to 2<sup>53</sup>
     */
    public void acceptWeighted(long times, double... row) {
        Require.length("A row", variables(), row.length);
        sums().add(row, frequency(times));
    }

    static long frequency(long times) {
        if (times < 0 || times > ExactSums.MOST_WEIGHT) {
            throw new IllegalArgumentException(
                    "A weight is a frequency, so it must be from 0 to 2^53, but it is " + times);
        }
        return times;
    }

    /**
     * Adds values to an accumulator of one variable, and returns this accumulator. A long array is summed in parallel.
     */
    public Accumulator acceptAll(double... values) {
        Require.length("A row", variables(), 1);
        sums().addAll(ExactSums.of(sums().monomials(), Sample.ofColumns(values)));
        return this;
    }

    /** Adds rows, and returns this accumulator. A long array is summed in parallel. */
    public Accumulator acceptRows(double[][] rows) {
        sums().addAll(ExactSums.of(sums().monomials(), Sample.ofRows(rows, variables())));
        return this;
    }

    /** Like {@link #acceptRows}, but for data that are held as one array for each variable. */
    public Accumulator acceptColumns(double[]... columns) {
        Require.length("The list of columns", variables(), columns.length);
        sums().addAll(ExactSums.of(sums().monomials(), Columns.of(columns).sample()));
        return this;
    }

    /**
     * Removes a value or a row that was added earlier. The accumulator keeps only sums, so the caller must make sure
     * that the row was added. To stay fast enough for a sliding window, this method checks only the counts and the
     * variance of each variable; {@link #subtract} checks more.
     *
     * @throws IllegalStateException if no data could have the counts or the variances that would be left, as when a
     *     variance would be negative
     */
    public void remove(double... row) {
        Require.length("A row", variables(), row.length);
        sums().remove(row);
    }

    /**
     * Adds all the rows that {@code other} holds, and returns this accumulator. An accumulator that is combined with
     * itself holds each of its rows twice.
     *
     * @throws IllegalArgumentException if the two differ in order or in the number of variables
     */
    public Accumulator combine(Accumulator other) {
        sums().addAll(alike(other).sums());
        return this;
    }

    /**
     * Removes all the rows that {@code other} holds, and returns this accumulator. The caller must make sure that those
     * rows were added. This method checks the counts, the moments of each variable up to order 8, and the correlation
     * of each pair of variables, but it cannot detect every mistake.
     *
     * @throws IllegalArgumentException if the two differ in order or in the number of variables
     * @throws IllegalStateException if those checks show that no data could have the sums that would be left
     */
    public Accumulator subtract(Accumulator other) {
        sums().removeAll(alike(other).sums());
        return this;
    }

    private Accumulator alike(Accumulator other) {
        if (other.order() != order() || other.variables() != variables()) {
            throw new IllegalArgumentException("Cannot combine " + this + " with " + other
                    + ": they must have the same order and number of variables");
        }
        return other;
    }

    /** The k-statistic of the given order. See {@link KStatistics#nKS(int, double[])}. */
    public double nKS(int order) {
        return nPS(order);
    }

    /** The estimate of the given order and type. See {@link KStatistics#nKS(int, double[], EstimateType)}. */
    public double nKS(int order, EstimateType type) {
        return Estimation.upTo(order).withType(type).highest(this);
    }

    /**
     * The k-statistics from order 1 to {@code order}, with their standard errors. See {@link KStatistics#kStats(int,
     * double[])}. The standard error of order r needs an accumulator of order 2r, and is NaN otherwise.
     * {@link Estimation#of(Accumulator)} gives the same numbers, and also says why any of them is missing.
     */
    public List<Estimate> kStats(int order) {
        return kStats(order, EstimateType.CUMULANT);
    }

    /** Like {@link #kStats(int)}, but for any type of estimate. */
    public List<Estimate> kStats(int order, EstimateType type) {
        return Estimation.upTo(order).withType(type).of(this).toList();
    }

    /**
     * The covariance matrix of the estimates. See {@link KStatistics#kVcov}. It needs an accumulator of twice the
     * order, and of at least order 4 for the standardised type.
     */
    public double[][] kVcov(int order, EstimateType type) {
        return Estimation.upTo(order).withType(type).covariances(this);
    }

    /** All the joint k-statistics of one order. See {@link KStatistics#kTensor}. */
    public Tensor kTensor(int order) {
        requireOrder(Require.atLeast(1, "The order", order));
        return new Tensor(JointStatistics.of(order, sums()));
    }

    ExactSums sums() {
        return Require.restored(sums, Accumulator.class);
    }

    ExactSums ofOnlyVariable() {
        if (variables() != 1) {
            throw new IllegalArgumentException(
                    "This statistic needs an accumulator of one variable, but this one has " + variables());
        }
        return sums();
    }

    /** The joint k-statistic with the given order in each variable. See {@link KStatistics#nKM}. */
    public double nKM(int... orders) {
        return nPM(orders);
    }

    /** The polykay of the given orders. See {@link KStatistics#nPS}. */
    public double nPS(int... orders) {
        return polykay(Require.univariate(orders)).estimate(sums());
    }

    /** The joint polykay of the given factors. See {@link KStatistics#nPM}. */
    public double nPM(int[]... factors) {
        return polykay(Require.indices(factors)).estimate(sums());
    }

    /**
     * The value of {@link #nPM} as an exact fraction. See {@link KStatistics#exactPM}.
     *
     * @throws ArithmeticException if a variable that the estimate uses holds NaN or an infinity
     */
    public BigFraction exactPM(int[]... factors) {
        return polykay(Require.indices(factors)).fraction(sums());
    }

    private Polykay polykay(List<Index> factors) {
        Require.length("A multi-index", variables(), factors.get(0).length());
        Polykay polykay = Polykay.of(factors);
        requireOrder(polykay.order());
        polykay.requireRows(count());
        return polykay;
    }

    private void requireOrder(long needed) {
        if (needed > order()) {
            throw new IllegalArgumentException(
                    "This statistic needs an accumulator of order " + needed + ", but this one has order " + order());
        }
    }

    /**
     * The sums as bytes, which {@link #fromBytes} reads. Accumulators of the same order that hold the same rows give
     * the same bytes. The format is as follows, with all numbers big-endian.
     *
     * <pre>
     * bytes       content
     * 4           "KSTA"
     * 4           the version of the format, which is 1
     * 4           the order
     * 4           d, the number of variables
     * 4 d         the highest exponent of each variable. In an accumulator, each equals the order
     * 8           the number of rows, at most 2^63 - 1
     * 24 d        for each variable, its counts of NaN, +Infinity and -Infinity, which enter the sums as 0
     * 8 + n each  each sum, written as m 2^e with m odd or 0: the exponent e in 4 bytes, the length n in
     *             4 bytes, and m in n bytes of two's complement
     * 4           the CRC-32C of all that precedes it
     * </pre>
     *
     * <p>There is one sum for each monomial whose degree is from 1 to the order, and they are in dictionary order. For
     * x and y at order 2, they are the sums of x, xx, xy, y and yy. A sum of degree k never takes more than 2098 k + 64
     * bits.
     */
    public byte[] toBytes() {
        return SumsFormat.write(sums());
    }

    @Serial
    private Object writeReplace() {
        return new Stored(toBytes());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("An accumulator is serialized only as its bytes");
    }

    @Override
    public String toString() {
        return "Accumulator[order=" + order() + ", variables=" + variables() + ", count=" + count() + "]";
    }
}
