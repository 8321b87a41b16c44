package org.kstatistics.internal.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.partitions.Box;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.Monomials;
import org.kstatistics.internal.sums.Sample;

/** Every joint k-statistic of one order. Each distinct entry is computed once, from shared power sums. */
public final class JointStatistics {
    private JointStatistics() {}

    /** The entry for columns (i, j, k, ...) stands at i + d j + d^2 k + ..., for d columns. */
    public static double[] of(int order, Sample sample) {
        int variables = sample.variables();
        Estimator.requireRows(order, sample.size());
        Estimator.requireTime(Polykay.of(List.of(Index.of(order))));
        double size = Math.pow(variables, order);
        Limit.ENTRIES.require("A tensor of order " + order + " in " + variables + " variables", size);
        Map<Index, Integer> places = new HashMap<>();
        List<Polykay> entries = new ArrayList<>();
        int[] columns = new int[order];
        Budget budget = Budget.current();
        for (int i = order - 1; i >= 0; ) {
            budget.checkpoint();
            places.put(Index.of(columns.clone()), entries.size());
            entries.add(Polykay.joint(columns));
            for (i = order - 1; i >= 0 && columns[i] == variables - 1; ) {
                i--;
            }
            if (i >= 0) {
                Arrays.fill(columns, i, order, columns[i] + 1);
            }
        }
        Estimator.requireTime(entries, Expansion.TYPICAL_BITS_PER_DEGREE);
        double[] distinct = new Estimator(Monomials.ofDegree(variables, order), entries).estimate(sample);
        Arrays.fill(columns, variables - 1);
        Box box = new Box(Index.of(columns));
        double[] tensor = new double[box.size()];
        for (int cell = 0; cell < tensor.length; cell++) {
            budget.checkpoint();
            int[] sorted = box.index(cell).toArray();
            Arrays.sort(sorted);
            tensor[cell] = distinct[places.get(Index.of(sorted))];
        }
        return tensor;
    }
}
