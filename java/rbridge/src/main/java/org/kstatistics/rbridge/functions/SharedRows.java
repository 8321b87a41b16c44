package org.kstatistics.rbridge.functions;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.kstatistics.internal.estimators.Sample;

/**
 * A run of rows in a shared vector.
 *
 * @param columnStride the distance between columns, or 0 if the values of each row stand together
 */
record SharedRows(SharedVector vector, long columnStride, int variables, long first, long size) implements Sample {
    /** Few enough to stay in the processor's cache. */
    private static final int MOST_ROWS = 16_384;

    @Override
    public void read(Reader reader) {
        int step = (int) Math.min(Math.min(size, MOST_ROWS), Math.max(1, CHUNK_VALUES / variables));
        boolean interleaved = columnStride == 0 && variables > 1;
        ByteBuffer buffer = SharedVector.buffer(interleaved ? step * variables : step);
        double[][] columns = new double[variables][step];
        for (long row = first; row < first + size; row += step) {
            int count = (int) Math.min(step, first + size - row);
            if (interleaved) {
                DoubleBuffer values = vector.elements(row * variables, count * variables, buffer);
                for (int i = 0; i < count; i++) {
                    for (double[] column : columns) {
                        column[i] = values.get();
                    }
                }
            } else {
                for (int j = 0; j < variables; j++) {
                    vector.elements(j * columnStride + row, count, buffer).get(columns[j], 0, count);
                }
            }
            reader.accept(columns, count);
        }
    }
}
