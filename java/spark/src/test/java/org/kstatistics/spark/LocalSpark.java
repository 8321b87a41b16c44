package org.kstatistics.spark;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.function.Executable;

/** Gives a test class a local session with the functions, and the {@link Fixture} as the view "data". */
abstract class LocalSpark {
    static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Fixture.session("local[2, 2]").getOrCreate();
        KStatisticsFunctions.register(spark);
        Fixture.table(spark, 7).createOrReplaceTempView("data");
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    static Row first(String query) {
        return spark.sql(query).first();
    }

    static void assertFails(Executable query, String... words) {
        String message = assertThrows(Exception.class, query).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
