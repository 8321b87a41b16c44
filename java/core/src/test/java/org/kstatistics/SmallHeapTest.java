package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A call that keeps its results, and has no room for them, throws a refusal and never Java's own error. Every size here
 * is far from the edge of the heap, because where exactly that lies depends on the collector and on chance.
 */
class SmallHeapTest {
    private static final Estimation ESTIMATION = Estimation.upTo(4);

    /** Each call that is to fill the heap needs at least twice as much as this. */
    private static final int BYTES_LEFT_FREE = 4 << 20;

    @ParameterizedTest
    @CsvSource({"G1, 2", "G1, 16", "Serial, 1"})
    void callsWithoutRoomAreRefused(String collector, int processors) throws IOException, InterruptedException {
        // The calls are too short to repay Java's optimising compiler.
        ChildJvm.assertSucceeds(SmallHeapTest.class, collector, processors, "64m", "-XX:TieredStopAtLevel=1");
    }

    public static void main(String[] arguments) {
        double[] values = new Random(1).doubles(1_200_000).toArray();
        long[] ones = new long[values.length];
        Arrays.fill(ones, 1);
        double[] fewer = Arrays.copyOf(values, 160_000);
        List<Integer> keys = Inputs.keys(values.length, 20);
        Columns columns = Inputs.repeated(new double[1], fewer.length);

        assertRefusedBeforehand(() -> ESTIMATION.ofWindows(values, 250).size());
        assertRefusedBeforehand(() -> KStatistics.kRolling(4, values, 250).length);
        assertRefusedBeforehand(() -> Estimation.upTo(30).ofEach(columns).size());
        assertRefusedBeforehand(() -> Estimation.upTo(30)
                .byGroup(fewer, Inputs.keys(fewer.length, fewer.length))
                .size());

        List<Call> calls = List.of(
                new Call(values.length, () -> ESTIMATION.of(values, ones).count()),
                new Call(20, () -> ESTIMATION.byGroup(values, keys).size()),
                new Call(
                        80_000,
                        () -> ESTIMATION
                                .byGroup(fewer, Inputs.keys(fewer.length, 80_000))
                                .size()),
                new Call(fewer.length, () -> ESTIMATION.ofWindows(fewer, 250).size()),
                new Call(fewer.length, () -> KStatistics.kRolling(4, fewer, 250).length),
                new Call(fewer.length, () -> ESTIMATION.ofEach(columns).size()));
        calls.forEach(Call::assertAnswers);
        Ballast.leaving(BYTES_LEFT_FREE, () -> {
            calls.forEach(call -> assertRefusedOnceFull(call.work));
            assertRefusedOnceFull(() -> ESTIMATION.byGroup(values, ones, keys).size());
        });
        calls.forEach(Call::assertAnswers);
    }

    private record Call(long expected, LongSupplier work) {
        void assertAnswers() {
            assertEquals(expected, work.getAsLong());
        }
    }

    private static void assertRefusedBeforehand(LongSupplier call) {
        assertNull(refusal(call, "would run out of memory: it needs about").getCause());
    }

    private static void assertRefusedOnceFull(LongSupplier call) {
        assertInstanceOf(
                OutOfMemoryError.class, refusal(call, "too little room").getCause());
    }

    private static LimitExceededException refusal(LongSupplier call, String words) {
        LimitExceededException refusal = assertThrows(LimitExceededException.class, call::getAsLong);
        assertTrue(refusal.getMessage().contains(words) && refusal.getMessage().contains("-Xmx"), refusal.getMessage());
        return refusal;
    }
}
