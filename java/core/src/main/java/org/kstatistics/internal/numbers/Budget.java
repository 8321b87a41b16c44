package org.kstatistics.internal.numbers;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The context of a computation: the limits that it must respect, the means of cancelling it, and the place where it
 * reports progress. By default the limits come from system properties, and interrupting the calling thread cancels the
 * work. The R bridge overrides both.
 *
 * <p>Work is estimated in steps, each of which is roughly one machine multiplication.
 */
public class Budget {
    private static final ThreadLocal<Budget> CURRENT = new ThreadLocal<>();
    private static final double PARALLEL_STEPS = 1e6;
    private static final double STEPS_PER_CHECKPOINT = 2e4;

    /**
     * The working arrays of any thread take at most about this much, whatever the size of the call: a chunk of data,
     * the bins that sort it, the slots of a compiled program, and a batch of results.
     */
    private static final double BYTES_OF_ANY_THREAD = 2 << 20;

    private final Thread owner = Thread.currentThread();

    /** Returns the budget that {@link #apply} has set for this thread, or else a default one. */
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

    /** Throws a {@link CancellationException} if the caller no longer wants the result. Every long loop calls this. */
    public void checkpoint() {
        if (owner.isInterrupted()) {
            throw new CancellationException("The computation was interrupted");
        }
    }

    /** Starts to track a stage of the work, which consists of {@code total} units such as rows. */
    public Progress track(double total) {
        return new Progress(this, total);
    }

    /** Returns a pace for a loop on one thread, each iteration of which takes about {@code stepsPerTurn} steps. */
    public final Pace pace(double stepsPerTurn) {
        return new Pace((int) (STEPS_PER_CHECKPOINT / stepsPerTurn));
    }

    /** Calls {@link #checkpoint} only once in many iterations of a loop, since a call in each would slow the loop. */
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

    /** Returns the number of threads for a task whose threads need no memory beyond the usual working arrays. */
    public static int threadsFor(double steps) {
        return threadsFor(steps, 0);
    }

    /**
     * Returns the number of threads for a task. It is 1 unless the task has enough steps to repay starting more, and no
     * more than the heap has room for at this moment, so two calls may give different answers.
     *
     * @param bytesEach the memory that each thread needs for itself, beyond the usual working arrays
     */
    public static int threadsFor(double steps, double bytesEach) {
        if (steps < PARALLEL_STEPS || Runtime.getRuntime().availableProcessors() == 1) {
            return 1;
        }
        return Math.min(
                ForkJoinPool.getCommonPoolParallelism() + 1, Heap.copiesThatFit(BYTES_OF_ANY_THREAD + bytesEach));
    }

    /**
     * Runs the tasks 0 to count - 1, on as many threads as {@link #threadsFor} allows for their total of steps. Each
     * thread claims one task at a time. The calling thread therefore stays at work until the last task has begun, which
     * matters because it is that thread's interruption that stops them all.
     *
     * <p>If a task throws, no further task starts. The failure is thrown once all threads have stopped, so that none of
     * them still holds memory or reads the caller's data.
     */
    public final void forEach(int count, double steps, IntConsumer task) {
        forEach(count, steps, 0, task);
    }

    /** The same for tasks that each need {@code bytesEach} of the heap while they run. */
    public final void forEach(int count, double steps, double bytesEach, IntConsumer task) {
        int threads = Math.min(count, threadsFor(steps, bytesEach));
        if (threads <= 1) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        new SharedTasks(this, count, task).runOn(threads);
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

    /** Words the advice for a heap that is too small, given the JVM option that would help, such as -Xmx4g. */
    protected String howToEnlargeHeap(String option) {
        return "start Java with " + option;
    }

    /** Tells a subclass that an estimated amount has passed its limit check, and that the work is about to start. */
    protected void granted(Limit limit, double amount) {}
}
