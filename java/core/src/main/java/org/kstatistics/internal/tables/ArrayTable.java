package org.kstatistics.internal.tables;

import java.util.Arrays;
import java.util.OptionalInt;
import org.kstatistics.internal.sums.Sample;

/**
 * A table that is held in Java arrays of equal length.
 *
 * @param frequencies null if each row counts once
 * @param groupNumbers null if there are no groups
 */
public record ArrayTable(double[][] values, double[] frequencies, double[] groupNumbers, OptionalInt groups)
        implements Table {
    public static ArrayTable of(double[]... values) {
        return new ArrayTable(values, null, null, OptionalInt.empty());
    }

    @Override
    public long rows() {
        return values[0].length;
    }

    @Override
    public int variables() {
        return values.length;
    }

    @Override
    public boolean isWeighted() {
        return frequencies != null;
    }

    @Override
    public Sample columns(int first, int count) {
        double[][] columns = new double[VALUES + count][];
        Arrays.fill(columns, values[0]);
        columns[WEIGHTS] = isWeighted() ? frequencies : values[0];
        columns[GROUPS] = groups.isPresent() ? groupNumbers : values[0];
        System.arraycopy(values, first, columns, VALUES, count);
        return Sample.ofColumns(columns);
    }

    @Override
    public boolean isShareable() {
        return true;
    }
}
