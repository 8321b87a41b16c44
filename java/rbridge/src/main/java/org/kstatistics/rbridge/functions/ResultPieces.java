package org.kstatistics.rbridge.functions;

import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kstatistics.MissingReason;
import org.kstatistics.internal.tables.Results;
import org.kstatistics.rbridge.values.RValue;

/** Sends results to R as they come, some samples in each piece, so that Java's heap need not hold them all. */
final class ResultPieces implements Consumer<Results> {
    private final Host host;
    private final Layout layout;

    /** The latest piece waits, so that a small result needs only one reply. */
    private RValue waiting;

    /** Writes a range of samples as one R value. */
    @FunctionalInterface
    interface Layout {
        RValue of(Results results, int from, int to);
    }

    ResultPieces(Call call, Layout layout) {
        host = call.host();
        this.layout = layout;
    }

    @Override
    public void accept(Results results) {
        int step = Math.max(1, Host.PIECE_WEIGHT / (results.width() + results.width() / 4));
        for (int from = 0; from < results.samples(); from += step) {
            if (waiting != null) {
                host.sendPiece(RValue.list(waiting));
            }
            waiting = layout.of(results, from, Math.min(results.samples(), from + step));
        }
    }

    /** The function's value. */
    RValue last() {
        return waiting == null ? RValue.list() : RValue.list(waiting);
    }

    /** The columns of a kStats table. A missing error is always NA, and its reason is a code from 1 on. */
    static RValue table(Results results, int from, int to) {
        int orders = results.request().order();
        double[] counts = new double[to - from];
        double[] estimates = new double[counts.length * orders];
        double[] errors = new double[results.request().hasErrors() ? estimates.length : 0];
        int[] reasons = new int[errors.length];
        for (int sample = from, row = 0; sample < to; sample++) {
            counts[sample - from] = results.count(sample);
            for (int order = 1; order <= orders; order++, row++) {
                estimates[row] = results.estimate(sample, order);
                if (errors.length > 0) {
                    reasons[row] = results.whyNoError(sample, order)
                            .map(ResultPieces::code)
                            .orElse(0);
                    errors[row] = reasons[row] == 0 ? results.standardError(sample, order) : RValue.NA;
                }
            }
        }
        return RValue.fields(Map.of(
                "n", RValue.of(counts),
                "estimate", RValue.of(estimates),
                "std.error", RValue.of(errors),
                "reason", RValue.integers(reasons)));
    }

    /** Its position in R's {@code missing_reasons}. Saved tables hold these, so they never change. */
    private static int code(MissingReason reason) {
        return switch (reason) {
            case NOT_REQUESTED -> 0;
            case TOO_FEW_DATA -> 1;
            case NON_FINITE_DATA -> 2;
            case CONSTANT_DATA -> 3;
            case SUMS_TOO_SHORT -> 4;
            case NEGATIVE_VARIANCE -> 5;
        };
    }

    /** One matrix after another. */
    static RValue covariances(Results results, int from, int to) {
        DoubleBuffer entries = DoubleBuffer.allocate((to - from) * results.width());
        IntStream.range(from, to).forEach(sample -> entries.put(results.numbers(sample)));
        return RValue.fields(Map.of("covariance", RValue.of(entries.array())));
    }

    /** A vector of estimates for each order. */
    static RValue byOrder(Results results, int from, int to) {
        return RValue.list(IntStream.range(0, results.width())
                .mapToObj(position -> RValue.of(results.number(position, from, to)))
                .toList());
    }
}
