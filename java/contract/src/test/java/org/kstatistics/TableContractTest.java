package org.kstatistics;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kstatistics.DefinedTable.Line;
import org.kstatistics.rbridge.KRollingCall;
import org.kstatistics.rbridge.KStatsCall;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.spark.KStatisticsFunctions;

/**
 * Checks that Java, the R bridge and Spark all give the results of {@link DefinedTable}, bit for bit. Each sample is
 * estimated alone and as one group among the others, both with its frequencies and with its values repeated.
 */
class TableContractTest {
    private static final int ORDER = 4;

    private static final List<Sample> SAMPLES = List.of(
            Sample.of("ordinary", 1, 2, 3, 5, 8, 13, 21, 34, 55),
            Sample.of("far from zero", 1e9 + 0.1, 1e9 - 0.7, 1e9 + 2.3, 1e9, 1e9 + 0.4, 1e9 - 1.9, 1e9 + 7.7, 1e9 + 1),
            Sample.of("of many magnitudes", 1e-9, -3e12, 0.1, 7, 0, -2.5e-4, 6e7, 1),
            Sample.of("symmetric", -3.3, -2, -0.1, 0, 0, 0.1, 2, 3.3),
            Sample.of("with a negative variance", 0, 0, 2, 2),
            Sample.of("constant", 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1),
            Sample.of("all zero", 0, -0.0, 0, 0),
            Sample.of("of one value", 7),
            Sample.of("of three values", 1, 2, 4),
            Sample.of("too few for the last errors", 1, 2, 3, 5, 8),
            Sample.of("with NaN", 1, NaN, 2, 3, 5, NaN, 8),
            Sample.of("all NaN", NaN, NaN),
            Sample.of("with an infinity", 1, 2, POSITIVE_INFINITY, 5),
            Sample.of("with both infinities", 1, NEGATIVE_INFINITY, POSITIVE_INFINITY, 5),
            Sample.of("with NaN and an infinity", NaN, 2, NEGATIVE_INFINITY),
            new Sample("with frequencies", new double[] {0.5, 2, 3.1, 9}, new long[] {3, 1, 4, 1}),
            new Sample("constant but for a frequency of 0", new double[] {4, 5}, new long[] {5, 0}),
            new Sample("finite but for frequencies of 0", new double[] {1, NaN, 6, POSITIVE_INFINITY}, new long[] {
                3, 0, 1, 0
            }),
            new Sample("with a frequent NaN", new double[] {1, NaN, 6, 2}, new long[] {2, 3, 1, 1}));

    private static SparkSession spark;

    private record Sample(String name, double[] values, long[] frequencies) {
        static Sample of(String name, double... values) {
            return new Sample(
                    name, values, Arrays.stream(values).mapToLong(value -> 1).toArray());
        }

