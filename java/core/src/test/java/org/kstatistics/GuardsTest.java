package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

class GuardsTest {
    private final double[] x = new Random(7).doubles(60_000).toArray();

    private static void assertRefused(Class<? extends RuntimeException> type, String cause, Executable call) {
        String message = assertThrows(type, call).getMessage();
        assertTrue(message.matches(".*" + cause + ".*"), message);
    }

    @Test
    @Timeout(60)
    void callsThatAreTooLargeAreRefused() {
        List<Executable> calls = List.of(
                () -> KStatistics.nKS(50_000, x),
                () -> KStatistics.kStats(20_000, x),
                () -> KStatistics.kFormula(500),
                () -> KStatistics.MFB(new int[] {30, 30}, 9),
                () -> KStatistics.eBellPol(500),
                () -> KStatistics.e_eBellPol(50_000, 0, x),
                () -> KStatistics.ff(1_000_000_000, 1_000_000_000),
                () -> KStatistics.nStirling2(1_000_000_000, 1000),
                () -> KStatistics.countP(1_000_000_000, 1_000_000_000),
                () -> KStatistics.intPart(1_000_000_000).count(),
                () -> KStatistics.mkmSet(500, 500).toList(),
                () -> KStatistics.nPerm(IntStream.range(0, 30).boxed().toList()).count(),
                () -> Accumulator.create(20, 100));
        calls.forEach(
                call -> assertRefused(LimitExceededException.class, "limit.*system property kstatistics.max", call));
    }

    @Test
    void aSystemPropertyChangesALimit() {
        System.setProperty("kstatistics.maxEntries", "41");
        try {
            assertRefused(LimitExceededException.class, "42 entries", () -> KStatistics.eBellPol(10));
        } finally {
            System.clearProperty("kstatistics.maxEntries");
        }
        assertEquals(42, KStatistics.eBellPol(10).terms().count());
    }

    @Test
    void badArgumentsNameTheirCause() {
        Class<IllegalArgumentException> bad = IllegalArgumentException.class;
        assertRefused(bad, "-1", () -> KStatistics.nKS(-1, x));
        assertRefused(bad, "observations", () -> KStatistics.nKS(3, new double[2]));
        assertRefused(bad, "Row 1", () -> KStatistics.nKM(new int[] {1, 1}, new double[][] {{1, 2}, {3}}));
        assertRefused(bad, "multi-indices", () -> KStatistics.nPM(new int[0][], new double[1][1]));
        assertRefused(bad, "y3", () -> KStatistics.eBellPol(3).evaluate(Map.of("y1", 1, "y2", 1)));
    }

    @Test
    void interruptionStopsTheReadingOfKeys() {
        AtomicInteger read = new AtomicInteger();
        List<Integer> keys = new AbstractList<>() {
            @Override
            public Integer get(int row) {
                if (read.incrementAndGet() == 100) {
                    Thread.currentThread().interrupt();
                }
                return row % 3;
            }

            @Override
            public int size() {
                return x.length;
            }
        };
        try {
            assertThrows(CancellationException.class, () -> Estimation.upTo(2).byGroup(x, keys));
        } finally {
            Thread.interrupted();
        }
        assertTrue(read.get() < x.length / 10, read + " keys were read");
    }

    @Test
    @Timeout(60)
    void interruptionStopsALongCall() throws InterruptedException {
        FutureTask<Double> task = new FutureTask<>(() -> KStatistics.nKS(350, x));
        Thread thread = new Thread(task);
        thread.start();
        Thread.sleep(200);
        thread.interrupt();
        assertInstanceOf(
                CancellationException.class,
                assertThrows(ExecutionException.class, task::get).getCause());
    }
}
