package org.kstatistics.spark;

import org.kstatistics.internal.sums.ExactSums;

/** An aggregate's buffer: the sums of one group of rows. {@link Groups} does all the work on it. */
final class Group {
    /** Null until the first row comes. */
    ExactSums sums;

    /** The rows, and the other groups, that have been added. */
    long additions;

    /** What {@link HeapUse} has counted for this group, or 0 if it is not counted. */
    long countedBytes;
}
