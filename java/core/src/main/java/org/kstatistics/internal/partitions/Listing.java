package org.kstatistics.internal.partitions;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kstatistics.internal.numbers.Limit;

/** A lazy sequence whose size is known before it starts, and which can be started any number of times. */
public record Listing<T>(Extent extent, Supplier<Cursor<T>> source) {
    private static final double STEPS_PER_ENTRY = 100;

    /**
     * The size of a listing.
     *
     * @param task what is listed, for messages
     * @param entries how many entries there are; a lower bound unless {@code exact}
     * @param width at most how many numbers or characters one entry has
     */
    public record Extent(String task, double entries, boolean exact, double width) {
        public Extent describing(String otherTask, double otherWidth) {
            return new Extent(otherTask, entries, exact, otherWidth);
        }

        /** Refuses what is too large to hold in memory. */
        public void requireRoom() {
            Limit.ENTRIES.require(task, exact ? "" : "at least ", entries);
            Limit.SIZE.require(task, "up to ", entries * width);
        }

        /** Refuses what is too long to pass through, even one entry at a time. */
        public void requireTime() {
            Limit.WORK.require(task, exact ? "" : "at least ", entries * (STEPS_PER_ENTRY + width));
            Limit.ENTRIES.require(task + ", for one element,", width);
        }
    }

    public <R> Listing<R> map(Function<T, R> function) {
        return new Listing<>(extent, () -> source.get().map(function));
    }

    /** Starts the sequence for a caller that will keep all of it. */
    public Cursor<T> whole() {
        extent.requireRoom();
        return source.get().tracked(extent.entries());
    }

    /** Starts the sequence for a caller that keeps only what it needs. */
    public Stream<T> stream() {
        extent.requireTime();
        return source.get().stream();
    }
}
