package org.kstatistics.spark;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/**
 * k-statistics and polykays as Spark SQL aggregates, for {@code GROUP BY} and windows:
 *
 * <pre>
 * kstat(4, x)                polykay(array(2, 2), x)
 * kstat(array(2, 1), x, y)   polykay(array(array(2, 1), array(1, 1)), x, y)
 * kstats(4, x)               ksums(4, x, ...)   ksums_weighted(4, w, x, ...)
 * kstat(3, x, 'standardised')                   kstats(4, x, 'central')
 * </pre>
 *
 * <p>A result is the exact value rounded once, so partitioning and retries never change it. Rows with a null are
 * skipped, a group with fewer rows than the order gives null, and a bad order fails when the query is analysed.
 *
 * <p>One binary column of {@link #ksums} may stand for the data, in all but {@link #ksums_weighted}. The result is then
 * that of the merged sums of its rows.
 *
 * <p>The {@code Column} forms call the SQL functions by name, so they too need {@link #register} or {@link
 * KStatisticsExtensions}. They use only classes that a Spark Connect client has.
 */
public final class KStatisticsFunctions {
    private KStatisticsFunctions() {}

    /**
     * Adds the SQL functions to a session.
     *
     * @throws UnsupportedOperationException on a Spark Connect client, whose server needs {@link KStatisticsExtensions}
     */
    public static void register(SparkSession spark) {
        if (spark.getClass().getName().startsWith("org.apache.spark.sql.connect.")) {
            throw new UnsupportedOperationException("A Spark Connect client cannot register functions. Start the "
                    + "server with this jar and spark.sql.extensions=org.kstatistics.spark.KStatisticsExtensions");
        }
        SqlFunction.registerAll(spark);
    }

    /** The k-statistic: the unbiased estimator of the cumulant of this order. */
    public static Column kstat(int order, Column data) {
        return call("kstat", functions.lit(order), data);
    }

    /**
     * The estimate of this order and type: {@code "cumulant"}, {@code "central"}, {@code "factorial"} or {@code
     * "standardised"}. The last is k<sub>r</sub> / k<sub>2</sub><sup>r/2</sup>, so order 3 is the skewness and order 4
     * the excess kurtosis. It is null for constant data.
     */
    public static Column kstat(int order, Column data, String type) {
        return call("kstat", functions.lit(order), data, functions.lit(type));
    }

    /** The joint k-statistic, with one order for each column. */
    public static Column kstat(int[] orders, Column... data) {
        return call("kstat", array(orders), data);
    }

    /** The polykay: the unbiased estimator of the product of the cumulants of these orders. */
    public static Column polykay(int[] orders, Column data) {
        return call("polykay", array(orders), data);
    }

    /** The joint polykay. Each factor has one order for each column. */
    public static Column polykay(int[][] factors, Column... data) {
        Column[] arrays =
                Arrays.stream(factors).map(KStatisticsFunctions::array).toArray(Column[]::new);
        return call("polykay", functions.array(arrays), data);
    }

    /**
     * The k-statistics from order 1 on, as an array of structs {@code order}, {@code estimate} and {@code std_error}.
     * A standard error is null where there is none. Sums that stand for the data must reach twice the order.
     */
    public static Column kstats(int order, Column data) {
        return call("kstats", functions.lit(order), data);
    }

    /** As {@link #kstats(int, Column)}, for a type that {@link #kstat(int, Column, String)} takes. */
    public static Column kstats(int order, Column data, String type) {
        return call("kstats", functions.lit(order), data, functions.lit(type));
    }

    /** The exact power sums up to the order, as the bytes of an {@code Accumulator} with a variable for each column. */
    public static Column ksums(int order, Column... data) {
        return call("ksums", functions.lit(order), data);
    }

    /** As {@link #ksums}, with each row standing as many times as its weight: a whole number from 0 to 2^53. */
    public static Column ksums_weighted(int order, Column weights, Column... data) {
        return call("ksums_weighted", functions.lit(order), join(weights, data));
    }

    private static Column array(int[] orders) {
        return functions.array(Arrays.stream(orders).mapToObj(functions::lit).toArray(Column[]::new));
    }

    private static Column call(String function, Column orders, Column... data) {
        return functions.call_function(function, join(orders, data));
    }

    private static Column[] join(Column first, Column[] others) {
        return Stream.concat(Stream.of(first), Arrays.stream(others)).toArray(Column[]::new);
    }
}
