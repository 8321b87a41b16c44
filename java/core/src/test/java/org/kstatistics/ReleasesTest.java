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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;

/** Checks that the objects and system properties recorded in tests/releases still work. */
class ReleasesTest {
    private static final Path RELEASES = Path.of("../../tests/releases");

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
        Accumulator stored = (Accumulator) read("1.1.0", "accumulator.ser");
        assertEquals(List.of(3, 2), List.of(stored.order(), stored.variables()));
        assertHolds(new double[][] {{1, 2}, {2, 4}, {3, 9}, {5, 1}, {8, 7}}, stored);
    }

    /** The releases whose folders hold the objects that tests/releases/Saved.java serializes. */
    static List<String> releasesWithEstimates() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("estimates.ser")))
                    .map(folder -> folder.getFileName().toString())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releasesWithEstimates")
    void aSerializedEstimationKeepsItsSettings(String release) throws IOException, ClassNotFoundException {
        Estimation stored = (Estimation) read(release, "estimation.ser");
        Estimation expected = Estimation.upTo(4).withType(EstimateType.STANDARDISED);
        assertEquals(expected.withErrors(ErrorType.NORMAL).skippingNaN(), stored);
        Estimates estimates = stored.of(new double[] {1, 2, Double.NaN, 3, 5, 8});
        assertEquals(10.0 / 77, estimates.estimate(4));
        assertEquals(2, estimates.standardError(4), 1e-15);
    }

    @ParameterizedTest
    @MethodSource("releasesWithEstimates")
    void serializedEstimatesKeepTheirNumbersAndReasons(String release) throws IOException, ClassNotFoundException {
        Estimates[] stored = (Estimates[]) read(release, "estimates.ser");
        double[] values = {1, 2, 3, 5, 8};
        Estimation two = Estimation.upTo(2);
        Estimates[] expected = {
            Estimation.upTo(4).of(values),
            two.of(new double[] {1, 2, 3, 5, Double.POSITIVE_INFINITY}),
            two.withType(EstimateType.STANDARDISED).withErrors(ErrorType.NORMAL).of(new double[] {3, 3, 3, 3}),
            two.withType(EstimateType.CENTRAL).of(Accumulator.create(2).acceptAll(values)),
            two.withType(EstimateType.FACTORIAL).withErrors(ErrorType.NONE).of(values),
            two.of(new double[] {0, 0, 1, 1})
        };
        if (release.startsWith("1.2.")) {
            // These releases gave constant data an infinite standard error, and what they stored opens unchanged.
            assertEquals(4, stored[2].count());
            assertEquals(
                    List.of(
                            new Estimate(1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
                            new Estimate(2, Double.NaN, Double.NaN)),
                    stored[2].toList());
            expected[2] = stored[2];
        }
        assertArrayEquals(expected, stored);
        assertEquals(7.7, stored[0].estimate(2));
        assertEquals(Math.sqrt(1.54), stored[0].standardError(1), 1e-15);
        assertEquals(
                List.of(
                        MissingReason.TOO_FEW_DATA,
                        MissingReason.NON_FINITE_DATA,
                        MissingReason.CONSTANT_DATA,
                        MissingReason.SUMS_TOO_SHORT,
                        MissingReason.NOT_REQUESTED,
                        MissingReason.NEGATIVE_VARIANCE),
                Arrays.stream(stored)
                        .map(each -> each.whyNoError(each.order()).orElseThrow())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("releasesWithEstimates")
    void aSerializedTensorKeepsEachEntryInItsPlace(String release) throws IOException, ClassNotFoundException {
        Tensor stored = (Tensor) read(release, "tensor.ser");
        double[][] rows = {{1, 2, 7}, {2, 4, 1}, {3, 9, 8}, {5, 1, 2}, {8, 7, 8}};
        assertEquals(List.of(3, 3), List.of(stored.order(), stored.variables()));
        for (int cell = 0; cell < 27; cell++) {
            int[] columns = {cell % 3, cell / 3 % 3, cell / 9};
            int[] orders = new int[3];
            Arrays.stream(columns).forEach(column -> orders[column]++);
            assertEquals(KStatistics.nKM(orders, rows), stored.get(columns), Arrays.toString(columns));
        }
    }

    private static Object read(String release, String name) throws IOException, ClassNotFoundException {
        Path file = RELEASES.resolve(release).resolve(name);
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return in.readObject();
        }
    }

    private static double[] row(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** Checks that an accumulator holds exactly these rows, by its k-statistics, which determine all its sums. */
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
