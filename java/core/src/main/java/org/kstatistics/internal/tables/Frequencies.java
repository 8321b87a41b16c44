package org.kstatistics.internal.tables;

import java.util.Arrays;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.Monomials;

/** Weights that say how often each row occurs. */
public final class Frequencies {
    /** A row with a weight costs about so many times one in a batch. */
    private static final int WEIGHT_COST = 4;

    private Frequencies() {}

    /** The exact sums of all variables of a table that has weights and no groups. */
    public static ExactSums sum(Monomials monomials, Table table) {
        largestGroup(table);
        String task = "Summing " + table.rows() + " rows to order " + monomials.order();
        Limit.WORK.require(task, WEIGHT_COST * monomials.exactSteps() * table.rows());
        Progress progress = Budget.current().track(table.rows());
        ExactSums sums = new ExactSums(monomials);
        double[] values = new double[table.variables()];
        table.band(0, values.length).read((columns, rows) -> {
            for (int row = 0; row < rows; row++) {
                for (int j = 0; j < values.length; j++) {
                    values[j] = columns[Table.VALUES + j][row];
                }
                sums.add(values, (long) columns[Table.WEIGHTS][row]);
                progress.advance(1);
            }
        });
        return sums;
    }

    /** How many rows the largest group stands for. It refuses weights that are no frequencies. */
    static long largestGroup(Table table) {
        boolean weighted = table.isWeighted();
        boolean grouped = table.groups().isPresent();
        if (!weighted && !grouped) {
            return table.rows();
        }
        Heap.require(
                "Counting " + table.groups().orElse(1) + " groups",
                table.groups().orElse(1) * (double) Long.BYTES);
        // Rows in no group are counted first.
        long[] totals = new long[table.groups().orElse(1) + 1];
        table.band(0, 0).read((columns, rows) -> {
            Budget.current().checkpoint();
            for (int row = 0; row < rows; row++) {
                int group = grouped ? (int) columns[Table.GROUPS][row] : 1;
                totals[group] += weighted ? frequency(columns[Table.WEIGHTS][row]) : 1;
                if (totals[group] < 0) {
                    throw new IllegalArgumentException("'weights' must add up to less than 2^63");
                }
            }
        });
        return Arrays.stream(totals).skip(1).max().orElse(0);
    }

    private static long frequency(double weight) {
        if (weight >= 0 && weight <= ExactSums.MOST_WEIGHT && weight == Math.rint(weight)) {
            return (long) weight;
        }
        String fault = Double.isNaN(weight)
                ? "none may be missing"
                : (weight < 0
                                ? "none may be negative"
                                : weight > 1 && weight == Math.rint(weight)
                                        ? "none may pass 2^53"
                                        : "each must be a whole number")
                        + ", but one is " + NumberText.of(weight, 17);
        throw new IllegalArgumentException(
                "'weights' are frequencies, which say how often each value occurs, so " + fault);
    }
}
