package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that take most of a heap of 256 MB must run, since an estimate of memory refuses only what cannot fit. */
class NearlyFullHeapTest {
    private static final Estimation ESTIMATION = Estimation.upTo(4);
    private static final int WINDOW = 250;

    @ParameterizedTest
    @CsvSource({"G1, 2", "Serial, 1"})
    void callsThatFitAreNotRefused(String collector, int processors) throws IOException, InterruptedException {
        ChildJvm.assertSucceeds(NearlyFullHeapTest.class, collector, processors, "256m");
    }

    public static void main(String[] arguments) {
        fewGroups();
        rollingRows();
        windows();
        columnsThatShareAnArray();
    }

    private static void fewGroups() {
        double[] x = values(10_500_000);
        Map<Integer, Estimates> groups = ESTIMATION.byGroup(x, Inputs.keys(x.length, 20));
        double[] first =
                IntStream.range(0, x.length / 20).mapToDouble(i -> x[20 * i]).toArray();
        assertEquals(ESTIMATION.of(first), groups.get(0));
    }

    private static void rollingRows() {
        double[] x = values(4_500_000);
        double[] last = KStatistics.kRolling(2, x, WINDOW)[x.length - 1];
        assertArrayEquals(new double[] {KStatistics.nKS(1, lastWindow(x)), KStatistics.nKS(2, lastWindow(x))}, last);
    }

    private static void windows() {
        double[] x = values(2_400_000);
        assertEquals(
                ESTIMATION.of(lastWindow(x)), ESTIMATION.ofWindows(x, WINDOW).get(x.length - 1));
    }

    private static void columnsThatShareAnArray() {
        double[] x = values(100_000);
        Estimation mean = Estimation.upTo(1).withErrors(ErrorType.NONE);
        List<Estimates> columns = mean.ofEach(Inputs.repeated(x, 400));
        assertEquals(mean.of(x), columns.get(399));
    }

    private static double[] values(int size) {
        return new Random(size).doubles(size).toArray();
    }

    private static double[] lastWindow(double[] series) {
        return Arrays.copyOfRange(series, series.length - WINDOW, series.length);
    }
}
