package org.kstatistics.internal.tables;

import java.util.OptionalInt;
import org.kstatistics.internal.sums.Sample;

/** Columns of numbers whose rows may have frequencies, and may belong to groups. */
public interface Table {
    /** The first column of a band, which holds the frequencies. */
    int WEIGHTS = 0;

    /** The second, which holds the numbers of the groups from 1 on, or NaN for a row in none. */
    int GROUPS = 1;

    /** The third and later ones hold the values. */
    int VALUES = 2;

    long rows();

    int variables();

    boolean isWeighted();

    /** Empty if all rows are one sample. */
    OptionalInt groups();

    /** So many variables from the first on. The columns of weights and of groups mean nothing unless it has those. */
    Sample band(int first, int count);

    /** One variable alone. */
    Sample column(int variable);

    /** Whether any thread may read its bands. */
    boolean isShareable();
}
