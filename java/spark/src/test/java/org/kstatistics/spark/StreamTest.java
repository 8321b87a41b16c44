package org.kstatistics.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.StreamingQueryException;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kstatistics.Accumulator;

/** Streams that restart from their checkpoints. */
class StreamTest extends LocalSpark {
    private static final double[][] ROWS = {{1, 2}, {2, 4}, {3, 9}, {5, 1}, {8, 7}};

    @TempDir
    Path folder;

    @BeforeAll
    static void keepOneStateStore() {
        spark.conf().set("spark.sql.shuffle.partitions", 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kstat(array(2, 1), x, y)|kstat(array(2, 1), x, y)|7.35",
                "kstat(array(2, 2), x, y)|kstat(array(1, 2), x, y)|1.95",
                "kstat(4, x)|kstat(3, x)|19.8",
                "ksums(4, x)|polykay(array(2, 2), x)|38.5"
            })
    void storedSumsServeAnyQueryThatTheyCover(String before, String after, double value) throws Exception {
        feedFirstRows(before);
        assertEquals(value, feedOtherRows(after).get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kstat(array(2, 1), x, y)|kstat(array(1, 2), x, y)|powers (2,1)|powers (1,2)",
                "kstat(2, x)|kstat(3, x)|order 2 in 1 variable|order 3 in 1 variable",
                "kstat(array(2, 2), x, y)|kstat(2, y)|order 4 in 2 variables|order 2 in 1 variable"
            })
    void otherSumsAreRefusedAndKept(String before, String after, String held, String needed) throws Exception {
        feedFirstRows(before);
        assertFails(() -> feedOtherRows(after), "stored state", held, needed);
        Row inOneBatch = spark.read()
                .schema("x double, y double")
                .csv(input().toString())
                .selectExpr(before)
                .first();
        assertEquals(inOneBatch, run("SELECT " + before + " FROM rows").get(0));
    }

    @Test
    void sumsComeOutOfAStream() throws Exception {
        feedFirstRows("ksums(3, x, y)");
        assertArrayEquals(Accumulator.create(3, 2).acceptRows(ROWS).toBytes(), (byte[])
                feedOtherRows("ksums(3, x, y)").get(0));
    }

    static List<Path> releasedCheckpoints() throws IOException {
        try (var releases = Files.list(Path.of("../../tests/releases"))) {
            return releases.map(release -> release.resolve("checkpoint"))
                    .filter(Files::exists)
                    .toList();
        }
    }

    /** Each was left by the query beside it, after its first batch of ten rows. */
    @ParameterizedTest
    @MethodSource("releasedCheckpoints")
    void aReleasedCheckpointResumes(Path checkpoint) throws Exception {
        String query = Files.readString(checkpoint.resolveSibling("checkpoint.sql"));
        String[] columns = {"value % 2 AS g", "1e9 + value * value / 4 AS x", "value % 7 AS y"};
        spark.range(20).toDF("value").selectExpr(columns).createOrReplaceTempView("rows");
        List<Row> inOneBatch = spark.sql(query).orderBy("g").collectAsList();
        assertEquals(2, inOneBatch.size());

        FileUtils.copyDirectory(
                checkpoint.toFile(), folder.resolve("checkpoint").toFile());
        spark.readStream()
                .format("rate-micro-batch")
                .option("rowsPerBatch", 10)
                .load()
                .selectExpr(columns)
                .createOrReplaceTempView("rows");
        assertEquals(inOneBatch, run(query + " ORDER BY g"));
    }

    private Path input() {
        return folder.resolve("input");
    }

    private void feedFirstRows(String call) throws Exception {
        Files.writeString(Files.createDirectory(input()).resolve("first.csv"), "1,2\n2,4\n3,9\n");
        spark.readStream().schema("x double, y double").csv(input().toString()).createOrReplaceTempView("rows");
        run("SELECT " + call + " FROM rows");
    }

    private Row feedOtherRows(String call) throws Exception {
        Files.writeString(input().resolve("second.csv"), "5,1\n8,7\n");
        return run("SELECT " + call + " FROM rows").get(0);
    }

    /** Starts or restarts the stream for one batch. */
    @SuppressWarnings("deprecation") // The trigger that replaces this one may run several batches, or none.
    private List<Row> run(String query) throws StreamingQueryException, TimeoutException {
        spark.sql(query)
                .writeStream()
                .format("memory")
                .queryName("result")
                .outputMode("complete")
                .option("checkpointLocation", folder.resolve("checkpoint").toString())
                .trigger(Trigger.Once())
                .start()
                .awaitTermination();
        return spark.table("result").collectAsList();
    }
}
