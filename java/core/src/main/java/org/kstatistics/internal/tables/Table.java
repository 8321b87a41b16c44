package org.kstatistics.internal.tables;

import java.util.OptionalInt;
import org.kstatistics.internal.sums.Sample;

/** Columns of numbers whose rows may have frequencies, and may belong to groups. A host implements it on its data. */
public interface Table {
    /** The first of the {@link #columns}, which holds the frequencies. */
    int WEIGHTS = 0;

    /** The second, which holds the numbers of the groups from 1 on, or NaN for a row in none. */
    int GROUPS = 1;

    /** The third and later ones hold the values. */
    int VALUES = 2;

    long rows();

    int variables();

    boolean isWeighted();

    /** The number of groups. Empty if all rows are one sample. */
    OptionalInt groups();

    /** So many variables from the first on. The columns of weights and of groups mean nothing unless it has those. */
    Sample columns(int first, int count);

    /** Whether any thread may read it. */
    boolean isShareable();
}
