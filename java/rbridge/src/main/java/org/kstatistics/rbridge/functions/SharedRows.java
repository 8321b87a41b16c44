package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.kstatistics.internal.sums.Sample;

/** One pass over the rows in a shared vector. Any number of threads may take part, each claiming the next chunk. */
final class SharedRows {
    /** Few enough to stay in the processor's cache. */
    private static final int MOST_ROWS = 16_384;

    private final SharedVector vector;
    private final long rows;
    private final int variables;
    private final boolean interleaved;
    private final AtomicLong next = new AtomicLong();

    SharedRows(SharedVector vector, long rows, int variables, boolean byRow) {
        this.vector = vector;
        this.rows = rows;
        this.variables = variables;
        interleaved = byRow && variables > 1;
    }

    void readRest(Sample.Reader reader) {
        int step = (int) Math.min(Math.min(rows, MOST_ROWS), Math.max(1, Sample.CHUNK_VALUES / variables));
        double[][] columns = new double[variables][step];
        try (SharedVector.Window window = vector.open(interleaved ? step * variables : step)) {
            for (long row = next.getAndAdd(step); row < rows; row = next.getAndAdd(step)) {
                int count = (int) Math.min(step, rows - row);
                fill(columns, window, row, count);
                reader.accept(columns, count);
            }
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(double[][] columns, SharedVector.Window window, long row, int count) throws IOException {
        if (interleaved) {
            DoubleBuffer values = window.elements(row * variables, count * variables);
            for (int i = 0; i < count; i++) {
                for (double[] column : columns) {
                    column[i] = values.get();
                }
            }
        } else {
            for (int j = 0; j < variables; j++) {
                window.elements(j * rows + row, count).get(columns[j], 0, count);
            }
        }
    }
}
