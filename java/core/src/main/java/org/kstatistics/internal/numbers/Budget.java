package org.kstatistics.internal.numbers;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The terms on which a thread computes: its limits, its way of being stopped, and who hears of its progress. By
 * default limits come from system properties and interruption stops the work; a host such as R overrides that.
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

    /** Paces the checkpoints of a loop on one thread, whose turns take about so many steps each. */
    public final Pace pace(double stepsPerTurn) {
        return new Pace((int) (STEPS_PER_CHECKPOINT / stepsPerTurn));
    }

    /** Makes a checkpoint in every so many turns of a loop whose turns are too quick for one each. */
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

    /** How many threads so many steps are worth. */
    public static int threadsFor(double steps) {
        return steps < PARALLEL_STEPS || Runtime.getRuntime().availableProcessors() == 1
                ? 1
                : ForkJoinPool.getCommonPoolParallelism() + 1;
    }

    /**
     * Runs tasks 0 to count - 1, on all cores if the steps that they take together are worth it. Threads claim one task
     * at a time, so that this one, whose interruption stops them all, is at work until the last has begun.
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

    /** Hears of each estimate that passed its limit check, before the work starts. */
    protected void granted(Limit limit, double amount) {}
}
