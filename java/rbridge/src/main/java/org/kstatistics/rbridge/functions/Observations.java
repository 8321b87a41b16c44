package org.kstatistics.rbridge.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.rbridge.values.RValue;

/**
 * The data of an estimator, as R's function {@code observations} describes them. Their values count as one vector in
 * R's own order: row after row for a list, and otherwise column after column.
 *
 * <p>As a sample, complex data have the real and the imaginary part of each variable in adjacent columns.
 */
final class Observations implements Sample {
    private final Call call;
    private final String name;
    private final RValue description;
    private final String kind;

    /** The real values, and the imaginary ones if there are any. */
    private final List<NumericVector> parts = new ArrayList<>();

    private long rows;
    private long width;

    /** Whether the values of one observation stand together. */
    private boolean byRow;

    /** The variables that are read, or null for all. */
    private int[] used;

    Observations(Argument data, Call call) {
        this.call = call;
        name = data.name();
        description = data.require(!data.isNull(), Messages.SECOND_MISSING).value();
        refuseIfGiven(description.field("refusal"), 0);
        kind = description.field("kind").text(0);
        rows = (long) description.field("rows").number(0);
        width = (long) description.field("width").number(0);
        byRow = kind.equals("list");
        parts.add(call.vector(description.field("real")));
        if (description.field("imaginary") != RValue.NULL) {
            parts.add(call.vector(description.field("imaginary")));
        }
    }

    /** Chooses the reading for so many variables, where an array or a data frame has two. */
    Observations of(int variables) {
        if ((kind.equals("matrix") || kind.equals("array")) && variables == 1) {
            rows *= width;
            width = 1;
        } else if (kind.equals("frame") && rows == variables && !byRow && columnRefusals() == RValue.NULL) {
            readByColumns();
        }
        return this;
    }

    private void readByColumns() {
        refuseIfGiven(description.field("mixedUnits"), 0);
        if (rows == width && rows > 1) {
            call.warn("'" + name + "' is a square data frame, and was read as kStatistics reads it, with one"
                    + " observation in each column. To have one in each row, pass as.matrix(" + name + ")");
        }
        long variables = rows;
        rows = width;
        width = variables;
        byRow = true;
    }

    /** Leaves all other variables unread, so that their columns need not hold numbers. */
    Observations only(int[] variables) {
        used = variables;
        return requireNumbers();
    }

    Observations requireNumbers() {
        for (int i = 0; columnRefusals() != RValue.NULL && i < usedCount(); i++) {
            refuseIfGiven(columnRefusals(), usedVariable(i));
        }
        return this;
    }

    boolean isVector() {
        return kind.equals("vector");
    }

    boolean isComplex() {
        return parts.size() == 2;
    }

    /** Refuses observations of unequal or of another length, in the caller's words. */
    Observations requireWidth(int variables, String ifRagged, String ifOther) {
        RValue widths = description.field("width");
        if (widths.length() == 2 && widths.number(0) != widths.number(1)) {
            throw new IllegalArgumentException(ifRagged + " (those of '" + name + "' have from " + widths.text(0)
                    + " to " + widths.text(1) + " values)");
        }
        if (kind.equals("array") && variables > 1) {
            throw new IllegalArgumentException(
                    "'" + name + "' must have one row for each observation and one column for each variable,"
                            + " but it is an array of more dimensions");
        }
        if (rows > 0 && width != variables) {
            requireNumbers();
            throw new IllegalArgumentException(
                    ifOther + " (those of '" + name + "' have " + width + " values, not " + variables + ")");
        }
        width = variables;
        return this;
    }

    /** Whether a variable holds R's NA, which a NaN result should then be too. */
    boolean holdsNa(int[] variables) {
        boolean[] found = {false};
        read((columns, count) -> {
            for (int variable : variables) {
                for (int row = 0; row < count && !found[0]; row++) {
                    found[0] = RValue.isNa(columns[parts.size() * variable][row]);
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
        return (int) width * parts.size();
    }

    @Override
    public List<Consumer<Reader>> shares(int most) {
        RowPass pass = pass();
        return Collections.nCopies(pass.isShareable() ? most : 1, pass::readRest);
    }

    @Override
    public void read(Reader reader) {
        pass().readRest(reader);
    }

    private RowPass pass() {
        requireNumbers();
        List<RowPass.Strip> strips = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            if (byRow) {
                int[] columns = new int[(int) width];
                for (int j = 0; j < width; j++) {
                    columns[j] = parts.size() * j + part;
                }
                strips.add(new RowPass.Strip(parts.get(part), 0, columns));
            } else {
                for (int i = 0; i < usedCount(); i++) {
                    int j = usedVariable(i);
                    strips.add(new RowPass.Strip(parts.get(part), j * rows, new int[] {parts.size() * j + part}));
                }
            }
        }
        return new RowPass(strips, rows, variables());
    }

    private int usedCount() {
        return used == null ? (int) width : used.length;
    }

    private int usedVariable(int i) {
        return used == null ? i : used[i];
    }

    /** For each variable of a data frame, why it cannot be read, or NA; NULL if all can. */
    private RValue columnRefusals() {
        return description.field("columnRefusals");
    }

    private static void refuseIfGiven(RValue reasons, int position) {
        if (position < reasons.length() && reasons.text(position) != null) {
            throw new IllegalArgumentException(reasons.text(position));
        }
    }
}
