package org.kstatistics.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Holds the SQL functions to the promises in tests/releases. */
class SparkReleasesTest extends LocalSpark {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvFileSource(files = "../../tests/releases/sql.txt", delimiter = '|')
    void callsKeepTheirNamesAndValues(String release, String call, String name, String value) {
        Dataset<Row> result = spark.sql(
                "SELECT " + call + " FROM VALUES (1, 2), (2, 4), (3, 9), (5, 1), (8, 7), (NULL, 3) AS t(x, y)");
        assertEquals(name, result.columns()[0]);
        assertEquals(value, String.valueOf(result.first().get(0)));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvFileSource(files = "../../tests/releases/spark-states.txt", delimiter = '|')
    void storedStatesKeepTheirMeaning(String release, String call, double value, String base64) {
        assertEquals(
                value,
                first("SELECT " + call + " FROM (SELECT unbase64('" + base64 + "') AS state)")
                        .get(0));
    }
}
