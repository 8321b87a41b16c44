package org.kstatistics.internal.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kstatistics.ChildJvm;
import org.kstatistics.ErrorType;
import org.kstatistics.EstimateType;
import org.kstatistics.Hostile;
import org.kstatistics.internal.tables.Request.Scope;

/**
 * Crosses columns, groups, weights, missing values, types and standard errors, and compares each sample of each table
 * with a call on that sample alone. A host labels the samples by their position, so a right number in the wrong place
 * fails here. How a table is divided depends on the processors and on the heap, so the test sets both.
 */
class CrossedTest {
    /** R's NA, which must stay apart from other NaNs. */
    private static final double NA = Double.longBitsToDouble(0x7FF8_0000_0000_07A2L);

    private static final double[] NOT_FINITE = {NA, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    private static final Hostile[] KINDS = {Hostile.PLAIN, Hostile.OFFSET, Hostile.COUNTS, Hostile.SORTED};
    private static final int NO_GROUPS = 0;

    /** Rows, columns and groups. Each line has shapes on both sides of the threshold that it names. */
    private static final int[][][] SHAPES = {
        // A short sample, which has its own way of summing.
        {{0, 2, NO_GROUPS}, {1, 1, NO_GROUPS}, {128, 1, NO_GROUPS}, {129, 1, NO_GROUPS}, {128, 1, 1}},
        // The columns that are read at once, and the samples that one part holds.
        {{40, 32, NO_GROUPS}, {40, 33, 3}, {20, 256, NO_GROUPS}, {20, 257, NO_GROUPS}, {300, 5, 128}, {300, 5, 129}},
        // Enough work for threads, with fewer columns than threads and with more.
        {{900, 2, 50}, {9000, 2, 50}, {9000, 3, 5}, {4000, 8, 7}, {4000, 9, 300}, {1500, 17, 3}, {300, 300, 2}},
        // The rows from which threads divide one column, and each of several columns.
        {{16_384, 1, 20}, {16_385, 1, 20}, {1 << 18, 2, 3}, {(1 << 18) + 1, 2, 3}, {(1 << 18) + 1, 2, NO_GROUPS}},
        // The groups from which threads divide the groups, and not the rows.
        {{70_000, 1, 1024}, {70_000, 1, 1025}, {20_000, 3, 1025}},
        // The rows that are selected at once, and groups that fill a bin of 32 or of 1,024 values.
        {{512, 2, 4}, {513, 2, 4}, {2048, 1, 2}, {2050, 1, 2}, {33_000, 1, 1031}},
        // More groups than the memory of one part holds, and more groups than rows.
        {{200_000, 1, 60_000}, {10_000, 2, 50_000}}
    };

    private static final Random RANDOM = new Random(28);

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void everySampleIsInItsPlace(int processors) throws IOException, InterruptedException {
        ChildJvm.assertSucceeds(CrossedTest.class, processors == 1 ? "Serial" : "G1", processors, "96m");
    }

    public static void main(String[] arguments) {
        List<Request> requests = requests();
        int turn = 0;
        for (int[][] line : SHAPES) {
            for (int[] shape : line) {
                // Every shape meets each choice of weights and of missing values, and the requests take turns.
                for (int choice = 0; choice < 4; choice++) {
                    ArrayTable table = table(shape[0], shape[1], shape[2], choice % 2 == 1, choice >= 2);
                    boolean isSmall = (shape[0] + 10L * shape[2]) * shape[1] < 15_000;
                    for (int i = 0; i < (isSmall ? 8 : 1); i++) {
                        compare(requests.get(turn++ % requests.size()), table);
                    }
                }
            }
        }
    }

    /** Their number is odd, so that no request always meets the same choice of weights. */
    private static List<Request> requests() {
        List<Request> requests = new ArrayList<>();
        for (EstimateType type : EstimateType.values()) {
            for (ErrorType errors : ErrorType.values()) {
                if (errors != ErrorType.NORMAL || type == EstimateType.CUMULANT || type == EstimateType.STANDARDISED) {
                    requests.add(new Request(4, type, errors, Scope.ALL_ORDERS, false, NA));
                    requests.add(new Request(3, type, errors, Scope.ALL_ORDERS, true, NA));
                }
            }
            requests.add(new Request(2, type, ErrorType.EMPIRICAL, Scope.COVARIANCES, true, NA));
        }
        // Above order 8, the size of the largest group decides which sums are kept.
        requests.add(new Request(9, EstimateType.CUMULANT, ErrorType.NONE, Scope.ALL_ORDERS, true, NA));
        return requests;
    }

    private static ArrayTable table(int rows, int columns, int groups, boolean weighted, boolean withMissing) {
        double[][] values = new double[columns][];
        Arrays.setAll(values, j -> KINDS[RANDOM.nextInt(KINDS.length)].values(RANDOM, rows));
        double[] weights = weighted ? RANDOM.ints(rows, 0, 4).asDoubleStream().toArray() : null;
        double[] numbers = groups == NO_GROUPS ? null : groupNumbers(rows, groups);
        for (int i = 0; withMissing && rows > 0 && i < 1 + columns * Math.max(1, groups) / 2; i++) {
            values[RANDOM.nextInt(columns)][RANDOM.nextInt(rows)] = NOT_FINITE[RANDOM.nextInt(NOT_FINITE.length)];
            if (numbers != null) {
                numbers[RANDOM.nextInt(rows)] = NA;
            }
        }
        return new ArrayTable(values, weights, numbers, numbers == null ? OptionalInt.empty() : OptionalInt.of(groups));
    }

    /** The groups are of like sizes in random order, or of very unlike sizes, or sorted. */
    private static double[] groupNumbers(int rows, int groups) {
        int layout = RANDOM.nextInt(3);
        double[] numbers = new double[rows];
        Arrays.setAll(numbers, row -> switch (layout) {
            case 0 -> 1 + RANDOM.nextInt(groups);
            case 1 -> Math.floor(Math.pow(groups + 1, RANDOM.nextDouble()));
            default -> 1 + (long) row * groups / rows;
        });
        return numbers;
    }

    private static void compare(Request request, ArrayTable table) {
        int[][] rowsByGroup = rowsByGroup(table);
        int[] position = {0};
        request.of(table, results -> {
            for (int sample = 0; sample < results.samples(); sample++, position[0]++) {
                int column = position[0] / rowsByGroup.length;
                int group = position[0] % rowsByGroup.length;
                Results alone = alone(request, table, column, rowsByGroup[group]);
                assertArrayEquals(
                        contents(alone, 0),
                        contents(results, sample),
                        () -> "column " + column + " of " + table.variables() + ", group " + group + " of "
                                + table.groups() + ", " + table.rows() + " rows, " + request);
            }
        });
        assertEquals(table.variables() * rowsByGroup.length, position[0]);
    }

    private static int[][] rowsByGroup(ArrayTable table) {
        int[] groupOfRow = new int[(int) table.rows()];
        Arrays.setAll(groupOfRow, row -> table.groups().isEmpty() ? 1 : (int) table.groupNumbers()[row]);
        int[] sizes = new int[table.groups().orElse(1) + 1];
        Arrays.stream(groupOfRow).forEach(group -> sizes[group]++);
        int[][] rows = new int[sizes.length][];
        Arrays.setAll(rows, group -> new int[sizes[group]]);
        for (int row = groupOfRow.length - 1; row >= 0; row--) {
            rows[groupOfRow[row]][--sizes[groupOfRow[row]]] = row;
        }
        // The number 0 stands for a missing key.
        return Arrays.copyOfRange(rows, 1, rows.length);
    }

    private static Results alone(Request request, ArrayTable table, int column, int[] rows) {
        double[][] values = {pick(table.values()[column], rows)};
        double[] weights = table.isWeighted() ? pick(table.frequencies(), rows) : null;
        List<Results> found = new ArrayList<>();
        request.of(new ArrayTable(values, weights, null, OptionalInt.empty()), found::add);
        return found.get(0);
    }

    private static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        Arrays.setAll(picked, i -> values[rows[i]]);
        return picked;
    }

    /** The bits of every number, with one code for NA and one for any other NaN, and then what explains them. */
    private static long[] contents(Results results, int sample) {
        double[] numbers = results.numbers(sample);
        long[] contents = new long[numbers.length + 2];
        for (int i = 0; i < numbers.length; i++) {
            boolean isNa = Double.isNaN(numbers[i]) && Tallies.kindOf(numbers[i], NA) == 0;
            contents[i] = isNa ? -1 : Double.doubleToLongBits(numbers[i]);
        }
        contents[numbers.length] = results.count(sample);
        contents[numbers.length + 1] = results.nonFiniteKinds(sample);
        return contents;
    }
}
