package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kstatistics.internal.numbers.Budget;

/** Each call here fits in the heap with one thread, but would not if every processor had its own working memory. */
class ManyProcessorsTest {
    private static final int PROCESSORS = 64;
    private static final Random RANDOM = new Random(3);

    @Test
    void callsUseOnlyTheThreadsThatFit() throws IOException, InterruptedException {
        ChildJvm.assertSucceeds(ManyProcessorsTest.class, "G1", PROCESSORS, "64m");
    }

    public static void main(String[] arguments) {
        assertTrue(Budget.threadsFor(1e9) >= 4, "An empty heap has room for several threads");
        exactSums(columns(30, 200, 0));
        exactSums(columns(14, 600, 1000));
        tensor(columns(36, 40, 0));
        double[][] longer = columns(4, 400_000, 0);
        assertEquals(
                KStatistics.nKS(8, longer[0]),
                Columns.of(longer[0], longer[0], longer[0], longer[0]).nKM(2, 2, 2, 2));
        Ballast.leaving(12 << 20, () -> besideOtherData(longer[0]));
    }

    private static void exactSums(double[][] columns) {
        Accumulator sums = Accumulator.create(4, columns.length).acceptColumns(columns);
        int last = columns.length - 1;
        assertEquals(
                Estimation.upTo(2).of(columns[last]),
                Estimation.upTo(2).ofEach(sums).get(last));
    }

    private static void tensor(double[][] columns) {
        assertEquals(
                KStatistics.nKS(4, columns[7]), Columns.of(columns).kTensor(4).get(7, 7, 7, 7));
    }

    private static void besideOtherData(double[] x) {
        Estimation estimation = Estimation.upTo(4);
        Estimates whole = estimation.of(x);
        assertEquals(x.length, whole.count());
        assertEquals(
                400, estimation.byGroup(x, Inputs.keys(x.length, 1000)).get(999).count());
        List<Estimates> each = estimation.ofEach(Inputs.repeated(Arrays.copyOf(x, 100), 20_000));
        assertEquals(estimation.of(Arrays.copyOf(x, 100)), each.get(19_999));
    }

    /** The values are scaled by random powers of two, whose exponents lie within {@code spread} of 0. */
    private static double[][] columns(int count, int rows, int spread) {
        double[][] columns = new double[count][rows];
        for (double[] column : columns) {
            Arrays.setAll(column, row -> Math.scalb(RANDOM.nextDouble(), RANDOM.nextInt(-spread, spread + 1)));
        }
        return columns;
    }
}
