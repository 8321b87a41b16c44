package org.kstatistics.spark;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.sums.ExactSums;

/**
 * The heap that one aggregate takes in one task. Spark limits only the number of groups that a task holds, whatever
 * their size, and an executor that runs out of memory dies with all its tasks. So every task adds its groups to one
 * total, and a query fails before that total fills the heap.
 */
final class HeapUse implements TaskCompletionListener {
    private static final String THRESHOLD = "spark.sql.objectHashAggregate.sortBased.fallbackThreshold";

    /** Spark needs half as much again as the groups take, for their stored copies and its own work. */
    private static final double HEADROOM = 1.5;

    /** Smaller changes stay out of the total, so that tasks with small groups do not wait for each other. */
    private static final long LEAST_REPORTED_BYTES = 1 << 16;

    /** The bytes of all the tasks in this JVM. */
    private static final AtomicLong TOTAL = new AtomicLong();

    private Shape shape;

    /** To list the sums, and to read those that it merges, a task needs the room of one more group. */
    private long workingBytes;

    private long groupBytes;
    private int groups;
    private long reportedBytes;

    /** False on the driver, which only merges observed metrics, and once the task has ended. */
    private boolean inTask;

    static HeapUse ofThisTask() {
        HeapUse use = new HeapUse();
        TaskContext task = TaskContext.get();
        if (task != null) {
            use.inTask = true;
            task.addTaskCompletionListener(use);
        }
        return use;
    }

    /** Whether tasks run in the driver's heap. On a cluster only an executor knows the size of its own. */
    static boolean tasksRunHere() {
        SparkEnv spark = SparkEnv.get();
        return spark != null && spark.conf().get("spark.master", "").matches("local(\\[.*])?");
    }

    /** Refuses sums of which this JVM cannot hold even one group, with the room to work on it. */
    static void requireRoomForOne(Shape shape) {
        double bytes = 2 * ExactSums.bytes(shape.size(), shape.order());
        if (!Heap.holds(bytes)) {
            Heap.require("Keeping " + describe(shape) + " for one group", bytes);
        }
    }

    /** Counts a group before its sums are made. */
    synchronized void addGroup(Shape added) {
        if (!added.equals(shape)) {
            requireRoomForOne(added);
            shape = added;
            workingBytes = (long) ExactSums.bytes(shape.size(), shape.order());
        }
        groups++;
        grow(0);
    }

    synchronized void grow(long bytes) {
        groupBytes += bytes;
        if (report() && !Heap.holds(TOTAL.get())) {
            throw new LimitExceededException(refusal());
        }
    }

    synchronized void removeGroup(long bytes) {
        groups--;
        groupBytes -= bytes;
        report();
    }

    @Override
    public synchronized void onTaskCompletion(TaskContext task) {
        TOTAL.addAndGet(-reportedBytes);
        inTask = false;
    }

    /** Brings the total up to date, and says whether it rose. */
    private boolean report() {
        long change = (groups == 0 ? 0 : workingBytes + (long) (HEADROOM * groupBytes)) - reportedBytes;
        if (!inTask || Math.abs(change) < LEAST_REPORTED_BYTES) {
            return false;
        }
        reportedBytes += change;
        TOTAL.addAndGet(change);
        return change > 0;
    }

    /** A tenth of the groups leaves room for them to grow with their rows, and for tasks that have yet to start. */
    private String refusal() {
        String held = groups == 1 ? "one group" : groups + " groups, each";
        String remedy = groups == 1
                ? "Ask for less, run fewer tasks at once (spark.executor.cores, or local[n])"
                : "Set " + THRESHOLD + " to " + Math.max(1, groups / 10) + ", so that Spark sorts the others on disk";
        return "The sums that the running tasks hold would fill Java's heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB. This task holds " + held + " of " + describe(shape)
                + ", and needs about " + (reportedBytes >> 20) + " MB. " + remedy + ", or raise " + DriverLimits.HEAP;
    }

    private static String describe(Shape shape) {
        return String.format(Locale.ROOT, "%.0f power sums of %s", shape.size() - 1, shape);
    }
}
