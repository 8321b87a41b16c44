package org.kstatistics.rbridge.functions;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.kstatistics.internal.sums.Sample;

/**
 * One pass over the rows of a table that R holds. If it is shareable, any number of threads may take part, each
 * claiming the next chunk. The columns that no strip fills stay zero.
 */
final class RowPass {
    /** Few enough to stay in the processor's cache. */
    private static final int MOST_ROWS = 16_384;

    private static final int CHUNKS_AHEAD = 6;

    private final List<Strip> strips;
    private final long rows;
    private final int variables;
    private final boolean shareable;
    private final int step;
    private final AtomicLong next = new AtomicLong();

    /** Rows that follow each other in a vector from a start on, each with one value for each of these columns. */
    record Strip(NumericVector vector, long start, int[] columns) {
        long place(long row) {
            return start + row * columns.length;
        }

        boolean follows(Strip other, long rows) {
            return vector == other.vector && columns.length == other.columns.length && start == other.place(rows);
        }
    }

    RowPass(List<Strip> strips, long rows, int variables) {
        this.strips = strips;
        this.rows = rows;
        this.variables = variables;
        boolean all = true;
        for (Strip strip : strips) {
            all &= strip.vector.isShareable(strip.start, rows * strip.columns.length);
        }
        shareable = all;
        step = (int) Math.min(
                Math.min(rows, shareable ? MOST_ROWS : rows),
                Math.max(1, Sample.CHUNK_VALUES / Math.max(1, variables)));
    }

    boolean isShareable() {
        return shareable;
    }

    void readRest(Sample.Reader reader) {
        double[][] columns = new double[variables][step];
        try (Window window = new Window()) {
            for (long row = next.getAndAdd(step); row < rows; row = next.getAndAdd(step)) {
                if (!shareable && row / step % CHUNKS_AHEAD == 0) {
                    expect(row);
                }
                for (int first = 0, end; first < strips.size(); first = end) {
                    end = endOfAdjacent(first);
                    Strip strip = strips.get(first);
                    int length = count(row) * strip.columns.length * (end - first);
                    DoubleBuffer values = window.read(strip.vector, strip.place(row), length);
                    for (Strip each : strips.subList(first, end)) {
                        spread(values, count(row), each.columns, columns);
                    }
                }
                reader.accept(columns, count(row));
            }
        }
    }

    /** Whole columns of a matrix follow each other in memory, and are quicker to read at once. */
    private int endOfAdjacent(int first) {
        int end = first + 1;
        while (shareable
                && step == rows
                && end < strips.size()
                && strips.get(end).follows(strips.get(end - 1), rows)) {
            end++;
        }
        return end;
    }

    private int count(long row) {
        return (int) Math.min(step, rows - row);
    }

    /** R cuts the next chunks while these are summed. */
    private void expect(long from) {
        for (long row = from; row < Math.min(rows, from + 2L * CHUNKS_AHEAD * step); row += step) {
            for (Strip strip : strips) {
                strip.vector.expect(strip.place(row), count(row) * strip.columns.length);
            }
        }
    }

    private static void spread(DoubleBuffer values, int count, int[] targets, double[][] columns) {
        if (targets.length == 1) {
            values.get(columns[targets[0]], 0, count);
            return;
        }
        for (int row = 0; row < count; row++) {
            for (int target : targets) {
                columns[target][row] = values.get();
            }
        }
    }
}
