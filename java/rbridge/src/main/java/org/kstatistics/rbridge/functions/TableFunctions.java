package org.kstatistics.rbridge.functions;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.estimators.Estimator;
import org.kstatistics.internal.estimators.JointStatistics;
import org.kstatistics.internal.estimators.Measure;
import org.kstatistics.internal.estimators.Panel;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.numbers.Heap;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.sums.SymmetricIndex;
import org.kstatistics.internal.tables.Groups;
import org.kstatistics.internal.tables.Missing;
import org.kstatistics.internal.tables.Rolling;
import org.kstatistics.rbridge.values.RValue;

/** The functions that give many estimates at once. R lays their numbers out. */
final class TableFunctions {
    private static final String RAGGED = "The arrays in the data set must have the same length";

    private TableFunctions() {}

    /** Gives for each group of each variable its count, its estimates, and their errors if those are asked for. */
    static RValue kStats(Call call) {
        boolean errors = call.argument(6, "se").flag();
        return bySample(call, errors ? Panel.Content.ESTIMATES_AND_ERRORS : Panel.Content.ESTIMATES);
    }

    /** Gives for each group of each variable its count and its matrix. */
    static RValue kVcov(Call call) {
        return bySample(call, Panel.Content.COVARIANCES);
    }

    private static RValue bySample(Call call, Panel.Content content) {
        Observations data = Observations.real(call, "x").inColumns("kStats takes observations of one variable");
        Panel panel = panel(call, content);
        Missing missing = missing(call);
        NumberPieces pieces = new NumberPieces(call);
        int firstError = content == Panel.Content.ESTIMATES_AND_ERRORS ? panel.order() : Integer.MAX_VALUE;
        Groups.Receiver receiver = (rows, results) -> {
            pieces.add(rows);
            for (int i = 0; i < results.length; i++) {
                pieces.add(i >= firstError && Double.isNaN(results[i]) ? RValue.NA : results[i]);
            }
        };
        Argument weights = call.argument(4, "weights");
        Argument groups = call.argument(5, "by");
        if (data.sums().isEmpty()) {
            Groups.estimate(panel, DataTable.of(data, weights, groups, call), missing, receiver);
        } else if (weights.isNull() && groups.isNull()) {
            requireOrder(panel, data.sums().get());
            Groups.estimate(panel, data.sums().get(), missing, receiver);
        } else {
            throw new IllegalArgumentException("'x' holds sums, which have no rows for 'weights' or 'by' to apply to");
        }
        return pieces.last();
    }

    private static void requireOrder(Panel panel, ExactSums sums) {
        try {
            panel.requireReach(sums);
        } catch (IllegalArgumentException e) {
            boolean lacksOnlyErrors = panel.content() == Panel.Content.ESTIMATES_AND_ERRORS
                    && 2L * sums.monomials().order() >= panel.reach();
            throw lacksOnlyErrors
                    ? new IllegalArgumentException(e.getMessage() + ". For the estimates alone, pass se = FALSE")
                    : e;
        }
    }

    /** Gives the estimates of one window after another. */
    static RValue kRolling(Call call) {
        Observations data = Observations.real(call, "x").requireRows().inColumns("kRolling takes one series");
        data.requireWidth(1, RAGGED, "kRolling takes one series");
        Argument window = call.argument(4, "window");
        if (!Rolling.isWindow(window.number())) {
            throw window.mustBe("a whole number from 1 on, or Inf");
        }
        Panel panel = panel(call, Panel.Content.ESTIMATES);
        Limit.SIZE.require("Estimating " + data.size() + " windows", (double) data.size() * panel.order());
        NumberPieces pieces = new NumberPieces(call);
        Rolling.estimate(panel, wholeSeries(data), window.number(), missing(call), results -> {
            for (double result : results) {
                pieces.add(result);
            }
        });
        return pieces.last();
    }

    private static double[] wholeSeries(Observations data) {
        Heap.require("Holding a series of " + data.size() + " values", (double) data.size() * Double.BYTES);
        if (data.size() > Integer.MAX_VALUE - Long.BYTES) {
            throw new LimitExceededException("The series is past the fixed limit of 2^31 rows that a matrix has");
        }
        DoubleBuffer series = DoubleBuffer.allocate((int) data.size());
        data.read((columns, rows) -> series.put(columns[0], 0, rows));
        return series.array();
    }

    /** Gives the entries in the order of R's array. */
    static RValue kTensor(Call call) {
        Observations data = Observations.real(call, "X");
        int variables = data.variables();
        int order = call.argument(1, "order").positive();
        if (variables == 0) {
            throw new IllegalArgumentException("'X' must have at least one column");
        }
        data.requireWidth(variables, RAGGED, RAGGED).requireOrder(order);
        Estimator.requireRows(order, data.size());
        Estimator.requireTime(Polykay.ofOrder(order));
        String task = "A tensor of order " + order + " in " + variables + " variables";
        Limit.ENTRIES.require(task, Math.pow(variables, order));
        Limit.SIZE.require(task, Math.pow(variables, order));
        JointStatistics tensor = data.sums()
                .map(sums -> JointStatistics.of(order, sums))
                .orElseGet(() -> JointStatistics.of(order, data));
        markMissing(tensor, data);
        NumberPieces pieces = new NumberPieces(call);
        tensor.forEachCell(pieces::add);
        return pieces.last();
    }

    private static void markMissing(JointStatistics tensor, Observations data) {
        double[] entries = tensor.distinct();
        if (Arrays.stream(entries).noneMatch(Double::isNaN)) {
            return;
        }
        BitSet missing = data.holdingNa();
        int[] columns = new int[tensor.index().order()];
        for (int rank = 0; rank < entries.length; rank++, SymmetricIndex.advance(columns)) {
            for (int column : columns) {
                entries[rank] = missing.get(column) ? RValue.NA : entries[rank];
            }
        }
    }

    private static Panel panel(Call call, Panel.Content content) {
        Argument type = call.argument(3, "type");
        Measure measure =
                switch (type.string()) {
                    case "cumulant" -> Measure.CUMULANT;
                    case "central" -> Measure.CENTRAL;
                    case "factorial" -> Measure.FACTORIAL;
                    case "standardised" -> Measure.STANDARDISED;
                    default -> throw type.mustBe("\"cumulant\", \"central\", \"factorial\" or \"standardised\"");
                };
        return new Panel(measure, call.argument(1, "order").positive(), content);
    }

    private static Missing missing(Call call) {
        return new Missing(RValue.NA, call.argument(2, "na.rm").flag());
    }
}
