package org.kstatistics.rbridge.functions;

import java.util.Arrays;
import org.kstatistics.ErrorType;
import org.kstatistics.EstimateType;
import org.kstatistics.internal.estimators.JointStatistics;
import org.kstatistics.internal.estimators.Polykay;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.tables.Request;
import org.kstatistics.rbridge.values.RValue;

/**
 * The functions that give many estimates at once. Each reads R's arguments into a request, and returns its results as a
 * list of pieces, which R's file results.R joins.
 */
final class TableFunctions {
    static final String RAGGED = "The arrays in the data set must have the same length";

    private TableFunctions() {}

    /**
     * Returns pieces with the fields n, estimate and std.error, for each group of each variable. Its argument se is
     * "none", "empirical" or "normal". A standard error is NA if the order of stored sums is too low for it.
     */
    static RValue kStats(Call call) {
        Argument se = call.argument(6, "se");
        ErrorType errors =
                switch (se.string()) {
                    case "none" -> ErrorType.NONE;
                    case "empirical" -> ErrorType.EMPIRICAL;
                    case "normal" -> ErrorType.NORMAL;
                    default -> throw se.mustBe("TRUE, FALSE or \"normal\"");
                };
        Observations data = samples(call);
        Request request = request(call, errors, Request.Scope.ALL_ORDERS);
        return bySample(call, data, request, new ResultPieces(call, ResultPieces::table));
    }

    /** Returns pieces with the field covariance, which has a matrix for each group of each variable. */
    static RValue kVcov(Call call) {
        Observations data = samples(call);
        Request request = request(call, ErrorType.EMPIRICAL, Request.Scope.COVARIANCES);
        return bySample(call, data, request, new ResultPieces(call, ResultPieces::covariances));
    }

    private static Observations samples(Call call) {
        return Observations.real(call, "x").inColumns("kStats takes observations of one variable");
    }

    private static RValue bySample(Call call, Observations data, Request request, ResultPieces pieces) {
        Argument weights = call.argument(4, "weights");
        Argument groups = call.argument(5, "by");
        if (data.sums().isEmpty()) {
            DataTable table = DataTable.of(data, weights, groups, call);
            expectNumbers(call, (double) table.variables() * table.groups().orElse(1) * request.width());
            request.of(table, pieces);
        } else if (weights.isNull() && groups.isNull()) {
            pieces.accept(request.of(data.sums().get()));
        } else {
            throw new IllegalArgumentException("'x' holds sums, which have no rows for 'weights' or 'by' to apply to");
        }
        return pieces.last();
    }

    static void expectNumbers(Call call, double count) {
        if (count > Host.PIECE_WEIGHT / 2) {
            call.host().expectPieces();
        }
    }

    /** Returns the entries in the order in which R stores an array, with the first index varying fastest. */
    static RValue kTensor(Call call) {
        Observations data = Observations.real(call, "X");
        int variables = data.variables();
        int order = call.argument(1, "order").positive();
        if (variables == 0) {
            throw new IllegalArgumentException("'X' must have at least one column");
        }
        data.requireWidth(variables, RAGGED, RAGGED).requireOrder(order);
        Polykay.ofOrder(order).requireRows(data.size());
        Polykay.ofOrder(order).requireTime();
        String task = "A tensor of order " + order + " in " + variables + " variables";
        Limit.ENTRIES.require(task, Math.pow(variables, order));
        Limit.SIZE.require(task, Math.pow(variables, order));
        expectNumbers(call, Math.pow(variables, order));
        JointStatistics tensor = data.sums()
                .map(sums -> JointStatistics.of(order, sums))
                .orElseGet(() -> JointStatistics.of(order, data));
        if (Arrays.stream(tensor.distinct()).anyMatch(Double::isNaN)) {
            tensor.mark(data.holdingNa(), RValue.NA);
        }
        NumberPieces pieces = new NumberPieces(call);
        tensor.forEachCell(pieces::add);
        return pieces.last();
    }

    static Request request(Call call, ErrorType errors, Request.Scope scope) {
        Argument word = call.argument(3, "type");
        EstimateType type = Request.typeNamed(word.string()).orElseThrow(() -> word.mustBe(Request.TYPE_NAMES));
        int order = call.argument(1, "order").positive();
        return new Request(order, type, errors, scope, call.argument(2, "na.rm").flag(), RValue.NA);
    }
}
