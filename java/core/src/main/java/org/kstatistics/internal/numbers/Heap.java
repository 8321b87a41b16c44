package org.kstatistics.internal.numbers;

import java.util.function.Supplier;
import org.kstatistics.LimitExceededException;

/** Refuses a request that Java's heap cannot hold, if possible before any of it is allocated. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    private static final double ALL_BYTES = Runtime.getRuntime().maxMemory();

    /** A quarter is left to the garbage collector. Memory now in use is not counted, since most may be garbage. */
    private static final double USABLE_BYTES = 0.75 * ALL_BYTES;

    private Heap() {}

    /** Whether the heap has room for the given number of bytes at once. */
    public static boolean holds(double bytes) {
        return bytes <= USABLE_BYTES;
    }

    /** The room that remains beside the given number of bytes. */
    public static double leftAfter(double bytes) {
        return USABLE_BYTES - bytes;
    }

    /**
     * Returns how many copies of some working memory the heap has room for now, which is at least 1. The further copies
     * take only half of what the first leaves free, since their size is an estimate. Garbage counts as memory in use,
     * so the answer errs towards fewer copies.
     */
    static int copiesThatFit(double bytesEach) {
        Runtime runtime = Runtime.getRuntime();
        double free = ALL_BYTES - runtime.totalMemory() + runtime.freeMemory();
        return (int) (1 + Math.max(0, free - bytesEach) / 2 / bytesEach);
    }

    /** Refuses a task that keeps more bytes live at once than the heap holds. */
    public static void require(String task, double bytes) {
        if (!holds(bytes)) {
            throw refusal(task, bytes, USABLE_BYTES);
        }
    }

    /**
     * Refuses a task only if the least that it needs is more than the whole heap. How much of the heap can be filled
     * depends on the garbage collector, so a task that passes must run inside {@link #refusingIfFull}.
     *
     * @param task words the subject of the message, and is called only for a refusal
     */
    public static void requirePossible(Supplier<String> task, double leastBytes) {
        if (leastBytes > ALL_BYTES) {
            throw refusal(task.get(), leastBytes, ALL_BYTES);
        }
    }

    /**
     * Runs a task that may fill the heap, and refuses it if it does, with Java's error as the cause. The task must
     * change nothing that outlives it, so that all its memory is free again afterwards.
     */
    public static <T> T refusingIfFull(String task, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError full) {
            LimitExceededException refusal = new LimitExceededException(task + " would run out of memory: Java's heap"
                    + " of " + megabytes(ALL_BYTES) + " has too little room for it beside the rest of the program. Ask"
                    + " for less, or " + Budget.current().howToEnlargeHeap(optionFor(ALL_BYTES)));
            refusal.initCause(full);
            throw refusal;
        }
    }

    private static LimitExceededException refusal(String task, double bytes, double mostBytes) {
        return new LimitExceededException(task + " would run out of memory: it needs about " + megabytes(bytes)
                + ", past the limit of " + megabytes(mostBytes) + " that Java's heap has room for. Ask for less, or "
                + Budget.current().howToEnlargeHeap(optionFor(bytes)));
    }

    private static String megabytes(double bytes) {
        return (Double.isFinite(bytes) ? NumberText.of(Math.ceil(bytes / MEGABYTE), 4) : "1e+308") + " MB";
    }

    /** Returns the JVM option for a heap of twice the given size. Past 1 TB, it leaves the size as dots. */
    private static String optionFor(double bytes) {
        double gigabytes = Math.ceil(2 * bytes / MEGABYTE / 1024);
        return gigabytes <= 1024 ? "-Xmx" + (int) gigabytes + "g" : "-Xmx...";
    }
}
