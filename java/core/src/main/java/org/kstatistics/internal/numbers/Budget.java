package org.kstatistics.internal.numbers;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The limits that a computation must keep, the way to stop it, and the place to report its progress. By default the
 * limits come from system properties, and interrupting the thread stops the work. The R bridge overrides both.
 */
public class Budget {
    private static final ThreadLocal<Budget> CURRENT = new ThreadLocal<>();
    private static final double PARALLEL_STEPS = 1e6;
    private static final double STEPS_PER_CHECKPOINT = 2e4;

    private final Thread owner = Thread.currentThread();

    public static Budget current() {
        Budget budget = CURRENT.get();
        return budget == null ? new Budget() : budget;
    }

    /** Runs the work with this as the current budget. */
    public final <T> T apply(Supplier<T> work) {
        Budget outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Throws if the caller no longer wants the result. Every long loop calls this. */
    public void checkpoint() {
        if (owner.isInterrupted()) {
            throw new CancellationException("The computation was interrupted");
        }
    }

    /** Starts to count the units of a stage of work. */
    public Progress track(double total) {
        return new Progress(this, total);
    }

    /** For a loop on one thread, each turn of which takes about the given number of steps. */
    public final Pace pace(double stepsPerTurn) {
        return new Pace((int) (STEPS_PER_CHECKPOINT / stepsPerTurn));
    }

    /** Calls {@link #checkpoint} only once in many turns of a loop, where a call in each would slow it. */
    public final class Pace {
        private final int turns;
        private int taken;

        private Pace(int turns) {
            this.turns = turns;
        }

        public void step() {
            if (++taken > turns) {
                taken = 0;
                checkpoint();
            }
        }
    }

    /** The number of threads for a task of that many steps: one, unless it is long enough to repay starting more. */
    public static int threadsFor(double steps) {
        return steps < PARALLEL_STEPS || Runtime.getRuntime().availableProcessors() == 1
                ? 1
                : ForkJoinPool.getCommonPoolParallelism() + 1;
    }

    /**
     * Runs tasks 0 to count - 1, on all cores if they take enough steps together. Each thread claims one task at a
     * time. That keeps the calling thread, whose interruption stops them all, at work until the last task has begun.
     */
    public final void forEach(int count, double steps, IntConsumer task) {
        int threads = Math.min(count, threadsFor(steps));
        if (threads <= 1) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        AtomicLong next = new AtomicLong();
        IntStream.range(0, threads)
                .parallel()
                .forEach(thread -> apply(() -> {
                    try {
                        for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                            task.accept((int) i);
                        }
                        return thread;
                    } finally {
                        // After a failure, the others begin nothing more.
                        next.set(count);
                    }
                }));
    }

    /** The estimated steps of one multiplication of big integers, with the addition that follows it. */
    public static double productSteps(double leftBits, double rightBits) {
        return 100 + (1 + leftBits / Long.SIZE) * (1 + rightBits / Long.SIZE);
    }

    public double allowed(Limit limit) {
        return limit.configured();
    }

    protected String howToRaise(Limit limit) {
        return "the system property " + limit.property();
    }

    /** The remedy for too small a heap, given a JVM option such as -Xmx4g. */
    protected String howToEnlargeHeap(String option) {
        return "start Java with " + option;
    }

    /** Is told each estimate that passed its limit check, before that work starts. */
    protected void granted(Limit limit, double amount) {}
}
