package org.kstatistics.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kstatistics.spark.KStatisticsFunctions.kstat;
import static org.kstatistics.spark.KStatisticsFunctions.polykay;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kstatistics.KStatistics;

class SqlTest {
    private static final AtomicInteger FAILURES = new AtomicInteger();
    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Fixture.session("local[2, 3]").getOrCreate();
        KStatisticsFunctions.register(spark);
        Fixture.table(spark, 7).createOrReplaceTempView("data");
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 64})
    void partitioningChangesNoBit(int partitions) {
        assertEquals(
                Fixture.EXPECTED,
                Fixture.table(spark, partitions).selectExpr(Fixture.AGGREGATES).first());
    }

    @Test
    void columnFormsAgree() {
        Dataset<Row> result = spark.table("data")
                .agg(
                        kstat(4, col("x")),
                        kstat(new int[] {2, 1}, col("x"), col("y")),
                        polykay(new int[] {2, 2}, col("x")),
                        polykay(new int[][] {{2, 1}, {1, 1}}, col("x"), col("y")));
        assertEquals(Fixture.EXPECTED, result.first());
        assertEquals("kstat(4, x)", result.columns()[0]);
    }

    @Test
    void retriedTasksCountNoRowTwice() {
        Dataset<Row> flaky = Fixture.table(spark, 7).filter((FilterFunction<Row>) row -> {
            if (row.getInt(0) % 2000 == 1999 && TaskContext.get().attemptNumber() == 0) {
                FAILURES.incrementAndGet();
                throw new IllegalStateException("The first attempt fails");
            }
            return true;
        });
        assertEquals(Fixture.EXPECTED, flaky.selectExpr(Fixture.AGGREGATES).first());
        assertTrue(FAILURES.get() > 0);
    }

    @Test
    void groupsSurviveSpilling() {
        // Past 128 groups Spark sorts its buffers, through their bytes.
        List<Row> groups = spark.sql("SELECT id DIV 10 AS g, kstat(3, x), count(DISTINCT y) FROM data GROUP BY g")
                .collectAsList();
        assertEquals(500, groups.size());
        for (Row group : groups) {
            int from = (int) group.getLong(0) * 10;
            assertEquals(KStatistics.nKS(3, Arrays.copyOfRange(Fixture.X, from, from + 10)), group.getDouble(1));
        }
    }

    @Test
    void windowsSlideAndGrow() {
        List<Row> rows = spark.table("data")
                .where("id < 40")
                .select(
                        col("id"),
                        kstat(3, col("x")).over(Window.orderBy("id").rowsBetween(-4, 0)),
                        expr("kstat(3, x) OVER (ORDER BY id)"))
                .collectAsList();
        assertEquals(40, rows.size());
        for (Row row : rows) {
            int end = row.getInt(0) + 1;
            assertEquals(
                    end < 3 ? null : KStatistics.nKS(3, Arrays.copyOfRange(Fixture.X, Math.max(0, end - 5), end)),
                    row.get(1));
            assertEquals(end < 3 ? null : KStatistics.nKS(3, Arrays.copyOf(Fixture.X, end)), row.get(2));
        }
    }

    @Test
    void nullsAreSkippedAndSmallGroupsAreNull() {
        Row row = spark.sql("SELECT kstat(2.0, x), kstat(array(1, 1), x, y), kstat(4, x), "
                        + "kstat(1, x) FILTER (WHERE x > 9), kstat(2, double('NaN')) "
                        + "FROM VALUES (1, 2.0), (2, NULL), (3, 6.0), (NULL, 7.0) AS t(x, y)")
                .first();
        assertEquals(RowFactory.create(1.0, 4.0, null, null, Double.NaN), row);
    }

    @Test
    void distinctValuesCanBeAskedFor() {
        assertEquals(
                RowFactory.create(1.0, 2.0),
                spark.sql("SELECT kstat(2, x), kstat(DISTINCT 2, x) FROM VALUES (1), (1), (1), (3) AS t(x)")
                        .first());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kstat(0, x)|at least 1",
                "kstat(-1, x)|whole number",
                "kstat(2.5, x)|whole number",
                "kstat(NULL, x)|whole number",
                "kstat(id, x)|constant",
                "kstat(2)|at least one column",
                "kstat()|at least one column",
                "kstat(array(2, 1), x)|each column",
                "kstat(50000, x)|limit",
                "kstat(2, array(x))|DOUBLE",
                "polykay(array(), x)|at least one factor",
                "polykay(array(2, 0), x)|at least 1",
                "polykay(array(array(1, 1), array(2)), x, y)|differ in length"
            })
    void badCallsFailInAnalysis(String call, String cause) {
        String message = assertThrows(AnalysisException.class, () -> spark.sql("SELECT " + call + " FROM data"))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
