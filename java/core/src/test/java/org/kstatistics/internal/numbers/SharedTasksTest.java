package org.kstatistics.internal.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SharedTasksTest {
    /** The only thread of this pool is the caller, so no helper can ever start. */
    @Test
    void theCallerDoesAllTasksIfNoHelperComes() {
        ForkJoinPool pool = new ForkJoinPool(1);
        AtomicInteger total = new AtomicInteger();
        CompletableFuture<Integer> queued = CompletableFuture.supplyAsync(
                () -> {
                    new SharedTasks(Budget.current(), 100, total::addAndGet).runOn(8);
                    return ForkJoinTask.getQueuedTaskCount();
                },
                pool);
        assertEquals(0, queued.join());
        assertEquals(4950, total.get());
        pool.shutdown();
    }

    @Test
    void aFailureIsThrownUnchangedOnceEveryHelperHasStopped() {
        Thread caller = Thread.currentThread();
        Phaser bothAtWork = new Phaser(2);
        AtomicBoolean helperStopped = new AtomicBoolean();
        AtomicInteger begun = new AtomicInteger();
        IllegalArgumentException failure = new IllegalArgumentException();
        SharedTasks tasks = new SharedTasks(Budget.current(), 100, task -> {
            begun.incrementAndGet();
            bothAtWork.arriveAndAwaitAdvance();
            if (Thread.currentThread() == caller) {
                throw failure;
            }
            while (!(LockSupport.getBlocker(caller) instanceof SharedTasks)) {
                Thread.yield();
            }
            helperStopped.set(true);
        });
        assertSame(failure, assertThrows(IllegalArgumentException.class, () -> tasks.runOn(2)));
        assertTrue(helperStopped.get());
        assertEquals(2, begun.get());
    }
}
