package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Optional;
import org.kstatistics.rbridge.values.RValue;

/**
 * A vector of doubles in the memory of the R that hosts this JVM. Reading it there saves the four copies that a block
 * costs through R and rJava. R does not move a vector, and holds it until the call ends.
 */
record SharedVector(long address, long length) implements NumericVector {
    // Where 64-bit R keeps the length and the elements of an ordinary vector.
    private static final int LENGTH_OFFSET = 32;
    private static final int ELEMENTS_OFFSET = 48;

    /** From {@code list(address, first, last)}. Empty unless the length and those two values are found there. */
    static Optional<NumericVector> at(RValue place, long length) {
        if (place == RValue.NULL) {
            return Optional.empty();
        }
        SharedVector vector = new SharedVector((long) place.field("address").number(0), length);
        try (Window window = new Window()) {
            boolean found =
                    window.bytesAt(vector.address + LENGTH_OFFSET, Long.BYTES).getLong() == length
                            && vector.holds(0, place.field("first"), window)
                            && vector.holds(length - 1, place.field("last"), window);
            return found ? Optional.of(vector) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private boolean holds(long position, RValue value, Window window) throws IOException {
        return Double.compare(read(position, 1, window).get(), value.number(0)) == 0;
    }

    @Override
    public DoubleBuffer read(long from, int count, Window window) throws IOException {
        return window.bytesAt(address + ELEMENTS_OFFSET + from * Double.BYTES, count * Double.BYTES)
                .asDoubleBuffer();
    }
}
