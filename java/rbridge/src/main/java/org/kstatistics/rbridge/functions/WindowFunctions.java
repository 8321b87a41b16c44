package org.kstatistics.rbridge.functions;

import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import org.kstatistics.ErrorType;
import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.internal.tables.Request;
import org.kstatistics.internal.tables.Windows;
import org.kstatistics.rbridge.data.NumericVector;
import org.kstatistics.rbridge.data.VectorSample;
import org.kstatistics.rbridge.data.VectorSlice;
import org.kstatistics.rbridge.values.RValue;

/**
 * Reads the arguments of kRolling. R's file windows.R has checked those about times and groups, and has sorted the rows
 * by them.
 */
final class WindowFunctions {
    /** R has no 64-bit integers of its own, so it sends one as two numbers: high times this, plus low. */
    private static final long HIGH_UNIT = 1L << Integer.SIZE;

    private WindowFunctions() {}

    /**
     * Returns pieces of consecutive windows, each with a vector of estimates for each order. If the argument all.orders
     * is FALSE, there is a vector for the highest order alone.
     */
    static RValue kRolling(Call call) {
        Observations data = Observations.real(call, "x").requireRows().inColumns("kRolling takes one series");
        data.requireWidth(1, TableFunctions.RAGGED, "kRolling takes one series");
        Argument allOrders = call.argument(5, "all.orders");
        Request.Scope scope =
                allOrders.isNull() || allOrders.flag() ? Request.Scope.ALL_ORDERS : Request.Scope.HIGHEST_ORDER;
        Request request = TableFunctions.request(call, ErrorType.NONE, scope);
        Limit.SIZE.require("Estimating " + data.size() + " windows", (double) data.size() * request.width());
        TableFunctions.expectNumbers(call, (double) data.size() * request.width());
        int copies = call.argument(6, "index").isNull() ? 1 : 2;
        Heap.require("Holding a series of " + data.size() + " values", (double) copies * data.size() * Double.BYTES);
        if (data.size() > Integer.MAX_VALUE - Long.BYTES) {
            throw new LimitExceededException("The series is past the fixed limit of 2^31 rows that a matrix has");
        }
        Windows windows = windows(call, (int) data.size());
        Argument fewest = call.argument(8, "min.n");
        ResultPieces pieces = new ResultPieces(call, ResultPieces::byOrder);
        request.ofWindows(whole(data), fewest.isNull() ? windows : windows.needing(fewest.number()), pieces);
        return pieces.last();
    }

    /** The index is NULL, or a list of one vector of times, or of the high and the low parts of 64-bit times. */
    private static Windows windows(Call call, int rows) {
        Argument window = call.argument(4, "window");
        Argument index = call.argument(6, "index");
        Argument ends = call.argument(7, "by");
        int[] groupEnds = ends.isNull()
                ? new int[] {rows}
                : Arrays.stream(whole(columns(call, List.of(ends))))
                        .mapToInt(end -> (int) end)
                        .toArray();
        if (index.isNull()) {
            if (!Windows.isNumberOfRows(window.number())) {
                throw window.mustBe("a whole number from 1 on, or Inf");
            }
            return Windows.ofRows(groupEnds, window.number());
        }
        Sample times = columns(call, index.items());
        if (times.variables() == 1) {
            return Windows.ofTimes(groupEnds, whole(times), window.number());
        }
        LongBuffer ticks = LongBuffer.allocate(rows);
        times.read((parts, count) -> {
            for (int i = 0; i < count; i++) {
                ticks.put(joined(parts[0][i], parts[1][i]));
            }
        });
        // A width of 2^64 or more holds every earlier time, as does the largest unsigned long.
        double[] width = window.numbers();
        return Windows.ofTimes(groupEnds, ticks.array(), width[0] >= HIGH_UNIT ? -1 : joined(width[0], width[1]) - 1);
    }

    private static long joined(double high, double low) {
        return (long) high * HIGH_UNIT + (long) low;
    }

    private static Sample columns(Call call, List<Argument> vectors) {
        VectorSlice[] slices = new VectorSlice[vectors.size()];
        Arrays.setAll(slices, j -> new VectorSlice(call.vector(vectors.get(j).value()), 0, new int[] {j}));
        NumericVector first = slices[0].vector();
        return new VectorSample(List.of(slices), first.length(), slices.length);
    }

    private static double[] whole(Sample column) {
        DoubleBuffer values = DoubleBuffer.allocate((int) column.size());
        column.read((columns, rows) -> values.put(columns[0], 0, rows));
        return values.array();
    }
}
