package org.kstatistics.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.kstatistics.EstimateType;
import org.kstatistics.Estimates;
import org.kstatistics.Estimation;
import org.kstatistics.KStatistics;

/** Runs the functions in two executor processes, registered by the extension. */
@Timeout(300)
class ClusterTest {
    private static final String MAX_WORK = "kstatistics.maxWork";
    private static SparkSession spark;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException {
        // Spark's launcher insists on this folder, though the class path below supplies the jars.
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        spark = Fixture.session("local-cluster[2, 1, 1024]")
                .config("spark.sql.extensions", KStatisticsExtensions.class.getName())
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-D" + MAX_WORK + "=1e5")
                .getOrCreate();
        while (spark.sparkContext().getExecutorIds().size() < 2) {
            Thread.sleep(100);
        }
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void executorProcessesAgreeWithTheArrayFunctions() {
        for (int partitions : new int[] {1, 7, 64}) {
            assertEquals(
                    Fixture.EXPECTED,
                    Fixture.table(spark, partitions)
                            .selectExpr(Fixture.AGGREGATES)
                            .first());
        }
        Set<Long> processes = new HashSet<>(spark.range(0, 64, 1, 64)
                .map((MapFunction<Long, Long>) id -> ProcessHandle.current().pid(), Encoders.LONG())
                .collectAsList());
        assertEquals(2, processes.size());
        assertFalse(processes.contains(ProcessHandle.current().pid()));
    }

    @Test
    void requestsAndResultsTravelToAndFromTasks() {
        Estimation shape =
                Estimation.upTo(4).withType(EstimateType.STANDARDISED).skippingNaN();
        double[] x = {1, 2, Double.NaN, 3, 5, 8};
        double[][] rows = {{1, 2}, {2, 4}, {3, 9}, {5, 1}};
        Estimates estimates = shape.of(x);
        List<Object> captured = List.of(shape, estimates, estimates.toList().get(1), KStatistics.kTensor(3, rows));
        JavaRDD<Integer> task =
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(List.of(0), 1);

        assertEquals(captured, task.map(any -> captured).first());
        List<Object> made = task.map(any ->
                        List.<Object>of(shape, shape.of(x), estimates.toList().get(1), KStatistics.kTensor(3, rows)))
                .first();
        assertEquals(captured, made);
        assertEquals(estimates.toString(), made.get(1).toString());
    }

    @Test
    void anExecutorRefusesSumsThatItsOwnHeapCannotHoldAndLives() {
        Object executors = spark.sparkContext().getExecutorIds().toSet();
        Dataset<Row> wide = spark.sql("SELECT ksums(4, " + Fixture.columns(100) + ") FROM range(9)");
        // How much of its 1024 MB an executor can use depends on the collector that Java chooses for the machine.
        long heap = spark.range(1)
                .map((MapFunction<Long, Long>) id -> Runtime.getRuntime().maxMemory(), Encoders.LONG())
                .first();
        assertTrue(heap > Runtime.getRuntime().maxMemory(), "The limit must differ from the driver's");
        String limit = "limit of " + (long) Math.ceil(0.75 * heap / (1 << 20)) + " MB";
        LocalSpark.assertFails(wide::first, "4598125 power sums", limit, "spark.executor.memory");
        assertEquals(executors, spark.sparkContext().getExecutorIds().toSet());
    }

    @Test
    void aLimitSetOnTheDriverHoldsOnTheExecutors() {
        Dataset<Row> data = Fixture.table(spark, 2);
        LocalSpark.assertFails(() -> data.selectExpr("kstat(30, x)").first(), MAX_WORK + " on the driver");
        System.setProperty(MAX_WORK, "1e10");
        try {
            assertEquals(
                    KStatistics.nKS(30, Fixture.X),
                    data.selectExpr("kstat(30, x)").first().get(0));
        } finally {
            System.clearProperty(MAX_WORK);
        }
    }
}
