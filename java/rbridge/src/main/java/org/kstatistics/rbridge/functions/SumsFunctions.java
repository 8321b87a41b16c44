package org.kstatistics.rbridge.functions;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiConsumer;
import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.sums.ExactSums;
import org.kstatistics.internal.tables.StoredSums;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

/** Makes, combines and describes the exact power sums that R keeps as bytes in a kSums object. */
final class SumsFunctions {
    private SumsFunctions() {}

    /** Sums data. Given sums instead, it keeps those up to the order, or all of them if the order is NULL. */
    static RValue kSums(Call call) {
        Observations data = Observations.real(call, "x");
        Argument order = call.argument(1, "order");
        Argument weights = call.argument(2, "weights");
        if (data.sums().isPresent()) {
            ExactSums sums = data.sums().get();
            if (!weights.isNull()) {
                throw new IllegalArgumentException("'x' holds sums, which have no rows for 'weights' to apply to");
            }
            if (order.isNull()) {
                return bytes(sums);
            }
            data.requireOrder(order.positive());
            return bytes(sums.restrictedTo(StoredSums.monomials(order.positive(), data.variables()))
                    .orElseThrow());
        }
        int variables = data.size() == 0 && data.isList() ? 1 : data.variables();
        if (variables == 0) {
            throw new IllegalArgumentException("'x' must have at least one column");
        }
        String ragged = "The arrays in the data set must have the same length";
        data.requireWidth(variables, ragged, ragged);
        int highest = order.positive();
        try {
            return bytes(
                    weights.isNull()
                            ? StoredSums.of(highest, data)
                            : StoredSums.ofWeighted(
                                    highest, DataTable.of(data, weights, new Argument("by", RValue.NULL), call)));
        } catch (LimitExceededException e) {
            if (variables == 1) {
                throw e;
            }
            throw new LimitExceededException(e.getMessage() + ". These sums include every cross-product of the columns."
                    + " For each column of a data frame alone, use lapply(frame, kSums, " + highest + ")");
        }
    }

    static RValue add(Call call) {
        return combine(call, ExactSums::addAll);
    }

    static RValue subtract(Call call) {
        return combine(call, ExactSums::removeAll);
    }

    private static RValue combine(Call call, BiConsumer<ExactSums, ExactSums> change) {
        ExactSums left = read(call.argument(0, "e1"));
        ExactSums right = read(call.argument(1, "e2"));
        if (!left.monomials().bound().equals(right.monomials().bound())) {
            throw new IllegalArgumentException("Cannot combine sums " + shape(left) + " with sums " + shape(right));
        }
        try {
            change.accept(left, right);
        } catch (IllegalStateException | ArithmeticException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return bytes(left);
    }

    private static String shape(ExactSums sums) {
        int variables = sums.monomials().variables();
        return "of order " + sums.monomials().order() + " in " + variables
                + (variables == 1 ? " variable" : " variables");
    }

    /** Returns {@code list(order, rows, missing, infinite)}. The last two have a count for each variable. */
    static RValue describe(Call call) {
        ExactSums sums = read(call.argument(0, "x"));
        double[] missing = new double[sums.monomials().variables()];
        double[] infinite = new double[missing.length];
        Arrays.setAll(missing, j -> sums.nonFinite().count(j, Double.NaN));
        Arrays.setAll(
                infinite,
                j -> sums.nonFinite().count(j, Double.POSITIVE_INFINITY)
                        + sums.nonFinite().count(j, Double.NEGATIVE_INFINITY));
        return RValue.fields(Map.of(
                "order", RValue.of(sums.monomials().order()),
                "rows", RValue.of(sums.count()),
                "missing", RValue.of(missing),
                "infinite", RValue.of(infinite)));
    }

    static ExactSums read(Argument bytes) {
        if (bytes.value().type() != Type.RAW) {
            throw bytes.mustBe("the bytes of sums");
        }
        return StoredSums.read(bytes.value().bytes());
    }

    private static RValue bytes(ExactSums sums) {
        return RValue.raw(StoredSums.write(sums));
    }
}
