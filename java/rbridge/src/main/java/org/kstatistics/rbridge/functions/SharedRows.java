package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;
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
        double[][] columns = new double[variables][step];
        try (SharedVector.Window window = vector.open(isInterleaved() ? step * variables : step)) {
            for (long row = first; row < first + size; row += step) {
                int count = (int) Math.min(step, first + size - row);
                fill(columns, window, row, count);
                reader.accept(columns, count);
            }
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isInterleaved() {
        return columnStride == 0 && variables > 1;
    }

    private void fill(double[][] columns, SharedVector.Window window, long row, int count) throws IOException {
        if (isInterleaved()) {
            DoubleBuffer values = window.elements(row * variables, count * variables);
            for (int i = 0; i < count; i++) {
                for (double[] column : columns) {
                    column[i] = values.get();
                }
            }
        } else {
            for (int j = 0; j < variables; j++) {
                window.elements(j * columnStride + row, count).get(columns[j], 0, count);
            }
        }
    }
}