        DoubleStream repeated() {
            return IntStream.range(0, values.length)
                    .boxed()
                    .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit(frequencies[i]));
        }
    }

    /** A row of the table that holds all the samples. Its group is the sample's position. */
    private record Observation(int group, double value, long frequency) {}

    /** One combination of settings, and the expected results for each sample. */
    private record Case(EstimateType type, boolean skipsNaN, boolean weighted, List<List<Line>> expected) {
        String typeName() {
            return type.name().toLowerCase(Locale.ROOT);
        }

        /** Returns the rows of all the samples, shuffled so that the groups are interleaved. */
        List<Observation> rows() {
            List<Observation> rows = new ArrayList<>();
            for (int group = 0; group < SAMPLES.size(); group++) {
                Sample sample = SAMPLES.get(group);
                double[] values = weighted ? sample.values() : sample.repeated().toArray();
                for (int i = 0; i < values.length; i++) {
                    rows.add(new Observation(group, values[i], weighted ? sample.frequencies()[i] : 1));
                }
            }
            Collections.shuffle(rows, new Random(1));
            return rows;
        }

        List<Observation> rowsOf(int group) {
            return rows().stream().filter(row -> row.group() == group).toList();
        }

        @Override
        public String toString() {
            return typeName() + (skipsNaN ? ", skipping NaN" : "") + (weighted ? ", with frequencies" : "");
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (EstimateType type : EstimateType.values()) {
            for (boolean skipsNaN : List.of(false, true)) {
                List<List<Line>> expected = SAMPLES.stream()
                        .map(sample -> sample.repeated()
                                .filter(x -> !(skipsNaN && Double.isNaN(x)))
                                .toArray())
                        .map(values -> byOrder(new DefinedTable(values, type)::line))
                        .toList();
                cases.add(new Case(type, skipsNaN, false, expected));
                cases.add(new Case(type, skipsNaN, true, expected));
            }
        }
        return cases;
    }

    @BeforeAll
    static void startSpark() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .config("spark.sql.shuffle.partitions", 2)
                .getOrCreate();
        KStatisticsFunctions.register(spark);
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyInterfaceMatchesTheDefinitions(Case asked) {
        assertJava(asked);
        assertBridge(asked);
        assertSpark(asked);
    }

    /** Spark's RANGE includes its lower end, so a width of w whole units is w - 1 PRECEDING. */
    @ParameterizedTest
    @EnumSource(EstimateType.class)
    void everyInterfaceHasTheSameWindowsOfTime(EstimateType type) {
        int each = 22;
        long width = 14;
        String typeName = type.name().toLowerCase(Locale.ROOT);
        Random random = new Random(35);
        List<Row> rows = new ArrayList<>();
        List<Double> defined = new ArrayList<>();
        List<Double> fromJava = new ArrayList<>();
        for (int group = 0; group < 3; group++) {
            long[] times = random.longs(each, 0, 60).sorted().toArray();
            double[] values = random.doubles(each, 1e9, 1e9 + 1).toArray();
            values[random.nextInt(each)] = NaN;
            for (int i = 0; i < each; i++) {
                long time = times[i];
                rows.add(RowFactory.create(rows.size(), group, time, Double.isNaN(values[i]) ? null : values[i]));
                double[] window = IntStream.range(0, each)
                        .filter(j -> time - width < times[j] && times[j] <= time && !Double.isNaN(values[j]))
                        .mapToDouble(j -> values[j])
                        .toArray();
                defined.add(new DefinedTable(window, type).line(ORDER).estimate());
            }
            Estimation estimation = Estimation.upTo(ORDER).withType(type).skippingNaN();
            estimation.ofWindows(values, times, width).forEach(window -> fromJava.add(window.estimate(ORDER)));
        }
        assertEquals(defined, fromJava, "Java");

        double[] fromBridge = KRollingCall.kRolling(
                rows.stream()
                        .mapToDouble(row -> row.isNullAt(3) ? NaN : row.getDouble(3))
                        .toArray(),
                rows.stream().mapToDouble(row -> row.getLong(2)).toArray(),
                new double[] {each, 2 * each, 3 * each},
                width,
                ORDER,
                typeName);
        assertEquals(defined, Arrays.stream(fromBridge).boxed().toList(), "The bridge");

        String window = "PARTITION BY g ORDER BY t RANGE BETWEEN " + (width - 1) + " PRECEDING AND CURRENT ROW";
        List<Row> fromSpark = spark.createDataFrame(rows, StructType.fromDDL("i int, g int, t long, x double"))
                .selectExpr("i", "kstat(" + ORDER + ", x, '" + typeName + "') OVER (" + window + ")")
                .orderBy("i")
                .collectAsList();
        assertEquals(
                defined,
                fromSpark.stream()
                        .map(row -> row.isNullAt(1) ? NaN : row.getDouble(1))
                        .toList(),
                "Spark");
    }

    private static void assertJava(Case asked) {
        Estimation typed = Estimation.upTo(ORDER).withType(asked.type());
        Estimation estimation = asked.skipsNaN() ? typed.skippingNaN() : typed;
        List<Observation> all = asked.rows();
        List<Integer> keys = all.stream().map(Observation::group).toList();
        Map<Integer, Estimates> groups = asked.weighted()
                ? estimation.byGroup(column(all, Observation::value), frequencies(all), keys)
                : estimation.byGroup(column(all, Observation::value), keys);
        for (int group = 0; group < SAMPLES.size(); group++) {
            List<Observation> rows = asked.rowsOf(group);
            double[] values = column(rows, Observation::value);
            Accumulator sums = Accumulator.create(2 * ORDER);
            rows.forEach(row -> sums.acceptWeighted(row.frequency(), row.value()));
            Estimates alone = asked.weighted() ? estimation.of(values, frequencies(rows)) : estimation.of(values);
            for (Estimates found : List.of(alone, groups.get(group), estimation.of(sums))) {
                List<Line> lines = byOrder(order -> new Line(
                        found.count(),
                        found.estimate(order),
                        found.standardError(order),
                        found.whyNoEstimate(order).orElse(null),
                        found.whyNoError(order).orElse(null)));
                assertEquals(
                        asked.expected().get(group),
                        lines,
                        "Java, " + SAMPLES.get(group).name());
            }
        }
    }

    /** R gives NA for an estimate from too few data, and for every missing standard error. */
    private static void assertBridge(Case asked) {
        List<List<Object>> grouped = bridge(asked, asked.rows(), true);
        assertEquals(SAMPLES.size() * ORDER, grouped.size());
        for (int group = 0; group < SAMPLES.size(); group++) {
            List<List<Object>> expected = asked.expected().get(group).stream()
                    .map(line -> List.<Object>of(
                            (double) line.count(),
                            line.whyNoEstimate() == MissingReason.TOO_FEW_DATA ? "NA" : line.estimate(),
                            line.whyNoError() == null ? line.error() : "NA"))
                    .toList();
            String name = "The bridge, " + SAMPLES.get(group).name();
            assertEquals(expected, bridge(asked, asked.rowsOf(group), false), name);
            assertEquals(expected, grouped.subList(group * ORDER, (group + 1) * ORDER), name);
        }
    }

    private static List<List<Object>> bridge(Case asked, List<Observation> rows, boolean grouped) {
        List<List<Object>> table = new ArrayList<>();
        for (RValue piece : KStatsCall.kStats(
                column(rows, Observation::value),
                asked.weighted() ? column(rows, Observation::frequency) : null,
                grouped ? column(rows, row -> row.group() + 1) : null,
                ORDER,
                asked.typeName(),
                asked.skipsNaN())) {
            for (int i = 0; i < piece.field("estimate").length(); i++) {
                table.add(List.of(
                        piece.field("n").number(i / ORDER),
                        orNa(piece.field("estimate").number(i)),
                        orNa(piece.field("std.error").number(i))));
            }
        }
        return table;
    }

    private static Object orNa(double value) {
        return RValue.isNa(value) ? "NA" : value;
    }

    /**
     * Spark gives null for too few or constant data, and skips null values. It takes frequencies only through {@code
     * ksums_weighted}.
     */
    private static void assertSpark(Case asked) {
        List<Row> rows = asked.rows().stream()
                .map(row -> RowFactory.create(
                        row.group(),
                        asked.skipsNaN() && Double.isNaN(row.value()) ? null : row.value(),
                        row.frequency()))
                .toList();
        Dataset<Row> data = spark.createDataFrame(rows, StructType.fromDDL("g int, x double, w long"));
        if (asked.weighted()) {
            data = data.groupBy("g")
                    .agg(KStatisticsFunctions.ksums_weighted(2 * ORDER, col("w"), col("x"))
                            .as("x"));
        }
        Column[] singly = byOrder(order -> KStatisticsFunctions.kstat(order, col("x"), asked.typeName()))
                .toArray(Column[]::new);
        List<Row> groups = data.groupBy("g")
                .agg(KStatisticsFunctions.kstats(ORDER, col("x"), asked.typeName()), functions.array(singly))
                .collectAsList();
        assertEquals(SAMPLES.size(), groups.size());
        for (Row group : groups) {
            List<Line> lines = asked.expected().get(group.getInt(0));
            List<Row> table = group.getList(1);
            for (int i = 0; i < ORDER; i++) {
                Line line = lines.get(i);
                boolean isNull = line.whyNoEstimate() == MissingReason.TOO_FEW_DATA
                        || line.whyNoEstimate() == MissingReason.CONSTANT_DATA;
                Double estimate = isNull ? null : line.estimate();
                Row found = table.get(i);
                assertEquals(
                        Arrays.asList(i + 1, estimate, line.whyNoError() == null ? line.error() : null, estimate),
                        Arrays.asList(
                                found.get(0),
                                found.get(1),
                                found.get(2),
                                group.getList(2).get(i)),
                        "Spark, " + SAMPLES.get(group.getInt(0)).name());
            }
        }
    }

    private static <T> List<T> byOrder(IntFunction<T> ofOrder) {
        return IntStream.rangeClosed(1, ORDER).mapToObj(ofOrder).toList();
    }

    private static double[] column(List<Observation> rows, ToDoubleFunction<Observation> field) {
        return rows.stream().mapToDouble(field).toArray();
    }

    private static long[] frequencies(List<Observation> rows) {
        return rows.stream().mapToLong(Observation::frequency).toArray();
    }
}
