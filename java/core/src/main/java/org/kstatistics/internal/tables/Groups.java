package org.kstatistics.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.Panel;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.NumberText;
import org.kstatistics.internal.numbers.Progress;
import org.kstatistics.internal.sums.ExactSums;

/** Estimates every group of every column of a table, with memory that does not grow with the rows. */
public final class Groups {
    /** A longer column is faster on its own, by the estimator's route for long samples. */
    private static final int MOST_BAND_ROWS = 16_384;

    private static final int MOST_BAND_VARIABLES = 32;

    /** Columns are read together only while their sums stay in the processor's cache. */
    private static final int CACHE_BYTES = 1 << 19;

    private static final int MOST_PARTS_AT_ONCE = 256;

    private static final int MOST_LARGE_PARTS_AT_ONCE = 4;

    /** Sums to this order cost less than a pass that finds whether any group is large enough to need them. */
    private static final int CHEAP_REACH = 8;

    private Groups() {}

    /** Receives the results of one sample; it does not keep the array. */
    @FunctionalInterface
    public interface Receiver {
        void accept(long rows, double[] results);
    }

    /** The receiver gets the groups of the first variable, then those of the second, and so on. */
    public static void estimate(Panel panel, Table table, Missing missing, Receiver receiver) {
        int groups = table.groups().orElse(1);
        double samples = (double) groups * table.variables();
        String task = "Estimating " + NumberText.of(samples) + " samples to order " + panel.order();
        Limit.SIZE.require(task, samples * panel.width());
        Estimator estimator = panel.estimator(mostRows(panel, table));
        boolean plain = !table.isWeighted() && table.groups().isEmpty();
        if (plain && (table.variables() == 1 || table.rows() > MOST_BAND_ROWS)) {
            for (int variable = 0; variable < table.variables(); variable++) {
                estimateAlone(estimator, table, variable, missing, receiver);
            }
            return;
        }
        double values = (double) table.rows() * table.variables();
        double steps = GroupPart.steps(estimator, samples, values);
        Limit.WORK.require(task, steps);
        List<GroupPart> parts = divide(estimator, table, missing, table.isShareable() ? Budget.threadsFor(steps) : 1);
        Budget budget = Budget.current();
        Progress progress = budget.track(parts.size());
        int atOnce = groups * GroupPart.bytesPerSample(estimator) > CACHE_BYTES
                ? Math.min(MOST_LARGE_PARTS_AT_ONCE, Budget.threadsFor(steps))
                : MOST_PARTS_AT_ONCE;
        double sharedSteps = table.isShareable() ? steps : 0;
        for (int first = 0; first < parts.size(); first += atOnce) {
            List<GroupPart> wave = parts.subList(first, Math.min(parts.size(), first + atOnce));
            GroupPart.Results[] results = new GroupPart.Results[wave.size()];
            budget.forEach(results.length, sharedSteps, i -> {
                results[i] = wave.get(i).estimate();
                progress.advance(1);
            });
            Arrays.stream(results).forEach(part -> part.sendTo(receiver));
        }
    }

    /** The same for each variable of sums, whose NaNs all count as the mark. */
    public static void estimate(Panel panel, ExactSums sums, Missing missing, Receiver receiver) {
        for (int variable = 0; variable < sums.monomials().variables(); variable++) {
            ExactSums alone = sums.ofVariable(variable, missing.dropped());
            double[] results = panel.of(alone);
            boolean marked = alone.nonFinite().count(0, Double.NaN) > 0;
            panel.estimator(alone.count()).markUnreached(marked ? 0 : alone.count(), missing.mark(), results);
            receiver.accept(alone.count(), results);
        }
    }

    private static long mostRows(Panel panel, Table table) {
        return table.isWeighted() || panel.reach() > CHEAP_REACH ? Frequencies.largestGroup(table) : table.rows();
    }

    private static void estimateAlone(
            Estimator estimator, Table table, int variable, Missing missing, Receiver receiver) {
        double[] results = estimator.estimate(table.column(variable));
        // The first result is finite only if all the data are.
        if (Double.isFinite(results[0])) {
            estimator.markUnreached(table.rows(), missing.mark(), results);
            receiver.accept(table.rows(), results);
        } else {
            new GroupPart(estimator, table, missing, variable, 1, 0, 1)
                    .estimate()
                    .sendTo(receiver);
        }
    }

    /** Each part has several whole columns, or some groups of one. */
    private static List<GroupPart> divide(Estimator estimator, Table table, Missing missing, int threads) {
        int groups = table.groups().orElse(1);
        double bytes = GroupPart.bytesPerSample(estimator);
        int variablesEach = (int) Math.max(1, Math.min(MOST_BAND_VARIABLES, CACHE_BYTES / bytes / groups));
        // Each part reads all rows, so a column is divided only as far as threads would otherwise be idle.
        int shares = table.variables() > variablesEach ? 1 : Math.min(threads, MOST_LARGE_PARTS_AT_ONCE);
        int groupsEach = (int) Math.max(1, Math.min(Math.ceil((double) groups / shares), GroupPart.MOST_BYTES / bytes));
        List<GroupPart> parts = new ArrayList<>();
        for (int variable = 0; variable < table.variables(); variable += variablesEach) {
            int variables = Math.min(variablesEach, table.variables() - variable);
            for (int group = 0; group < groups; group += groupsEach) {
                parts.add(new GroupPart(
                        estimator, table, missing, variable, variables, group, Math.min(groupsEach, groups - group)));
            }
        }
        return parts;
    }
}
