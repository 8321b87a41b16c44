package org.kstatistics.internal.tables;

import java.util.Arrays;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.sums.SumsFormat;

/** The sums that users keep, in an accumulator or in kSums: all power sums up to an order that can be estimated. */
public final class StoredSums {
    /** A row with a frequency costs about so many times one without. */
    private static final int FREQUENCY_COST = 4;

    private StoredSums() {}

    /** Refuses a shape past the limits, or too large for the heap, before anything is made. */
    public static Monomials monomials(int order, int variables) {
        Polykay.ofOrder(order).requireTime();
        double sums = Integers.roughBinomial((double) order + variables, order);
        Limit.ENTRIES.require("Keeping the power sums of order " + order + " in " + variables + " variables", sums);
        ExactSums.requireAffordable(sums, order);
        return Monomials.ofDegree(variables, order);
    }

    public static ExactSums of(int order, Sample sample) {
        return ExactSums.of(monomials(order, sample.variables()), sample);
    }

    /** The sums of all variables of a table that has frequencies and no groups. */
    public static ExactSums ofWeighted(int order, Table table) {
        Monomials monomials = monomials(order, table.variables());
        Frequencies.largestGroup(table);
        String task = "Summing " + table.rows() + " rows to order " + order;
        Limit.WORK.require(task, FREQUENCY_COST * monomials.exactSteps() * table.rows());
        Progress progress = Budget.current().track(table.rows());
        ExactSums sums = new ExactSums(monomials);
        table.columns(0, table.variables()).read((columns, rows) -> {
            sums.add(Arrays.copyOfRange(columns, Table.VALUES, columns.length), columns[Table.WEIGHTS], 0, rows);
            progress.advance(rows);
        });
        return sums;
    }

    public static byte[] write(ExactSums sums) {
        return SumsFormat.write(sums);
    }

    public static ExactSums read(byte[] bytes) {
        ExactSums sums = SumsFormat.read(bytes, order -> Polykay.ofOrder(order).requireTime());
        Monomials monomials = sums.monomials();
        if (monomials.bound().order() != (long) monomials.order() * monomials.variables()) {
            throw new IllegalArgumentException(
                    "The bytes hold only the sums up to " + monomials.bound() + ", not all of their order");
        }
        return sums;
    }
}
