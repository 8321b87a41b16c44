package org.kstatistics.bench;

import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.SparkSession;
import org.kstatistics.spark.KStatisticsFunctions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A hundred million generated rows in local Spark, beside its built-in kurtosis. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-opens=java.base/java.nio=ALL-UNNAMED", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"})
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class SparkRows {
    private SparkSession spark;

    @Setup
    public void start() {
        spark = SparkSession.builder()
                .master("local[*]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate();
        KStatisticsFunctions.register(spark);
    }

    @TearDown
    public void stop() {
        spark.stop();
    }

    @Benchmark
    public double sparkKurtosis() {
        return aggregate("kurtosis(x)");
    }

    @Benchmark
    public double sparkKstat() {
        return aggregate("kstat(4, x)");
    }

    private double aggregate(String call) {
        return spark.range(100_000_000)
                .selectExpr("1e9 + rand(1) AS x")
                .selectExpr(call)
                .first()
                .getDouble(0);
    }
}
