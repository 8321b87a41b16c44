package org.kstatistics.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ClusterTest {
    @Test
    @Timeout(300)
    void executorProcessesAgreeWithTheArrayFunctions() throws IOException, InterruptedException {
        // Spark's launcher insists on this folder, though the class path below supplies the jars.
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        SparkSession spark = Fixture.session("local-cluster[2, 1, 1024]")
                .config("spark.sql.extensions", KStatisticsExtensions.class.getName())
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .getOrCreate();
        try {
            while (spark.sparkContext().getExecutorIds().size() < 2) {
                Thread.sleep(100);
            }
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
        } finally {
            spark.stop();
        }
    }
}
