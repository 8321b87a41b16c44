package org.kstatistics;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.tables.ArrayTable;
import org.kstatistics.internal.tables.Request;
import org.kstatistics.internal.tables.Request.Scope;
import org.kstatistics.internal.tables.Results;
import org.kstatistics.internal.tables.Table;
import org.kstatistics.internal.tables.TimeOrder;
import org.kstatistics.internal.tables.Windows;

/**
 * A description of what to estimate, which can then be applied to any data. It is the Java form of R's {@code kStats},
 * and gives identical results.
 *
 * <pre>{@code
 * Estimation shape = Estimation.upTo(4).withType(EstimateType.STANDARDISED).skippingNaN();
 * Estimates all = shape.of(x);
 * double skewness = all.estimate(3), standardError = all.standardError(3);
 * Map<String, Estimates> byCity = shape.byGroup(x, cities);
 * }</pre>
 *
 * <p>Every number is computed exactly from the given doubles and then rounded once. The values in the data never cause
 * an exception. If a sample is too small for a number, or holds NaN or an infinity, that number is NaN and the
 * {@link Estimates} say why. A call that would need too much work or memory throws {@link LimitExceededException}.
 *
 * <p>Instances are immutable and thread-safe. Long calls use all the processors. The caller's arrays are neither
 * changed nor retained.
 */
