package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;

/** Holds the core to the promises in tests/releases. */
class ReleasesTest {
    @ParameterizedTest(name = "{0}: {2}")
    @CsvFileSource(files = "../../tests/releases/accumulators.txt", delimiter = '|')
    void storedAccumulatorsOpenWhole(String release, int order, String data, String base64) {
        double[][] rows = Arrays.stream(data.split(", ")).map(ReleasesTest::row).toArray(double[][]::new);
        int variables = rows[0].length;
        byte[] bytes = Base64.getDecoder().decode(base64);
        assertArrayEquals(
                bytes, Accumulator.create(order, variables).acceptRows(rows).toBytes());

        Accumulator stored = Accumulator.fromBytes(bytes);
        assertEquals(List.of(order, variables), List.of(stored.order(), stored.variables()));
        assertHolds(rows, stored);
        List<double[]> finite = new ArrayList<>();
        for (double[] row : rows) {
            if (Arrays.stream(row).allMatch(Double::isFinite)) {
                finite.add(row);
            } else {
                stored.remove(row);
            }
        }
        assertHolds(finite.toArray(double[][]::new), stored);
    }

    @Test
    void aSerializedAccumulatorOpensWhole() throws IOException, ClassNotFoundException {
        Path file = Path.of("../../tests/releases/1.1.0/accumulator.ser");
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            Accumulator stored = (Accumulator) in.readObject();
            assertEquals(List.of(3, 2), List.of(stored.order(), stored.variables()));
            assertHolds(new double[][] {{1, 2}, {2, 4}, {3, 9}, {5, 1}, {8, 7}}, stored);
        }
    }

    private static double[] row(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** The k-statistics of all orders together determine every sum. */
    private static void assertHolds(double[][] rows, Accumulator stored) {
        assertEquals(rows.length, stored.count());
        int base = stored.order() + 1;
        for (int code = 1; code < Math.pow(base, stored.variables()); code++) {
            int[] orders = new int[stored.variables()];
            for (int i = 0, rest = code; i < orders.length; i++, rest /= base) {
                orders[i] = rest % base;
            }
            if (Arrays.stream(orders).sum() < base) {
                assertEquals(KStatistics.nKM(orders, rows), stored.nKM(orders), Arrays.toString(orders));
            }
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvFileSource(files = "../../tests/releases/properties.txt", delimiter = '|')
    void propertiesStillSetTheirLimits(String release, String property, double standard) {
        Limit limit = Arrays.stream(Limit.values())
                .filter(each -> property.endsWith("." + each.setting()))
                .findAny()
                .orElseThrow();
        assertTrue(Budget.current().allowed(limit) >= standard);
        System.setProperty(property, "7");
        try {
            assertEquals(7, Budget.current().allowed(limit));
        } finally {
            System.clearProperty(property);
        }
    }
}
