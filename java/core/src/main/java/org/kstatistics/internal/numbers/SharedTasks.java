package org.kstatistics.internal.numbers;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Numbered tasks that the calling thread works through, with helpers from Java's pool of threads.
 *
 * <p>A parallel stream waits for every helper that it has asked for. In a full heap the pool can lose one, and the
 * stream then waits for ever. Here the caller waits only for helpers that have begun, and neither waiting nor passing
 * on a failure needs any memory.
 */
final class SharedTasks {
    private final Thread caller = Thread.currentThread();
    private final AtomicLong next = new AtomicLong();
    private final AtomicInteger helpersAtWork = new AtomicInteger();
    private final Budget budget;
    private final int count;

    /** Null after the last task, so that a helper which is still queued keeps none of the tasks' memory alive. */
    private IntConsumer task;

    private volatile Throwable failure;

    SharedTasks(Budget budget, int count, IntConsumer task) {
        this.budget = budget;
        this.count = count;
        this.task = task;
    }

    /** Runs all tasks, on at most the given number of threads. It may be called only once. */
    void runOn(int threads) {
        ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[threads - 1];
        int asked = askFor(helpers);
        work();
        while (helpersAtWork.get() > 0) {
            LockSupport.park(this);
        }
        task = null;
        while (asked > 0) {
            helpers[--asked].tryUnfork();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    /** Returns how many helpers could be asked for. If there is no room for another, the work is done without it. */
    private int askFor(ForkJoinTask<?>[] helpers) {
        for (int i = 0; i < helpers.length; i++) {
            try {
                helpers[i] = ForkJoinTask.adapt(this::help).fork();
            } catch (OutOfMemoryError | RejectedExecutionException noRoom) {
                return i;
            }
        }
        return helpers.length;
    }

    /** A helper is counted before it claims a task, so the caller cannot overlook one that has a task. */
    private void help() {
        helpersAtWork.incrementAndGet();
        try {
            work();
        } finally {
            if (helpersAtWork.decrementAndGet() == 0) {
                LockSupport.unpark(caller);
            }
        }
    }

    private void work() {
        try {
            budget.apply(() -> {
                for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    task.accept((int) i);
                }
                return null;
            });
        } catch (RuntimeException | Error thrown) {
            failure = failure == null ? thrown : failure;
            next.set(count);
        }
    }
}
