package org.kstatistics;

import java.util.List;
import java.util.stream.IntStream;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.JointStatistics;
import org.kstatistics.internal.estimators.Summary;
import org.kstatistics.internal.sums.Sample;

/** The tables of estimates that {@link KStatistics} offers. */
final class Estimates {
    private Estimates() {}

    static List<Estimate> summary(int order, double[] data) {
        Summary summary = Summary.of(Require.atLeast(1, "The order", order), Sample.ofColumns(data));
        return IntStream.range(0, order)
                .mapToObj(i -> new Estimate(
                        i + 1, summary.estimates()[i], summary.errors()[i] < 0 ? Double.NaN : summary.errors()[i]))
                .toList();
    }

    static Tensor tensor(int order, double[][] rows) {
        Estimator.requireRows(Require.atLeast(1, "The order", order), rows.length);
        int variables = Require.atLeast(1, "The number of variables", rows[0].length);
        return new Tensor(order, variables, JointStatistics.of(order, Sample.ofRows(rows, variables)));
    }
}
