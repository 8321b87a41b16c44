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
 * </pre>
 *
 * <p>A result is the exact value rounded once, so partitioning and retries never change it. Rows with a null are
 * skipped, a group with fewer rows than the order gives null, and a bad order fails when the query is analysed.
 *
 * <p>The {@code Column} forms call the SQL functions, so they too need {@link #register} or {@link
 * KStatisticsExtensions}.
 */
public final class KStatisticsFunctions {
    private KStatisticsFunctions() {}

    /** Adds {@code kstat} and {@code polykay} to a session. With Spark Connect, set the extension on the server. */
    public static void register(SparkSession spark) {
        for (SqlFunction function : SqlFunction.values()) {
            spark.sessionState()
                    .functionRegistry()
                    .registerFunction(function.identifier(), function.info(), function::build);
        }
    }

    /** The k-statistic: the unbiased estimator of the cumulant of this order. */
    public static Column kstat(int order, Column data) {
        return call(SqlFunction.KSTAT, functions.lit(order), data);
    }

    /** The joint k-statistic, with one order for each column. */
    public static Column kstat(int[] orders, Column... data) {
        return call(SqlFunction.KSTAT, array(orders), data);
    }

    /** The polykay: the unbiased estimator of the product of the cumulants of these orders. */
    public static Column polykay(int[] orders, Column data) {
        return call(SqlFunction.POLYKAY, array(orders), data);
    }

    /** The joint polykay. Each factor has one order for each column. */
    public static Column polykay(int[][] factors, Column... data) {
        Column[] arrays =
                Arrays.stream(factors).map(KStatisticsFunctions::array).toArray(Column[]::new);
        return call(SqlFunction.POLYKAY, functions.array(arrays), data);
    }

    private static Column array(int[] orders) {
        return functions.array(Arrays.stream(orders).mapToObj(functions::lit).toArray(Column[]::new));
    }

    private static Column call(SqlFunction function, Column orders, Column... data) {
        Column[] arguments =
                Stream.concat(Stream.of(orders), Arrays.stream(data)).toArray(Column[]::new);
        return functions.call_function(function.sqlName(), arguments);
    }
}
