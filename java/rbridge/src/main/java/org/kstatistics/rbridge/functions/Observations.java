package org.kstatistics.rbridge.functions;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.rbridge.values.RValue;

/**
 * The data of an estimator. R describes them as {@code list(kind, type, rows, widths, values, place)}, and keeps their
 * values as one flat vector in its own order. Small data come with the description. Large data are read in their place
 * if that can be done, and otherwise R sends them block by block.
 *
 * <p>As a sample, complex data have the real and the imaginary part of each variable in adjacent columns.
 */
final class Observations implements Sample {
    private static final int BLOCKS_PER_REQUEST = 6;

    private final Host host;
    private final String name;
    private final String kind;
    private final boolean complex;
    private final RValue widths;
    private final RValue values;
    private final Optional<SharedVector> shared;

    private long rows;
    private long width;

    /** Whether the values of one observation stand together in the flat vector. */
    private boolean byRow;

    Observations(Argument data, Host host) {
        RValue description =
                data.require(!data.isNull(), Messages.SECOND_MISSING).value();
        this.host = host;
        name = data.name();
        kind = description.get(0).text(0);
        String type = description.get(1).text(0);
        complex = type.equals("complex");
        if (!complex && !type.equals("numeric")) {
            throw new IllegalArgumentException("'" + name + "' must be numeric, but it holds " + type + " values");
        }
        rows = (long) description.get(2).number(0);
        widths = description.get(3);
        width = (long) widths.number(0);
        values = description.get(4);
        shared = SharedVector.at(description.get(5));
        byRow = kind.equals("list");
    }

    /** Chooses the reading for so many variables, where a matrix or a data frame has two. */
    Observations of(int variables) {
        if (kind.equals("matrix") && variables == 1) {
            rows *= width;
            width = 1;
        } else if (kind.equals("frame") && rows == variables) {
            rows = width;
            width = variables;
            byRow = true;
        }
        return this;
    }

    boolean isVector() {
        return kind.equals("vector");
    }

    boolean isComplex() {
        return complex;
    }

    /** Refuses observations of unequal or of another length, in the caller's words. */
    Observations requireWidth(int variables, String ifRagged, String ifOther) {
        if (widths.number(0) != widths.number(1)) {
            throw new IllegalArgumentException(ifRagged + " (those of '" + name + "' have from " + widths.text(0)
                    + " to " + widths.text(1) + " values)");
        }
        if (rows > 0 && width != variables) {
            throw new IllegalArgumentException(
                    ifOther + " (those of '" + name + "' have " + width + " values, not " + variables + ")");
        }
        width = variables;
        return this;
    }

    /** Whether a variable holds R's NA, which a NaN result should then be too. */
    boolean holdsNa(int[] variables) {
        boolean[] found = {false};
        int parts = complex ? 2 : 1;
        read((columns, count) -> {
            for (int variable : variables) {
                for (int row = 0; row < count && !found[0]; row++) {
                    found[0] = RValue.isNa(columns[parts * variable][row]);
                }
            }
        });
        return found[0];
    }

    @Override
    public long size() {
        return rows;
    }

    @Override
    public int variables() {
        return (int) width * (complex ? 2 : 1);
    }

    @Override
    public List<Consumer<Reader>> shares(int most) {
        return shared.isPresent() && rows > 0
                ? Collections.nCopies(most, inPlace()::readRest)
                : Sample.super.shares(most);
    }

    private SharedRows inPlace() {
        return new SharedRows(shared.orElseThrow(), rows, (int) width, byRow);
    }

    @Override
    public void read(Reader reader) {
        if (rows == 0) {
            return;
        }
        if (shared.isPresent()) {
            inPlace().readRest(reader);
            return;
        }
        int step = (int) Math.min(rows, values == RValue.NULL ? Math.max(1, CHUNK_VALUES / variables()) : rows);
        double[][] columns = new double[variables()][variables() == 1 ? 0 : step];
        if (values != RValue.NULL) {
            reader.accept(split(values.numbers(), step, columns), step);
            return;
        }

        long span = (long) step * BLOCKS_PER_REQUEST;
        askFor(0, step);
        for (long from = 0; from < rows; from += step) {
            // R cuts the next blocks while these are summed.
            if (from % span == 0 && from + span < rows) {
                askFor(from + span, step);
            }
            int count = (int) Math.min(step, rows - from);
            reader.accept(split(host.nextBlock(), count, columns), count);
        }
    }

    /** A block is the range from a first to a last place, repeated at each offset. */
    private void askFor(long from, int step) {
        int blocks = (int) Math.min(BLOCKS_PER_REQUEST, (rows - from + step - 1) / step);
        long perRow = byRow ? width : 1;
        double[] firsts = new double[blocks];
        double[] lasts = new double[blocks];
        for (int b = 0; b < blocks; b++) {
            firsts[b] = (from + (long) b * step) * perRow + 1;
            lasts[b] = Math.min(rows, from + (b + 1L) * step) * perRow;
        }
        double[] offsets = new double[byRow ? 1 : (int) width];
        for (int j = 0; j < offsets.length; j++) {
            offsets[j] = j * rows;
        }
        host.askForData(RValue.list(RValue.of(firsts), RValue.of(lasts), RValue.of(offsets)));
    }

    /** In a complex block, all the imaginary parts follow all the real ones. */
    private double[][] split(double[] block, int count, double[][] columns) {
        if (columns.length == 1) {
            return new double[][] {block};
        }
        int parts = complex ? 2 : 1;
        int stride = byRow ? (int) width : 1;
        for (int c = 0; c < columns.length; c++) {
            int start = c % parts * (block.length / parts) + c / parts * (byRow ? 1 : count);
            double[] column = columns[c];
            for (int row = 0; row < count; row++) {
                column[row] = block[start + row * stride];
            }
        }
        return columns;
    }
}
