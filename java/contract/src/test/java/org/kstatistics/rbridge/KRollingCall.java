package org.kstatistics.rbridge;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import org.kstatistics.rbridge.values.RValue;

/** Sends the bridge the request that R's kRolling sends. It is in this package so that it can use {@link Calls}. */
public final class KRollingCall {
    private KRollingCall() {}

    /** Returns the estimates of one order, with na.rm = TRUE. The rows must be sorted by group and by time. */
    public static double[] kRolling(
            double[] values, double[] times, double[] groupEnds, double width, int order, String type) {
        Calls.Outcome outcome = Calls.call(
                "kRolling",
                Calls.described(RValue.of(values)),
                RValue.of(order),
                RValue.logicals(1),
                RValue.strings(type),
                RValue.of(width),
                RValue.logicals(0),
                RValue.list(RValue.of(times)),
                RValue.of(groupEnds),
                RValue.NULL);
        assertNull(outcome.error());
        return outcome.value().items().stream()
                .flatMapToDouble(piece -> Arrays.stream(piece.items().get(0).numbers()))
                .toArray();
    }
}
