package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.nio.DoubleBuffer;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

/**
 * One of R's numeric vectors, from which any range can be read as doubles through a {@link Window}. A small one comes
 * with the request. A large one is read in its place if that can be done, and otherwise R sends blocks of it.
 */
interface NumericVector {
    long length();

    /** For {@link Window#read}. */
    DoubleBuffer read(long from, int count, Window window) throws IOException;

    /** Whether any thread may read this range, and not only the one that runs the call. */
    default boolean isShareable(long from, long count) {
        return true;
    }

    /** Says that just this range will soon be read, so that R can cut it while the engine works. */
    default void expect(long from, int count) {}

    /** From what R's {@code engine_vector} or {@code engine_zeros} made, or from a list of such, end to end. */
    static NumericVector of(RValue sent, Blocks blocks) {
        if (sent.type() != Type.LIST) {
            return new Inline(sent.numbers());
        }
        if (sent.field("length") == RValue.NULL) {
            return new JoinedVector(
                    sent.items().stream().map(part -> of(part, blocks)).toList());
        }
        long length = (long) sent.field("length").number(0);
        if (sent.field("number") == RValue.NULL) {
            return new Zeros(length);
        }
        return SharedVector.at(sent.field("place"), length)
                .orElseGet(() -> blocks.vector((int) sent.field("number").number(0), length));
    }

    /** A vector that came with the request. */
    final class Inline implements NumericVector {
        private final double[] values;

        Inline(double[] values) {
            this.values = values;
        }

        @Override
        public long length() {
            return values.length;
        }

        @Override
        public DoubleBuffer read(long from, int count, Window window) {
            return DoubleBuffer.wrap(values, (int) from, count);
        }
    }

    /** Stands for the imaginary part of real values, or for values that are never read. */
    record Zeros(long length) implements NumericVector {
        @Override
        public DoubleBuffer read(long from, int count, Window window) {
            return DoubleBuffer.allocate(count);
        }
    }
}
