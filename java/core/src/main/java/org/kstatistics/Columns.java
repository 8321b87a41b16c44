package org.kstatistics;

import java.util.List;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.JointStatistics;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.sums.Sample;

/**
 * Data of several variables that come as one array for each, with the statistics that {@link KStatistics} offers for
 * rows. The arrays are not copied, and must not change during a call.
 */
public final class Columns {
    private final Sample sample;

    private Columns(Sample sample) {
        this.sample = sample;
    }

    /**
     * Views arrays as the columns of a table.
     *
     * @throws IllegalArgumentException if there is none, or their lengths differ
     */
    public static Columns of(double[]... columns) {
        Require.atLeast(1, "The number of variables", columns.length);
        for (double[] column : columns) {
            Require.length("A column", columns[0].length, column.length);
        }
        return new Columns(Sample.ofColumns(columns.clone()));
    }

    Sample sample() {
        return sample;
    }

    /** The joint k-statistic, as {@link KStatistics#nKM}. */
    public double nKM(int... orders) {
        return nPM(orders);
    }

    /** The joint polykay, as {@link KStatistics#nPM}. */
    public double nPM(int[]... factors) {
        List<Index> indices = Require.indices(factors);
        Require.length("A multi-index", sample.variables(), factors[0].length);
        return Estimator.estimate(Polykay.of(indices), sample);
    }

    /** Every joint k-statistic of one order, as {@link KStatistics#kTensor}. */
    public Tensor kTensor(int order) {
        return new Tensor(JointStatistics.of(Require.atLeast(1, "The order", order), sample));
    }
}