public final class Estimation implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** The size of a small key, its entry and slot in the map, and its {@link Estimates} object. */
    private static final double BYTES_PER_KEY = 88;

    /** While the keys are read, the memory and the thread's interruption are checked after this many rows. */
    private static final int ROWS_PER_CHECK = 4096;

    private static final String HOLDING_RESULTS = "Holding the estimates";

    /** The highest order. */
    private final int order;

    /** The quantity that is estimated. */
    private final EstimateType type;

    /** The kind of standard errors. */
    private final ErrorType errors;

    /** Whether NaN is left out of the data. */
    private final boolean skipsNaN;

    private Estimation(int order, EstimateType type, ErrorType errors, boolean skipsNaN) {
        this.order = order;
        this.type = type;
        this.errors = errors;
        this.skipsNaN = skipsNaN;
        request(Scope.ALL_ORDERS);
    }

    /**
     * Creates an estimation of the k-statistics from order 1 to {@code order}, with {@link ErrorType#EMPIRICAL}
     * standard errors. A NaN in the data makes every estimate NaN, unless {@link #skippingNaN} is used.
     *
     * @throws IllegalArgumentException if the order is below 1
     */
    public static Estimation upTo(int order) {
        return new Estimation(order, EstimateType.CUMULANT, ErrorType.EMPIRICAL, false);
    }

    /**
     * Returns a copy that estimates another type of quantity.
     *
     * @throws IllegalArgumentException if the standard errors are {@link ErrorType#NORMAL} and the type is central or
     *     factorial
     */
    public Estimation withType(EstimateType type) {
        return new Estimation(order, type, errors, skipsNaN);
    }

    /**
     * Returns a copy that gives another kind of standard error, or none.
     *
     * @throws IllegalArgumentException if {@code errors} is {@link ErrorType#NORMAL} and the type is central or
     *     factorial
     */
    public Estimation withErrors(ErrorType errors) {
        return new Estimation(order, type, errors, skipsNaN);
    }

    /** Returns a copy that leaves every NaN out of the data, like R's {@code na.rm = TRUE}. Infinities are kept. */
    public Estimation skippingNaN() {
        return new Estimation(order, type, errors, true);
    }

    /** The estimates of one sample. */
    public Estimates of(double[] values) {
        return new Estimates(only(Scope.ALL_ORDERS, ArrayTable.of(values)), 0);
    }

    /**
     * The estimates of a sample in which each value occurs as often as its frequency says.
     *
     * @throws IllegalArgumentException if the arrays differ in length, a frequency is outside the range from 0 to
     *     2<sup>53</sup>, or the frequencies add up to 2<sup>63</sup> or more
     */
    public Estimates of(double[] values, long[] frequencies) {
        return Heap.refusingIfFull("Holding the frequencies", () -> {
            double[] weights = weights(values, frequencies);
            Table table = new ArrayTable(new double[][] {values}, weights, null, OptionalInt.empty());
            return new Estimates(only(Scope.ALL_ORDERS, table), 0);
        });
    }

    /**
     * The estimates of the data that an accumulator holds. An empirical standard error of order r needs an accumulator
     * of the order that {@link ErrorType#EMPIRICAL} gives, and is missing otherwise.
     *
     * @throws IllegalArgumentException if the accumulator has several variables, or its order is too low for the
     *     estimates themselves
     */
    public Estimates of(Accumulator accumulator) {
        return new Estimates(request(Scope.ALL_ORDERS).of(accumulator.ofOnlyVariable()), 0);
    }

    /**
     * The estimates of each column, which is treated as a separate sample. When a NaN is skipped, the other columns
     * keep their values in that row.
     */
    public List<Estimates> ofEach(Columns columns) {
        ArrayTable table = ArrayTable.of(columns.arrays());
        // The values are not counted, because several columns may be the same array.
        Heap.requirePossible(
                () -> "Holding the estimates of " + table.variables() + " columns to order " + order,
                table.variables() * Results.bytesPerSample(request(Scope.ALL_ORDERS)));
        return list(receiver -> request(Scope.ALL_ORDERS).of(table, receiver));
    }

    /**
     * The estimates of each variable of an accumulator, as {@link #of(Accumulator)} gives them for a single variable.
     *
     * @throws IllegalArgumentException if the accumulator's order is too low for the estimates
     */
    public List<Estimates> ofEach(Accumulator accumulator) {
        return list(receiver -> receiver.accept(request(Scope.ALL_ORDERS).of(accumulator.sums())));
    }

    /**
     * Groups the values by their keys, and returns the estimates of each group. Keys are compared by {@code equals},
     * and may be null.
     *
     * @param keys the key of each value
     * @return an unmodifiable map, with the keys in order of first appearance
     * @throws IllegalArgumentException if the numbers of keys and of values differ
     */
    public <K> Map<K, Estimates> byGroup(double[] values, List<K> keys) {
        return Heap.refusingIfFull(HOLDING_RESULTS, () -> grouped(values, null, keys));
    }

    /**
     * Like {@link #byGroup(double[], List)}, but with frequencies as in {@link #of(double[], long[])}. A group whose
     * frequencies are all 0 stays in the map, with a count of 0.
     */
    public <K> Map<K, Estimates> byGroup(double[] values, long[] frequencies, List<K> keys) {
        return Heap.refusingIfFull(HOLDING_RESULTS, () -> grouped(values, weights(values, frequencies), keys));
    }

    /**
     * The estimates of a moving window, with one element for the window that ends at each value. Each is identical to
     * the estimates of that window's values alone, yet the cost does not grow with the length of the window. Until the
     * first window is full, the count is 0 and every number is NaN. The estimates of overlapping windows are not
     * independent.
     *
     * @param window the number of values in a window, or infinity for expanding windows, which all start at the first
     *     value
     * @throws IllegalArgumentException if {@code window} is neither infinity nor a positive whole number
     */
    public List<Estimates> ofWindows(double[] series, double window) {
        requireRoomForWindows(series, Results.bytesPerSample(request(Scope.ALL_ORDERS)));
        return list(receiver -> request(Scope.ALL_ORDERS).ofWindows(series, ofRows(series, window), receiver));
    }

    /**
     * The estimates of a window of time, with one element for each value, in the order of the series. The window of
     * value i holds the values j with {@code times[i] - width < times[j] <= times[i]}, where the subtraction cannot
     * overflow. So values of the same time share one window. The times may be in any order and any unit, such as
     * milliseconds since the epoch. Each element is identical to the estimates of its window's values alone, and a
     * window need not be full.
     *
     * @param times the time of each value
     * @param width the length of a window, in the unit of the times
     * @throws IllegalArgumentException if {@code width} is not positive, or the arrays differ in length
     */
    public List<Estimates> ofWindows(double[] series, long[] times, long width) {
        Require.length("The array of times", series.length, times.length);
        if (width <= 0) {
            throw new IllegalArgumentException("The width of the window must be positive, but it is " + width);
        }
        Request request = request(Scope.ALL_ORDERS);
        requireRoomForWindows(series, Long.BYTES + Results.bytesPerSample(request));
        return Heap.refusingIfFull(HOLDING_RESULTS, () -> {
            TimeOrder sorted = TimeOrder.of(series, times);
            Windows windows = Windows.ofTimes(new int[] {series.length}, sorted.times(), width - 1);
            List<Results> batches = new ArrayList<>();
            request.ofWindows(sorted.series(), windows, batches::add);
            return new EstimatesList(batches, sorted.places());
        });
    }

    /**
     * The covariance matrix of the estimates. The covariance of orders r and s is at {@code [r - 1][s - 1]}. With
     * {@link ErrorType#NORMAL}, these are the covariances for normal data. Otherwise they are empirical, and an entry
     * is NaN unless there are at least r + s observations, with one exception for {@link EstimateType#STANDARDISED}.
     */
    public double[][] covariances(double[] values) {
        return matrix(only(Scope.COVARIANCES, ArrayTable.of(values)));
    }

    /**
     * Like {@link #covariances(double[])}, but for the data that an accumulator holds.
     *
     * @throws IllegalArgumentException if the accumulator has several variables, or its order is too low. Empirical
     *     covariances need twice the order of the estimates, and at least order 4 for the standardised type
     */
    public double[][] covariances(Accumulator accumulator) {
        return matrix(request(Scope.COVARIANCES).of(accumulator.ofOnlyVariable()));
    }

    /** The estimate of the highest order alone. Unlike the public methods, it throws if there are too few values. */
    double highest(double[] values) {
        requireRows(values.length);
        return only(Scope.HIGHEST_ORDER, ArrayTable.of(values)).estimate(0, order);
    }

    double highest(Accumulator accumulator) {
        requireRows(accumulator.count());
        return request(Scope.HIGHEST_ORDER).of(accumulator.ofOnlyVariable()).estimate(0, order);
    }

    /** The estimates of {@link #ofWindows(double[], double)}, as a row for each window. */
    double[][] rowsOfWindows(double[] series, double window) {
        // Each row is an array with a header of 16 bytes, and has a reference of 4 in the result.
        requireRoomForWindows(series, (order + 2.5) * Double.BYTES);
        return Heap.refusingIfFull(HOLDING_RESULTS, () -> {
            List<double[]> rows = new ArrayList<>(series.length);
            withErrors(ErrorType.NONE).request(Scope.ALL_ORDERS).ofWindows(series, ofRows(series, window), results -> {
                for (int sample = 0; sample < results.samples(); sample++) {
                    rows.add(results.numbers(sample));
                }
            });
            return rows.toArray(double[][]::new);
        });
    }

    private static Windows ofRows(double[] series, double window) {
        return Windows.ofRows(new int[] {series.length}, window);
    }

    private void requireRoomForWindows(double[] series, double bytesPerWindow) {
        Heap.requirePossible(
                () -> "Holding " + series.length + " windows to order " + order,
                series.length * (Double.BYTES + bytesPerWindow));
    }

    private void requireRows(long rows) {
        Polykay.ofOrder((int) request(Scope.HIGHEST_ORDER).rowsNeeded()).requireRows(rows);
    }

    Request request(Scope scope) {
        return new Request(order, type, errors, scope, skipsNaN, Double.NaN);
    }

    private Results only(Scope scope, Table table) {
        List<Results> found = new ArrayList<>(1);
        request(scope).of(table, found::add);
        return found.get(0);
    }

    private double[][] matrix(Results results) {
        double[][] matrix = new double[order][order];
        for (int r = 1; r <= order; r++) {
            for (int s = 1; s <= order; s++) {
                matrix[r - 1][s - 1] = results.covariance(0, r, s);
            }
        }
        return matrix;
    }

    private static double[] weights(double[] values, long[] frequencies) {
        Require.length("The array of frequencies", values.length, frequencies.length);
        Heap.requirePossible(
                () -> "Holding " + values.length + " values with their frequencies",
                values.length * 3.0 * Double.BYTES);
        return Arrays.stream(frequencies).mapToDouble(Accumulator::frequency).toArray();
    }

    private <K> Map<K, Estimates> grouped(double[] values, double[] weights, List<K> keys) {
        Require.length("The list of keys", values.length, keys.size());
        // A row has a value and a group number, and may have a frequency as a long and as a double.
        double bytesOfRows = values.length * (weights == null ? 2.0 : 4.0) * Double.BYTES;
        requireRoomForGroups(1, bytesOfRows);
        // One map serves twice: it holds each group's number until it can hold its estimates.
        Map<K, Object> byKey = new LinkedHashMap<>();
        double[] groups = new double[values.length];
        Budget budget = Budget.current();
        int row = 0;
        for (K key : keys) {
            groups[row++] = (Integer) byKey.computeIfAbsent(key, unseen -> byKey.size() + 1);
            if (row % ROWS_PER_CHECK == 0) {
                budget.checkpoint();
                requireRoomForGroups(byKey.size(), bytesOfRows);
            }
        }
        Table table = new ArrayTable(new double[][] {values}, weights, groups, OptionalInt.of(byKey.size()));
        // Most lists also hold a reference for each row. That is no ground to refuse, but leaves less room to work in.
        double bytes = requireRoomForGroups(byKey.size(), bytesOfRows) + (double) values.length * Integer.BYTES;
        List<Estimates> estimates = list(receiver -> request(Scope.ALL_ORDERS).of(table, bytes, receiver));
        byKey.replaceAll((key, number) -> estimates.get((Integer) number - 1));
        @SuppressWarnings("unchecked")
        Map<K, Estimates> filled = (Map<K, Estimates>) (Map<K, ?>) byKey;
        return Collections.unmodifiableMap(filled);
    }

    /**
     * Returns the memory of the rows and of the groups' keys and results, and refuses more than the heap holds. The
     * number of groups is known only after the last key, so this is called again as that number grows.
     */
    private double requireRoomForGroups(int groups, double bytesOfRows) {
        double bytes = bytesOfRows + groups * (BYTES_PER_KEY + Results.bytesPerSample(request(Scope.ALL_ORDERS)));
        Heap.requirePossible(
                () -> "Holding the data and estimates of " + groups + " or more groups to order " + order, bytes);
        return bytes;
    }

    private static List<Estimates> list(Consumer<Consumer<Results>> estimate) {
        return Heap.refusingIfFull(HOLDING_RESULTS, () -> {
            List<Results> batches = new ArrayList<>();
            estimate.accept(batches::add);
            return new EstimatesList(batches);
        });
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Estimation that && request(Scope.ALL_ORDERS).equals(that.request(Scope.ALL_ORDERS));
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, type.name(), errors.name(), skipsNaN);
    }

    @Override
    public String toString() {
        return "Estimation[order=" + order + ", type=" + type + ", errors=" + errors + ", skipsNaN=" + skipsNaN + "]";
    }
}
