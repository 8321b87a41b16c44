package org.kstatistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.JointStatistics;
import org.kstatistics.internal.estimators.Measure;
import org.kstatistics.internal.estimators.Panel;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.tables.Missing;
import org.kstatistics.internal.tables.Rolling;

/** The tables of estimates that the public classes offer. Each caller says how a panel meets its data. */
final class Estimates {
    private Estimates() {}

    static double single(int order, EstimateType type, long rows, Function<Panel, double[]> estimate) {
        Panel panel = panel(order, type, Panel.Content.HIGHEST);
        Estimator.requireRows(panel.reach(), rows);
        return estimate.apply(panel)[0];
    }

    static List<Estimate> summary(int order, EstimateType type, Function<Panel, double[]> estimate) {
        double[] results = estimate.apply(panel(order, type, Panel.Content.ESTIMATES_AND_ERRORS));
        return IntStream.range(0, order)
                .mapToObj(i -> new Estimate(i + 1, results[i], results[order + i]))
                .toList();
    }

    static double[][] covariances(int order, EstimateType type, Function<Panel, double[]> estimate) {
        double[] results = estimate.apply(panel(order, type, Panel.Content.COVARIANCES));
        double[][] matrix = new double[order][];
        Arrays.setAll(matrix, r -> Arrays.copyOfRange(results, r * order, (r + 1) * order));
        return matrix;
    }

    static double[][] rolling(int order, double[] series, double window, EstimateType type, boolean skipNaN) {
        Panel panel = panel(order, type, Panel.Content.ESTIMATES);
        if (!Rolling.isWindow(window)) {
            throw new IllegalArgumentException(
                    "The window must be a whole number from 1 on, or infinity, but it is " + window);
        }
        Heap.require(
                "Holding " + series.length + " windows to order " + order,
                series.length * (order + 3.0) * Double.BYTES);
        List<double[]> rows = new ArrayList<>(series.length);
        Rolling.estimate(panel, series, window, new Missing(Double.NaN, skipNaN), row -> rows.add(row.clone()));
        return rows.toArray(double[][]::new);
    }

    static Tensor tensor(int order, double[][] rows) {
        Estimator.requireRows(Require.atLeast(1, "The order", order), rows.length);
        int variables = Require.atLeast(1, "The number of variables", rows[0].length);
        return new Tensor(JointStatistics.of(order, Sample.ofRows(rows, variables)));
    }

    private static Panel panel(int order, EstimateType type, Panel.Content content) {
        Measure measure =
                switch (type) {
                    case CUMULANT -> Measure.CUMULANT;
                    case CENTRAL -> Measure.CENTRAL;
                    case FACTORIAL -> Measure.FACTORIAL;
                    case STANDARDISED -> Measure.STANDARDISED;
                };
        return new Panel(measure, Require.atLeast(1, "The order", order), content);
    }
}
