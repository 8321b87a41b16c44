package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;

/** Judges a call without a clock: by the steps that it announces, and by the checkpoints that it passes. */
final class Meter extends Budget {
    private final double mostSteps;
    private final long mostCheckpoints;
    private final AtomicLong checkpoints = new AtomicLong();
    private double steps;

    private Meter(double mostSteps, long mostCheckpoints) {
        this.mostSteps = mostSteps;
        this.mostCheckpoints = mostCheckpoints;
    }

    /** The result of a call, which must announce its work, and no more than so many steps in all. */
    static <T> T within(double mostSteps, Supplier<T> call) {
        Meter meter = new Meter(mostSteps, Long.MAX_VALUE);
        T result = meter.apply(call);
        assertTrue(meter.steps > 0, "The call announced no work");
        return result;
    }

    /** The message of a refusal, which must come before the first checkpoint. */
    static String refusalAtOnce(Supplier<?> call) {
        Meter meter = new Meter(Double.POSITIVE_INFINITY, 0);
        return assertThrows(LimitExceededException.class, () -> meter.apply(call))
                .getMessage();
    }

    /** A long call must keep passing checkpoints, and end at the one that says so. */
    static void assertStops(Supplier<?> call) {
        Meter meter = new Meter(Double.POSITIVE_INFINITY, 200);
        assertThrows(CancellationException.class, () -> meter.apply(call));
    }

    @Override
    protected void granted(Limit limit, double amount) {
        steps += limit == Limit.WORK ? amount : 0;
        assertTrue(steps <= mostSteps, () -> "The call takes " + steps + " steps, not " + mostSteps);
    }

    @Override
    public void checkpoint() {
        if (checkpoints.incrementAndGet() > mostCheckpoints) {
            throw new CancellationException();
        }
    }
}
